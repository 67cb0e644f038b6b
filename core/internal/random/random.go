package random

import "math/bits"

// Source is the SplitMix64 generator of Steele, Lea and Flood (2014).
type Source struct{ state uint64 }

// New returns the source for a seed.
func New(seed uint64) *Source { return &Source{state: seed} }

// Uint64 returns the next 64 random bits.
func (s *Source) Uint64() uint64 {
	s.state += 0x9e3779b97f4a7c15
	z := s.state
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// Below returns an integer in [0, n), for n below 2³².
func (s *Source) Below(n int) int { return int(s.Uint64() >> 32 * uint64(n) >> 32) }

// Between returns an integer in [low, high].
func (s *Source) Between(low, high int) int {
	offset, _ := bits.Mul64(s.Uint64(), uint64(high-low+1))
	return low + int(offset)
}

// Float returns a number in [0, 1).
func (s *Source) Float() float64 { return float64(float64(s.Uint64()>>11) / (1 << 53)) }

// Shuffle puts the list in random order.
func (s *Source) Shuffle(list []int) {
	for last := len(list) - 1; last > 0; last-- {
		other := s.Below(last + 1)
		list[last], list[other] = list[other], list[last]
	}
}

// Permutation returns 0 to n−1 in random order.
func (s *Source) Permutation(n int) []int {
	list := make([]int, n)
	for at := range list {
		list[at] = at
	}
	s.Shuffle(list)
	return list
}

// Weighted returns an index with probability proportional to its weight, or −1 if no weight is positive.
func (s *Source) Weighted(weights []float64) int {
	total := 0.0
	for _, weight := range weights {
		total += weight
	}
	left := float64(s.Float() * total)
	chosen := -1
	for at, weight := range weights {
		if weight > 0 {
			chosen = at
			left -= weight
			if left < 0 {
				break
			}
		}
	}
	return chosen
}
