package gap

// Triangle is a triangular fuzzy number: low, mode and high.
type Triangle [3]Amount

// Crisp returns an amount as a flat triangle.
func Crisp(a Amount) Triangle { return Triangle{a, a, a} }

// Mean returns (low + 2 mode + high)/4, rounded to six places.
func (t Triangle) Mean() Amount {
	// The sum itself could overflow, so the corners are divided first: the mean is whole + quarters/4.
	whole := t[0]/4 + t[1]/2 + t[2]/4
	quarters := t[0]%4 + 2*(t[1]%2) + t[2]%4
	// Halves round away from zero, so the part that is rounded needs the sign of the mean.
	// Three whole units outweigh any remainders.
	moved := max(-3, min(whole, 3))
	return whole - moved + Quarter(4*moved+quarters)
}

// Quarter returns a/4, with halves rounded away from zero.
func Quarter(a Amount) Amount {
	if a < 0 {
		return -Quarter(-a)
	}
	return (a + 2) / 4
}

func (t *Triangle) add(other Triangle) {
	for corner := range t {
		t[corner] += other[corner]
	}
}
