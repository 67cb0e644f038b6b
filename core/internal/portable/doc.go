// Package portable has arithmetic that gives the same bits on every platform.
// The standard library's Exp and Log do not, and some processors fuse x*y+z into one rounding.
//
// Both functions split off a power of two and sum a fixed number of terms by Horner's rule:
//
//	eˣ = 2ᵏ (1 + r + r²/2! + …)                 where x = k ln 2 + r and |r| ≤ ½ ln 2
//	ln x = k ln 2 + 2 (z + z³/3 + z⁵/5 + …)     where x = 2ᵏ f, √½ ≤ f < √2 and z = (f − 1)/(f + 1)
package portable
