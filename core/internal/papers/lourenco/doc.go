// Package lourenco holds the methods of Lourenço and Serra, "Adaptive approach heuristics for the generalized
// assignment problem". Each round builds a solution at random and improves it by local search. Agents may be
// overloaded on the way, so what is minimised is the penalised cost (section 3.1):
//
//	f′ = total cost + α × total overload
//
// The greedy construction gives job j to agent i with a probability proportional to capacity ÷ demand (section 3.2).
// The ant construction takes the agent of the strongest trail τ(i,j) with probability p0, and otherwise draws one in
// proportion to τ (section 3.3). After each round,
//
//	τ(i,j) ← ρ τ(i,j) + Q τmax [the round's solution uses the pair],   kept within τmin to τmax
//
// where Q is larger for a feasible solution.
//
// A move is a shift, or an ejection chain: a job goes to another agent, and one of that agent's jobs goes on to a
// third or back to the first (section 4.1). The descent takes the first move that lowers f′ (section 4.2). The tabu
// search takes the best move that sends no job back to an agent it lately left (section 4.3).
package lourenco
