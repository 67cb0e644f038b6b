// Package baselines holds the methods that Osman, and Lourenço and Serra, compare theirs with.
//
// [Stepwise] is Cattrysse's annealing, as section 2.2 of Osman (1995), OR Spektrum 17, describes it. It minimises
//
//	total cost + price × total overload
//
// by random shifts and swaps, takes one that is worse by Δ with probability exp(−Δ/T), and multiplies T by a constant
// after each stage.
//
// [Genetic] is the steady-state genetic algorithm of Chu and Beasley (1997), written from descriptions of it and not
// from their paper. It has no penalty. Each member has a fitness, its total cost, which alone chooses parents, and an
// unfitness, its total overload, which comes first in choosing whom a child replaces.
package baselines
