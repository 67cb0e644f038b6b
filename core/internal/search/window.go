package search

import (
	"fmt"
	"slices"

	"gaplab/core/gap"
)

// Place is how far a run has come at one of its steps, by three counts that never fall.
type Place struct {
	// Step counts the decisions before this one.
	Step int64 `json:"step"`
	// Work is about the number of moves looked at. Unlike iterations, it means much the same in every algorithm.
	Work int64 `json:"work"`
	// Improvements counts the steps with a new best solution, this one included.
	Improvements int64 `json:"improvements"`
}

// Reaches reports whether no count falls short of a goal's.
func (p Place) Reaches(goal Place) bool {
	return p.Step >= goal.Step && p.Work >= goal.Work && p.Improvements >= goal.Improvements
}

// Window asks for a stretch of a run's steps. The run ends once they are taken down, unless Outline is set.
type Window struct {
	// From is the first step that is wanted.
	From int64 `json:"from"`
	// Until slides the window on from there, as far as it takes to hold the first step that reaches this place.
	// The step before that one stays in the window too.
	Until Place `json:"until"`
	// Room is how many numbers the steps may take up, at most MaxWindowRoom. Zero means WindowRoom.
	Room int `json:"room,omitempty"`
	// Outline asks for an outline of the whole run, in place of all steps but the closing one.
	Outline bool `json:"outline,omitempty"`
}

// Standing is what a run has achieved at a step. A value that does not exist yet is nil.
type Standing struct {
	Place
	Best    *float64 `json:"best,omitempty"`
	Current *float64 `json:"current,omitempty"`
	Bound   *float64 `json:"bound,omitempty"`
}

// Moment is one step of a window.
type Moment struct {
	Frame
	At Standing `json:"at"`
	// Last marks the step that closes the run, and shows its result.
	Last bool `json:"last,omitempty"`
}

// size measures the memory that a moment takes, in numbers.
func (m *Moment) size() int {
	size := numbersPerMoment + 2*len(m.Changes) + len(m.Text)/bytesPerNumber
	if table := m.State.Table; table != nil {
		size += len(table.Rows) * len(table.Rows[0])
	}
	return size
}

// Excerpt is the answer to a [Window].
type Excerpt struct {
	// Before is the assignment by place that the first moment changes.
	Before  gap.Assignment `json:"before,omitempty"`
	Moments []Moment       `json:"moments,omitempty"`
	// Outline samples the whole run in at most MaxMarks marks. The last is that of the closing step.
	Outline []Mark `json:"outline,omitempty"`
}

// Camera counts all steps of a run, and takes down those of a window.
//
// Its steps are the algorithm's decisions, one for each new best solution that no decision tells of, and a closing one.
type Camera struct {
	Excerpt

	window Window
	// value converts a cost, and gives nil for one that stands for "none".
	value func(cost int64) *gap.Amount
	// next is the place of the coming step, but for its work.
	next Place
	// shown and best are the assignment and the best cost as of the last step.
	shown gap.Assignment
	best  int64
	// used is the size of the moments, and reached means that the window's goal is among them.
	used          int
	reached, full bool
	sampler       sampler
}

// NewCamera prepares to answer a window on an instance.
func NewCamera(in *gap.Instance, window Window, value func(cost int64) *gap.Amount) *Camera {
	if window.Room == 0 {
		window.Room = WindowRoom
	}
	return &Camera{
		window:  window,
		value:   value,
		shown:   slices.Repeat(gap.Assignment{gap.None}, in.PlaceCount()),
		best:    NoSolution,
		sampler: sampler{stepStride: 1, improvementStride: 1},
	}
}

// Full reports whether the window is complete, so that the rest of the run is of no use to it.
func (c *Camera) Full() bool { return c != nil && c.full }

// filming reports whether steps are counted. Those after the end of a run are no part of its outcome.
func (r *Run) filming() bool { return r.Camera != nil && !r.Camera.full && !r.stopped }

// shot is a step as an algorithm tells it. Most are only counted, so the sentence is not yet written.
type shot struct {
	agents       []int
	step, format string
	args         []any
	last         bool
}

func (c *Camera) take(r *Run, best *Incumbent, s shot) {
	improved := best.comparable() < c.best
	c.best = best.comparable()
	if improved {
		c.next.Improvements++
	}
	place := c.next
	place.Work = r.Work
	c.next.Step++
	from := c.window.From
	if c.window.Outline {
		if s.last || c.sampler.wants(place, improved) {
			mark := Mark{Iteration: r.Iterations, Improved: improved, Gauges: r.State().Gauges}
			mark.Standing = c.standing(r, best, place, s)
			c.Outline = c.sampler.add(c.Outline, mark, s.last)
		}
		if !s.last {
			return
		}
		from, c.shown = place.Step, r.Assignment(s.agents)
	}
	switch {
	case place.Step == from-1:
		c.shown = r.Assignment(s.agents)
	case place.Step >= from:
		frame := Frame{
			Iteration: r.Iterations,
			Step:      s.step,
			Text:      fmt.Sprintf(s.format, s.args...),
			Improved:  improved,
			State:     r.State(),
		}
		c.keep(Moment{Frame: frame, At: c.standing(r, best, place, s), Last: s.last}, r.Assignment(s.agents))
	}
}

func (c *Camera) standing(r *Run, best *Incumbent, place Place, s shot) Standing {
	number := func(cost int64) *float64 {
		if amount := c.value(cost); amount != nil && !best.Provisional {
			return new(amount.Float())
		}
		return nil
	}
	current := int64(NoSolution)
	switch {
	case s.step == "":
		// The camera's own steps show the best solution.
		current = best.Cost
	case r.Instance.IsMaxMin():
		// λ depends on a payoff table, which only the algorithm has.
		current = r.Current
	case !slices.Contains(s.agents, Nobody):
		current = r.Objective(s.agents)
	}
	return Standing{Place: place, Best: number(best.Cost), Current: number(current), Bound: number(best.Bound)}
}

// keep adds a moment to the window, which slides if it runs out of room short of its goal.
func (c *Camera) keep(moment Moment, assignment gap.Assignment) {
	if c.Moments == nil {
		c.Before = slices.Clone(c.shown)
	}
	moment.Changes = changes(c.shown, assignment)
	c.shown = assignment
	c.Moments = append(c.Moments, moment)
	c.used += moment.size()
	c.reached = c.reached || moment.At.Reaches(c.window.Until)
	if c.reached {
		c.full = c.used >= c.window.Room
		return
	}
	for c.used > c.window.Room/2 && len(c.Moments) > 1 {
		oldest := &c.Moments[0]
		oldest.Apply(c.Before)
		c.used -= oldest.size()
		*oldest = Moment{}
		c.Moments = c.Moments[1:]
	}
}

// noteBest adds a step for a new best solution that the algorithm has not told of.
func (c *Camera) noteBest(r *Run) {
	if r.Best.comparable() >= c.best {
		return
	}
	format := "The search notes its best assignment so far, worth %s."
	c.take(r, &r.Best, shot{agents: r.Best.Agents, format: format, args: []any{c.value(r.Best.Cost).Grouped()}})
}

// Close adds the closing step of a run that has ended of its own accord or at its limit on iterations.
func (c *Camera) Close(r *Run) {
	if c.full {
		return
	}
	best := &r.Settled
	closing := shot{agents: best.Agents, last: true}
	switch {
	case best.Agents == nil && best.Proved():
		closing.format = "The run ends: it has proved that no assignment exists."
	case best.Agents == nil:
		closing.format = "The run ends without an assignment that keeps every rule."
	case best.Proved():
		closing.format = "The run ends. This assignment is worth %s, and it has proved that none is better."
	default:
		closing.format = "The run ends. This is the best assignment that it found, worth %s."
	}
	if best.Agents == nil {
		closing.agents = slices.Repeat([]int{Nobody}, r.PlaceCount())
	} else {
		closing.args = []any{c.value(best.Cost).Grouped()}
	}
	c.take(r, best, closing)
}
