package search

import "slices"

// Mark is a step in the outline of a run.
type Mark struct {
	Standing
	Iteration int64   `json:"iteration"`
	Improved  bool    `json:"improved,omitempty"`
	Gauges    []Gauge `json:"gauges,omitempty"`
}

// sampler keeps an outline small, however long the run. It takes evenly spaced steps, and evenly spaced improvements,
// since those crowd into the start of a run. The latest improvement always stays: it tells when the result was found.
type sampler struct{ stepStride, improvementStride int64 }

func (s *sampler) wants(place Place, improved bool) bool { return improved || s.keepsStep(place) }

func (s *sampler) keepsStep(place Place) bool { return place.Step%s.stepStride == 0 }

// add returns the marks with one more, and fewer of the old ones if they have become too many.
func (s *sampler) add(marks []Mark, mark Mark, last bool) []Mark {
	for mark.Step/s.stepStride >= stepMarks {
		s.stepStride *= 2
	}
	for mark.Improvements/s.improvementStride >= improvementMarks {
		s.improvementStride *= 2
	}
	if last || len(marks) >= MaxMarks-1 {
		marks = slices.DeleteFunc(marks, func(old Mark) bool {
			spaced := (old.Improvements-1)%s.improvementStride == 0
			return !s.keepsStep(old.Place) && (!old.Improved || !spaced && old.Improvements < mark.Improvements)
		})
	}
	return append(marks, mark)
}
