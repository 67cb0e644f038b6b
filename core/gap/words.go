package gap

// Count returns a number with its noun, as in "1 job" and "1,600 jobs".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return Whole(n).Grouped() + " " + noun
}

// countIfAny is Count, or nothing for 0.
func countIfAny(n int, noun string) string {
	if n == 0 {
		return ""
	}
	return Count(n, noun)
}
