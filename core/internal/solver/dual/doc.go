// Package dual is the dual simplex method for a sparse linear programme in which everything is bounded:
//
//	minimise c x   subject to   low ≤ A x ≤ high   and   lower ≤ x ≤ upper
//
// Each row has a slack s = −A x. Any basis is dual feasible once each other variable lies at the bound that its
// reduced cost points to. So bounds may change and rows may be added between solves, and the basis is kept.
//
// The leaving variable is chosen by dual steepest edge (Forrest and Goldfarb, 1992), and the ratio test flips
// variables from bound to bound for as long as that pays (Fourer, 1994). The basis is a product of elementary
// matrices: a triangular factorisation, and one more for each pivot since.
//
// Most columns of an assignment problem never leave 0. They stay asleep, out of every pivot's way, until their
// reduced cost calls for them: this is sifting (Bixby and others, 1992).
//
// Nothing here is exact. The prices are proposals, from which the caller works out a bound that is safe.
package dual
