// Package neighbourhood is large neighbourhood search: it sets some of an assignment's jobs free and places them anew.
// It starts at an agent with a large part of the duality gap, and adds agents that are good alternatives for its jobs.
//
// [Destroyer] frees many jobs, and leaves them to a dive of package lagrange.
//
// [Repacker] frees a few dozen, and lets the agents choose in turn. With prices π near the dual values, agent i solves
// a knapsack in which a free job j has the profit
//
//	min over the later agents h of (c(h,j) + Σk π(h,k) a(h,j,k)) − c(i,j)
//
// and the last agent takes what is left. Where a job has one size for all agents, most profits are in proportion to the
// sizes. Subgradient steps then stall, but these knapsacks fill each agent exactly, and gather the spare room at the
// last. A result is kept if it lowers the overload, or leaves that as it is and passes the Metropolis rule on the cost.
package neighbourhood
