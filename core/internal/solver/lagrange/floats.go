package lagrange

// larger and smaller are max and min for hot code. As WebAssembly those are calls, for the sake of NaN and −0.
func larger(a, b float64) float64 {
	if a > b {
		return a
	}
	return b
}

func smaller(a, b float64) float64 {
	if a < b {
		return a
	}
	return b
}
