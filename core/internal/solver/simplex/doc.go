// Package simplex solves linear programmes in which each of many sets mixes its columns, by column generation.
//
// With sets s, columns p and rows r, the programme is
//
//	minimise    Σp c(p) x(p)
//	subject to  Σ x(p) over p in s = 1     for each set s
//	            Σp a(r,p) x(p) ≤ b(r)      for each row r
//	            x(p) ≥ 0
//
// Both relaxations of the assignment problem have this form. In the linear one a set is a job, its columns are its
// agents, and the rows are the capacities. In the Lagrangian one a set is an agent, its columns are its packings, and
// the rows ask that each job be taken.
//
// # The simplex method
//
// The sets are generalised upper bounds (Dantzig and Van Slyke, 1967). Each has one basic column for its key, which
// takes what the others leave. So the working basis has only one column for each row, a(p) − a(key), and its inverse is
// kept as a dense matrix. The limits b are loosened by tiny, unequal amounts, so that ties do not stall the method.
//
// # Column generation
//
// Prices π ≥ 0 on the rows let each set choose alone, which gives the lower bound
//
//	L(π) = Σs min over p in s of (c(p) + π·a(p)) − π·b
//
// The caller's [Oracle] works that out, and adds the columns that attain it. The prices are kept in a box round the
// best so far, as in the boxstep method of Marsten, Hogan and Blankenship (1975): a row may be exceeded at the box's
// upper price, and its slack earns the lower. So the programme is always feasible, and the prices move calmly.
//
// No bound comes from the simplex method itself. Rounding in it can give poorer prices, but never a false bound.
package simplex
