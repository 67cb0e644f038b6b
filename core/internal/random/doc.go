// Package random is the project's one source of chance. Links and generated instances depend on its exact output.
//
// The generator is SplitMix64. Its state goes up by a fixed odd number, modulo 2⁶⁴, and each output is that state
// mixed by shifts and multiplications. An integer below n is the high part of an output times n. No output is
// rejected, so every draw takes exactly one, at the price of a bias too small to matter to a search.
package random
