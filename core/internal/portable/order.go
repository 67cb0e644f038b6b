package portable

// Max is max for hot code. As WebAssembly the built-in is a call, for the sake of NaN and −0.
func Max(a, b float64) float64 {
	if a > b {
		return a
	}
	return b
}

// Min is min for hot code.
func Min(a, b float64) float64 {
	if a < b {
		return a
	}
	return b
}
