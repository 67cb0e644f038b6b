// Package curve draws cost against fairness as a worker finds it, and lets the user pick a plan from it.
package curve

import (
	"slices"

	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/core/tradeoff"
	"gaplab/site/ui/figure"
	"gaplab/site/worker"
)

// Plan is a point that the user has picked.
type Plan struct {
	tradeoff.Point
	Answer  *worker.Answer
	Measure tradeoff.Measure
}

// Standing says what the plan is the best of, and how sure that is.
func (p *Plan) Standing() string {
	claim := "Best found"
	if share, known := p.Gap(); p.Status == solve.Optimal {
		claim = "Optimal"
	} else if known && share < 1 {
		claim = "Within " + solve.Percent(share) + " of optimal"
	}
	return claim + " with " + limit(p.Measure, p.Load)
}

// limit words a cap on every agent's load. A resource's name may be a unit or not, so it never follows the number.
func limit(measure tradeoff.Measure, load gap.Amount) string {
	if measure.ID() == tradeoff.ByJobs {
		return "at most " + measure.Words(load) + " each"
	}
	return "each agent's " + measure.Name() + " limited to " + load.Grouped()
}

// Board is one search for a curve, and its chart.
type Board struct {
	// id is that of the chart.
	id      string
	figures *figure.Figures
	task    *worker.Task
	pick    func(*Plan)

	// curve is nil until the first progress, and after an error.
	curve *worker.Curve
	fault error
	// version is another number for each curve.
	version int
}

// NewBoard returns a board with no curve. It calls pick with each plan that the user picks.
func NewBoard(id string, figures *figure.Figures, task *worker.Task, pick func(*Plan)) *Board {
	return &Board{id: id, figures: figures, task: task, pick: pick}
}

// Start drops the curve, and begins to find another.
func (b *Board) Start(job worker.Job) {
	b.Clear()
	b.task.StartCurve(job, b.update, func(curve *worker.Curve, err error) {
		b.fault = err
		b.update(curve)
	})
}

func (b *Board) update(curve *worker.Curve) {
	b.curve = curve
	b.version++
}

// Clear drops the curve, and any search for it.
func (b *Board) Clear() {
	b.task.Abandon()
	b.fault = nil
	b.update(nil)
}

// Stop ends the search, which then reports what it has.
func (b *Board) Stop() { b.task.Stop() }

func (b *Board) hasPoints() bool { return b.curve != nil && len(b.curve.Points) > 0 }

// choose picks the point with an index, or the end that the index lies beyond.
func (b *Board) choose(at int) {
	if b.hasPoints() {
		at = max(0, min(at, len(b.curve.Points)-1))
		b.pick(&Plan{Point: b.curve.Points[at], Answer: b.curve.Answers[at], Measure: b.curve.Measure})
	}
}

// neighbours returns the indices of the points to the left and right of a plan, which may have left the curve since
// it was picked. With no plan they are the last two, since a plain solve gives the last.
func (b *Board) neighbours(picked *Plan) (left, right int) {
	points := b.curve.Points
	if picked == nil {
		return max(0, len(points)-2), len(points) - 1
	}
	left = slices.IndexFunc(points, func(p tradeoff.Point) bool { return p.Load >= picked.Load })
	switch {
	case left < 0:
		return len(points) - 1, len(points)
	case points[left].Load == picked.Load:
		return left - 1, left + 1
	}
	return left - 1, left
}
