package experiment

import (
	"math"
	"slices"
	"strings"

	"gaplab/core/gap"
	"gaplab/core/solve"
)

// Reference is the value that a subject's deviations are measured from.
type Reference struct {
	Value float64
	// Kind is one of the constants below, or empty if no run found a solution.
	Kind string

	maximise bool
}

// The kinds of reference.
const (
	ProvedOptimum = "a proved optimum"
	BestKnown     = "a best known value"
	BestSeen      = "the best value seen"
)

// Deviation returns how much worse a value is, in per cent of the reference.
// From a reference of 0 it is the difference times 100.
func (r Reference) Deviation(value float64) float64 {
	worse := value - r.Value
	if r.maximise {
		worse = r.Value - value
	}
	if r.Value == 0 {
		return 100 * worse
	}
	return 100 * worse / math.Abs(r.Value)
}

// publishedReference returns what is known of a subject before any run.
func publishedReference(subject Subject) Reference {
	r := Reference{maximise: subject.Instance.Maximises()}
	if subject.BestKnown == nil {
		return r
	}
	r.Value = subject.BestKnown.Float()
	r.Kind = BestKnown
	if subject.Proved {
		r.Kind = ProvedOptimum
	}
	return r
}

// update takes a run's value as the reference if it is proved optimal or is better. A proved optimum stays.
func (r *Reference) update(result *solve.Result) {
	if result.Objective == nil || r.Kind == ProvedOptimum {
		return
	}
	value := result.Objective.Float()
	switch {
	case result.Status == solve.Optimal:
		r.Value = value
		r.Kind = ProvedOptimum
	case r.Kind == "" || r.Deviation(value) < 0:
		r.Value = value
		r.Kind = BestSeen
	}
}

// references returns each subject's reference, given the finished runs.
func (s *Study) references(finished []Run) []Reference {
	references := make([]Reference, len(s.Subjects))
	for at, subject := range s.Subjects {
		references[at] = publishedReference(subject)
	}
	for _, run := range finished {
		references[run.Subject].update(run.Result)
	}
	return references
}

// Basis says what the deviations are measured from.
func (s *Summary) Basis() string {
	var parts []string
	for _, kind := range []string{ProvedOptimum, BestKnown, BestSeen} {
		count := 0
		for _, r := range s.References {
			if r.Kind == kind {
				count++
			}
		}
		if count > 0 {
			parts = append(parts, kind+" on "+gap.Count(count, "instance"))
		}
	}
	if parts == nil {
		return "No run has found a solution."
	}
	basis := "Deviation is measured from " + strings.Join(parts, ", and from ") + "."
	if slices.ContainsFunc(s.Study.Subjects, func(subject Subject) bool { return subject.Instance.IsMaxMin() }) {
		basis += " Each max-min run measures λ against its own payoff table, so λ compares only roughly."
	}
	return basis
}
