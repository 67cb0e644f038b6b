// Package flow solves the case in which capacities only count jobs, such as the one-to-one problem.
//
// If agent i can take any n(i) of its allowed jobs and no more, the problem is a minimum-cost flow. Each job supplies
// one unit, an arc of cost c(i,j) leads from job j to each agent i that may take it, and an arc of capacity n(i) leads
// from agent i to the sink. Such a flow has a whole optimum.
//
// [Solve] uses successive shortest paths. The jobs join one at a time, each along the cheapest path to an agent with
// room, on which every job moves to the next agent. Potentials p(i) ≥ 0, which are 0 at agents with room, keep every
// placed job at an agent of least c(i,j) + p(i). So moving job j from agent h to agent i has the reduced cost
//
//	c(i,j) + p(i) − c(h,j) − p(h) ≥ 0
//
// and Dijkstra's algorithm applies. The same conditions prove the last assignment optimal, and a job with no path
// proves that there is none.
package flow
