// Package experiment compares algorithms over instances and seeds, and tunes their parameters.
// It plans runs and sums them up; the caller decides where they run.
package experiment

import (
	"cmp"
	"errors"
	"fmt"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/core/solve"
)

// MaxRuns limits a study.
const MaxRuns = 200_000

// slimPoints is about the most improvements that Slim keeps.
const slimPoints = 40

// Subject is an instance of a study.
type Subject struct {
	Instance *gap.Instance
	// BestKnown, if set, is a published value. Proved means that it is optimal.
	BestKnown *gap.Amount
	Proved    bool
}

// Study is every variant on every subject with seeds 1 to Seeds.
type Study struct {
	Subjects []Subject
	Variants []Variant
	Seeds    int
	// CountIterations reports the time to best in iterations, which are the same on every machine.
	CountIterations bool
}

// Run is one of a study's runs, by index, and what came of it.
type Run struct {
	Subject, Variant int
	Seed             uint64
	Result           *solve.Result
}

// Plan checks the study and lists its runs. Variants alternate, so a study that is cut short is still balanced.
func (s *Study) Plan() ([]Run, error) {
	switch {
	case len(s.Subjects) == 0 || len(s.Variants) == 0 || s.Seeds < 1:
		return nil, errors.New("a study needs at least one instance, one algorithm and one seed")
	case s.Seeds > MaxRuns || len(s.Subjects)*len(s.Variants)*s.Seeds > MaxRuns:
		return nil, fmt.Errorf("the study is past the limit of %s", gap.Count(MaxRuns, "run"))
	}
	if err := s.checkVariants(); err != nil {
		return nil, err
	}
	var runs []Run
	for seed := range s.Seeds {
		for subject := range s.Subjects {
			for variant := range s.Variants {
				runs = append(runs, Run{Subject: subject, Variant: variant, Seed: uint64(seed + 1)})
			}
		}
	}
	return runs, nil
}

// checkVariants reports the first variant that cannot run on a subject.
func (s *Study) checkVariants() error {
	for at, subject := range s.Subjects {
		name := cmp.Or(subject.Instance.Name, fmt.Sprint("instance ", at+1))
		for _, variant := range s.Variants {
			if err := variant.check(subject.Instance, name); err != nil {
				return err
			}
		}
	}
	return nil
}

// Slim drops what a summary does not need, so that thousands of results stay small: all but a few dozen improvements.
func Slim(result *solve.Result) *solve.Result {
	slim := *result
	slim.Assignment = nil
	slim.Teams = nil
	slim.State = solve.State{}
	slim.Recording = nil
	slim.Trace = nil
	steps := improvements(result.Trace)
	stride := len(steps)/slimPoints + 1
	for at, p := range steps {
		if at%stride == 0 || at == len(steps)-1 {
			slim.Trace = append(slim.Trace, p)
		}
	}
	return &slim
}

// improvements returns the points of a trace where the best value changes.
func improvements(trace []solve.Point) (steps []solve.Point) {
	for _, p := range trace {
		if p.Best != nil && (steps == nil || *p.Best != *steps[len(steps)-1].Best) {
			steps = append(steps, solve.Point{Seconds: p.Seconds, Iteration: p.Iteration, Best: p.Best})
		}
	}
	return steps
}

// SubjectOf returns an instance that was read, with its published value if it has one.
func SubjectOf(entry *format.Entry) Subject {
	if known := entry.Benchmark; known != nil {
		return Subject{Instance: entry.Instance, BestKnown: &known.BestKnown, Proved: known.Proved}
	}
	return Subject{Instance: entry.Instance}
}
