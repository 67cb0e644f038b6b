// Package flow solves the case in which limits only count jobs, such as the one-to-one problem and that of reviewers.
//
// If agent i can take any l(i) to n(i) of its allowed jobs, the problem is a minimum-cost flow. Each job supplies a
// unit for each of its places, and an arc of cost c(i,j) and capacity 1 leads from job j to each agent i that may take
// it. Agent i keeps l(i) units, and may pass n(i) − l(i) on to a sink, which takes the rest. Such a flow has a whole
// optimum.
//
// [Solve] uses successive shortest paths. The places join one at a time, each along the cheapest path to a node that
// still wants a unit, on which jobs move from agent to agent. Potentials p keep the reduced cost of every arc with room
//
//	c(a,b) + p(b) − p(a) ≥ 0
//
// so that Dijkstra's algorithm applies. The same conditions prove the last assignment optimal, and a place with no
// path proves that there is none.
//
// Potentials only rise. So each job keeps a short list of the agents with the least c(i,j) + p(i), and a value that all
// the others will stay above. A search looks at those others only if it gets that far.
package flow
