package portable

import "math"

const (
	// expLimit is a little short of where eˣ leaves the range of normal float64 numbers.
	expLimit = 700
	// expDegree and logDegree are the highest powers of the two series.
	expDegree = 12.0
	logDegree = 21.0

	// The layout of a float64.
	exponentBias = 1023
	fractionBits = 52
)

// Mul returns x*y, rounded, so that the compiler cannot fuse it with an addition.
func Mul(x, y float64) float64 { return float64(x * y) }

// Exp returns eˣ to about 13 digits.
func Exp(x float64) float64 {
	if x < -expLimit {
		return 0
	}
	if x > expLimit {
		return math.Inf(1)
	}
	doublings := math.Floor(x/math.Ln2 + 0.5)
	rest := x - Mul(doublings, math.Ln2)
	sum := 1.0
	for term := expDegree; term >= 1; term-- {
		sum = 1 + sum*rest/term
	}
	return float64(sum * math.Float64frombits(uint64(exponentBias+int64(doublings))<<fractionBits))
}

// Log returns the natural logarithm of a positive number to about 15 digits.
func Log(x float64) float64 {
	fraction, exponent := math.Frexp(x)
	if fraction < math.Sqrt2/2 {
		fraction = Mul(2, fraction)
		exponent--
	}
	ratio := (fraction - 1) / (fraction + 1)
	sum := 0.0
	for odd := logDegree; odd >= 1; odd -= 2 {
		sum = 1/odd + Mul(sum, Mul(ratio, ratio))
	}
	return Mul(2*ratio, sum) + Mul(float64(exponent), math.Ln2)
}
