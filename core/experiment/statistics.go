package experiment

import (
	"math"
	"slices"
)

func mean(values []float64) float64 {
	total := 0.0
	for _, value := range values {
		total += value
	}
	return total / float64(len(values))
}

// median sorts the values and returns their median, or NaN if there are none.
func median(values []float64) float64 {
	slices.Sort(values)
	return Quantile(values, 0.5)
}

// Quantile interpolates in a sorted list, and returns NaN for an empty one.
func Quantile(sorted []float64, share float64) float64 {
	if len(sorted) == 0 {
		return math.NaN()
	}
	place := float64(share * float64(len(sorted)-1))
	low := sorted[int(place)]
	high := sorted[int(math.Ceil(place))]
	if low == high {
		return low
	}
	return low + float64((place-math.Floor(place))*(high-low))
}
