package search

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"gaplab/core/gap"
)

// Gauge is one number of an algorithm's inner state.
type Gauge struct {
	Name  string  `json:"name"`
	Value float64 `json:"value"`
}

// Table is inner state with one number per agent and job.
type Table struct {
	Name string `json:"name"`
	// Rows has one row per agent of the instance.
	Rows [][]float64 `json:"rows"`
}

// State is an algorithm's inner state, for display.
type State struct {
	Gauges []Gauge `json:"gauges,omitempty"`
	// Table is left out for instances with more than MaxTableCells pairs.
	Table *Table `json:"table,omitempty"`
}

// NewTable builds a table from a function of the pair, with 0 for forbidden pairs.
// It returns nil for a large model.
func (m *Model) NewTable(name string, value func(i, j int) float64) *Table {
	agents := len(m.Instance.Agents)
	if agents*len(m.Instance.Jobs) > MaxTableCells {
		return nil
	}
	table := &Table{Name: name, Rows: make([][]float64, agents)}
	for i := range table.Rows {
		table.Rows[i] = make([]float64, len(m.Instance.Jobs))
		for j := range m.Jobs {
			for _, origin := range m.OriginsOf(j) {
				if m.Allows(i, j) {
					table.Rows[i][origin] = Rounded(value(i, j))
				}
			}
		}
	}
	return table
}

// Rounded keeps three significant digits, and every digit before the point.
func Rounded(value float64) float64 {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return 0
	}
	if math.Abs(value) >= 100 {
		return math.Round(value)
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'g', 3, 64), 64)
	return rounded
}

// Figure writes a number for a sentence.
func Figure(value float64) string { return strconv.FormatFloat(Rounded(value), 'f', -1, 64) }

// Frame is one decision of a recorded run.
type Frame struct {
	Iteration int64 `json:"iteration"`
	// Step is the id of a line of the algorithm's pseudocode.
	Step string `json:"step"`
	// Text says what happened and why.
	Text string `json:"text"`
	// Changes lists the job and its new agent, or −1, for each job that moved since the frame before.
	// Where jobs need several agents, it lists places for jobs: see [gap.Instance.Places].
	Changes [][2]int `json:"changes,omitempty"`
	// Improved marks the first frame with a new best solution.
	Improved bool  `json:"improved,omitempty"`
	State    State `json:"state"`
}

// Apply makes the frame's changes to an assignment by place.
func (f *Frame) Apply(assignment gap.Assignment) {
	for _, change := range f.Changes {
		assignment[change[0]] = change[1]
	}
}

func changes(before, after gap.Assignment) (list [][2]int) {
	for place, i := range after {
		if i != before[place] {
			list = append(list, [2]int{place, i})
		}
	}
	return list
}

// Recorder keeps the first frames of a run, within a fixed amount of memory.
type Recorder struct {
	Frames []Frame `json:"frames"`
	// Full means that the run went on after the last frame.
	Full bool `json:"full"`

	// shown and best are the assignment and the best cost as of the last frame.
	shown gap.Assignment
	best  int64
	// numbers measures the memory that the frames take.
	numbers int
}

// Recording reports whether decisions are being taken down. Ask before building a sentence.
func (r *Run) Recording() bool { return r.Recorder != nil && !r.Recorder.Full || r.filming() }

// Unrecorded calls do, and leaves its decisions out of the recording.
func (r *Run) Unrecorded(do func()) {
	recorder, camera := r.Recorder, r.Camera
	r.Recorder, r.Camera = nil, nil
	do()
	r.Recorder, r.Camera = recorder, camera
}

// State returns the algorithm's inner state.
func (r *Run) State() State {
	if r.Inspect == nil {
		return State{}
	}
	state := r.Inspect()
	for at, gauge := range state.Gauges {
		state.Gauges[at].Value = Rounded(gauge.Value)
	}
	return state
}

// Narrate records the solution as it stands, with the step of the pseudocode and the sentence that explain it.
func (r *Run) Narrate(s *Solution, step, format string, args ...any) {
	r.NarrateAgents(s.Agent, step, format, args...)
}

// NarrateAgents is Narrate for a bare list of each place's agent.
func (r *Run) NarrateAgents(agents []int, step, format string, args ...any) {
	if r.Camera != nil {
		if r.filming() {
			r.Camera.take(r, &r.Best, shot{agents: agents, step: step, format: format, args: args})
		}
		return
	}
	rec := r.Recorder
	rec.Full = len(rec.Frames) == maxFrames || rec.numbers >= maxRecordedNumbers
	if rec.Full {
		return
	}
	if rec.shown == nil {
		rec.shown = slices.Repeat(gap.Assignment{gap.None}, r.Instance.PlaceCount())
		rec.best = NoSolution
	}
	best := r.Best.comparable()
	frame := Frame{
		Iteration: r.Iterations,
		Step:      step,
		Text:      fmt.Sprintf(format, args...),
		Improved:  best < rec.best,
		State:     r.State(),
	}
	assignment := r.Assignment(agents)
	frame.Changes = changes(rec.shown, assignment)
	rec.shown = assignment
	rec.best = best
	rec.numbers += 2*len(frame.Changes) + len(frame.Text)/bytesPerNumber
	if frame.State.Table != nil {
		rec.numbers += r.Agents * r.Jobs
	}
	rec.Frames = append(rec.Frames, frame)
}

// NarrateBest records a frame that shows the best solution, or no job placed if there is none.
func (r *Run) NarrateBest(step, format string, args ...any) {
	agents := r.Best.Agents
	if agents == nil {
		agents = slices.Repeat([]int{Nobody}, r.PlaceCount())
	}
	r.NarrateAgents(agents, step, format, args...)
}
