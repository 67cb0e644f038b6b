// Package search holds what all algorithms share.
//
// A [Model] is the generalized assignment problem in whole numbers. With x(i,j) = 1 if agent i takes job j,
//
//	minimise    Σ c(i,j) x(i,j) over i and j,   or the largest over i of Σ c(i,j) x(i,j) over j
//	subject to  Σ a(i,j,k) x(i,j) over j ≤ b(i,k)   for each agent i and resource k
//	            Σ x(i,j) over i = 1                 for each job j
//	            x(i,j) = 0                          for each forbidden pair
//
// Teams, minimums, opening costs and jobs kept apart are in the model's [Rules], for the default solver alone.
//
// A [Solution] is an assignment under change, and its [Evaluator] says what a move costs and whether it fits.
// A [Run] holds an algorithm's budget, random numbers and best solution, and a [Recorder] takes down its first
// decisions. A [Camera] takes down any stretch of them.
// Repair, random starts and plain annealing are here because several methods use them.
package search
