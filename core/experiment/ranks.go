package experiment

import (
	"cmp"
	"math"
	"slices"
)

const (
	// maxExactPairs is the most differences whose p-value is exact. More use the normal approximation.
	maxExactPairs = 100
	// tieTolerance is the share by which two differences may differ and still share a rank.
	tieTolerance = 1e-9
)

// SignedRank is Wilcoxon's test on paired differences. It returns the rank sums of the positive and the negative ones,
// and the two-sided p-value. Zeros are dropped and ties share their ranks.
// The p-value is exact for up to 100 differences.
func SignedRank(differences []float64) (positive, negative, p float64) {
	differences = slices.DeleteFunc(slices.Clone(differences), func(d float64) bool { return d == 0 })
	slices.SortFunc(differences, func(a, b float64) int { return cmp.Compare(math.Abs(a), math.Abs(b)) })
	ranks := doubledRanks(differences)
	for at, rank := range ranks {
		if differences[at] > 0 {
			positive += float64(rank) / 2
		} else {
			negative += float64(rank) / 2
		}
	}
	if len(ranks) > maxExactPairs {
		variance := 0.0
		for _, rank := range ranks {
			variance += float64(rank*rank) / 4
		}
		return positive, negative, math.Erfc(math.Abs(positive-negative) / math.Sqrt(2*variance))
	}
	return positive, negative, min(1, 2*chanceOfAtMost(ranks, int(2*min(positive, negative))))
}

// doubledRanks returns twice the rank of each value of a list that is sorted by magnitude.
// Doubling keeps shared ranks whole.
func doubledRanks(sorted []float64) (ranks []int) {
	for len(ranks) < len(sorted) {
		start := len(ranks)
		end := start + 1
		for end < len(sorted) && math.Abs(sorted[end]) <= math.Abs(sorted[start])*(1+tieTolerance) {
			end++
		}
		for range end - start {
			ranks = append(ranks, start+end+1)
		}
	}
	return ranks
}

// chanceOfAtMost returns the probability that the ranks chosen by coin tosses add up to at most limit.
func chanceOfAtMost(ranks []int, limit int) (total float64) {
	chance := make([]float64, limit+1)
	chance[0] = 1
	for _, rank := range ranks {
		for sum := limit; sum >= 0; sum-- {
			if sum >= rank {
				chance[sum] += chance[sum-rank]
			}
			chance[sum] /= 2
		}
	}
	for _, c := range chance {
		total += c
	}
	return total
}

// Holm adjusts p-values for being several, by Holm's step-down method.
func Holm(p []float64) []float64 {
	order := make([]int, len(p))
	for at := range order {
		order[at] = at
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(p[a], p[b]) })
	adjusted := make([]float64, len(p))
	floor := 0.0
	for rank, at := range order {
		floor = max(floor, min(1, float64(len(p)-rank)*p[at]))
		adjusted[at] = floor
	}
	return adjusted
}
