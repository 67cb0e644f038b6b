package experiment

import (
	"fmt"
	"maps"
	"math"
	"slices"
)

const (
	// significanceLevel is the p-value below which a duel is decisive.
	significanceLevel = 0.05
	// smallestShownP is the least p-value that is written out.
	smallestShownP = 0.001
	// enoughInstances is the number from which instances are paired, not runs.
	enoughInstances = 10
	// differenceScale rounds differences to nine decimal places, so that floating-point error does not break a tie.
	differenceScale = 1e9
	// leastUnsolvedDeviation keeps runs without a solution behind the others where those all tie.
	leastUnsolvedDeviation = 1e6
)

// Duel is the test of one variant against another.
type Duel struct {
	// Ahead has the better ranks.
	Ahead, Behind Variant
	// Pairs counts the paired observations, and Unit says what each is.
	Pairs int
	Unit  string
	// P is adjusted for all the duels of the study.
	P float64
}

// Decisive reports whether the difference is more than luck, at the 5% level.
func (d Duel) Decisive() bool { return d.P < significanceLevel }

// Evidence gives the p-value, and what it rests on.
func (d Duel) Evidence() string {
	p := fmt.Sprintf("p = %.2g", d.P)
	if d.P < smallestShownP {
		p = fmt.Sprint("p < ", smallestShownP)
	}
	return fmt.Sprintf("%s, over %d %s", p, d.Pairs, d.Unit)
}

// String says the outcome in plain words.
func (d Duel) String() string {
	if d.Decisive() {
		return fmt.Sprintf("%s beats %s by more than luck (%s).", d.Ahead, d.Behind, d.Evidence())
	}
	return fmt.Sprintf("%s and %s cannot be told apart (%s).", d.Ahead, d.Behind, d.Evidence())
}

// Duels tests every pair of variants. With ten or more instances it pairs their means over the seeds, so that a verdict
// is about instances of the kind; with fewer it pairs single runs, and the verdict is about these instances only.
func (s *Summary) Duels() (duels []Duel) {
	byInstance := len(s.References) >= enoughInstances
	unit := "runs"
	if byInstance {
		unit = "instances"
	}
	samples := s.samples(byInstance)
	var pValues []float64
	for a := range samples {
		for b := a + 1; b < len(samples); b++ {
			differences := samples[a].minus(samples[b])
			duel := Duel{Ahead: s.Rows[a].Variant, Behind: s.Rows[b].Variant, Pairs: len(differences), Unit: unit}
			worse, better, p := SignedRank(differences)
			if worse > better {
				duel.Ahead, duel.Behind = duel.Behind, duel.Ahead
			}
			duels = append(duels, duel)
			pValues = append(pValues, p)
		}
	}
	for at, adjusted := range Holm(pValues) {
		duels[at].P = adjusted
	}
	return duels
}

// sample holds a variant's deviations, grouped by what is paired: an instance, or an instance and a seed.
type sample map[int][]float64

// samples returns each variant's sample.
func (s *Summary) samples(byInstance bool) []sample {
	samples := make([]sample, len(s.Rows))
	for at := range samples {
		samples[at] = sample{}
	}
	unsolved := s.unsolvedDeviation()
	for _, run := range s.Runs {
		key := run.Subject
		if !byInstance {
			key += int(run.Seed) * len(s.References)
		}
		deviation, found := s.Deviation(run)
		if !found {
			deviation = unsolved
		}
		samples[run.Variant][key] = append(samples[run.Variant][key], deviation)
	}
	return samples
}

// unsolvedDeviation stands in for the deviation of a run without a solution. It is so large that, even in a mean over
// the seeds, one more such run makes a greater difference than any between runs with solutions.
func (s *Summary) unsolvedDeviation() float64 {
	best, worst := s.deviationRange()
	return max(leastUnsolvedDeviation, worst+float64(float64(2*s.Study.Seeds+1)*(worst-best)))
}

// minus returns the differences between the means of the groups that both samples have, in units of 1/differenceScale.
func (s sample) minus(other sample) (differences []float64) {
	for _, key := range slices.Sorted(maps.Keys(s)) {
		if theirs := other[key]; theirs != nil {
			differences = append(differences, math.Round(differenceScale*(mean(s[key])-mean(theirs))))
		}
	}
	return differences
}
