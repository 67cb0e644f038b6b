package tradeoff

import (
	"gaplab/core/gap"
	"gaplab/core/solve"
)

// MaxPoints is the most points that a curve has.
const MaxPoints = 40

// Point is a plan with its largest load. Its status and bound speak of the plans whose largest load is no greater.
type Point struct {
	Load gap.Amount `json:"load"`
	solve.Result
}

// Curve is the outcome of [Find].
type Curve struct {
	// Points go by rising load, and each has a better objective than the one before.
	Points []Point `json:"points"`
	// By is the measure's name.
	By string `json:"by"`
	// Status is optimal once it is proved that no plan beats any point, and that none lies beyond either end.
	Status solve.Status `json:"status"`
	// Complete means that, as well, no point is left out.
	Complete bool    `json:"complete"`
	Seconds  float64 `json:"seconds"`
	// Stop is empty while the search goes on.
	Stop solve.Stop `json:"stop,omitempty"`
	// Reason says why there are no points.
	Reason string `json:"reason,omitempty"`
}

// Verdict says in a few words what the curve amounts to.
func (c *Curve) Verdict() string {
	points, took := gap.Count(len(c.Points), "point"), solve.Duration(c.Seconds)
	switch {
	case len(c.Points) == 0:
		return (&solve.Result{Status: c.Status, Seconds: c.Seconds, Stop: c.Stop, Reason: c.Reason}).Verdict()
	case c.Complete && len(c.Points) == 1:
		return "One plan is both the best and the fairest, proved in " + took
	case c.Complete:
		return "The whole curve has " + points + ", proved in " + took
	case c.Status == solve.Optimal:
		return points + " spread along a longer curve, with both ends, proved in " + took
	case c.Stop == "":
		return points + " so far, after " + took
	case c.Stop == solve.Cancelled:
		return points + " found before the stop; there may be others, and better ones"
	}
	return points + " found in " + took + "; there may be others, and better ones"
}

// Rows returns the curve as a table for people, with a header.
func (c *Curve) Rows(m Measure) [][]string {
	rows := [][]string{{m.Title(), m.ObjectiveName(), "Price of fairness", "Status"}}
	for _, point := range c.Points {
		rows = append(rows, []string{point.Load.Grouped(), point.Objective.Grouped(), c.price(point), point.standing()})
	}
	return rows
}

// price says how much worse a point's objective is than the last one's.
func (c *Curve) price(point Point) string {
	difference := *point.Objective - *c.Points[len(c.Points)-1].Objective
	return max(difference, -difference).Grouped()
}

func (p *Point) standing() string {
	share, known := p.Gap()
	switch {
	case p.Status == solve.Optimal:
		return "optimal"
	case known && share < 1:
		return "within " + solve.Percent(share)
	}
	return "best found"
}
