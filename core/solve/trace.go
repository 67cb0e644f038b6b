package solve

import "strconv"

// MaxTracePoints bounds a trace, however long the run.
const MaxTracePoints = 400

// Point is a moment of a run. A value that does not exist yet is nil.
type Point struct {
	Seconds   float64  `json:"seconds"`
	Iteration int64    `json:"iteration"`
	Best      *float64 `json:"best,omitempty"`
	Current   *float64 `json:"current,omitempty"`
	Bound     *float64 `json:"bound,omitempty"`
}

func sameValue(a, b *float64) bool { return a == b || a != nil && b != nil && *a == *b }

// thin makes room by dropping every other point. It keeps the improvements while they are fewer than half.
func thin(trace []Point) []Point {
	improves := func(at int) bool {
		return !sameValue(trace[at].Best, trace[at-1].Best) || !sameValue(trace[at].Bound, trace[at-1].Bound)
	}
	improvements := 0
	for at := 1; at < len(trace); at++ {
		if improves(at) {
			improvements++
		}
	}
	keepImprovements := improvements < len(trace)/2
	kept := make([]Point, 0, MaxTracePoints)
	for at, point := range trace {
		if at%2 == 0 || at == len(trace)-1 || keepImprovements && improves(at) {
			kept = append(kept, point)
		}
	}
	return kept
}

// TraceRows returns the trace as a header and rows of cells.
func (r *Result) TraceRows() [][]string {
	cell := func(value *float64) string {
		if value == nil {
			return ""
		}
		return strconv.FormatFloat(*value, 'f', -1, 64)
	}
	rows := [][]string{{"seconds", "iteration", "best", "current", "bound"}}
	for _, p := range r.Trace {
		iteration := strconv.FormatInt(p.Iteration, 10)
		rows = append(rows, []string{cell(&p.Seconds), iteration, cell(p.Best), cell(p.Current), cell(p.Bound)})
	}
	return rows
}
