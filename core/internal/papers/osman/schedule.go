package osman

import (
	"math"

	"gaplab/core/internal/portable"
)

// schedule is the non-monotonic cooling schedule of section 3.2. Temperatures are in the model's unit of cost.
type schedule struct {
	// start and final are Ts and Tf.
	start, final float64
	alpha, gamma float64
	// current is T. reset is what it was last reset to, and found what it was when the best solution was found.
	current, reset, found float64
	// k counts the moves looked at.
	k float64
}

func newSchedule(start, final, alpha, gamma float64) *schedule {
	return &schedule{start: start, final: final, alpha: alpha, gamma: gamma, current: start, reset: start}
}

// calibrate makes one pass through the neighbourhood for the schedule's parameters: α is slowness × n × the number
// of feasible moves, and γ is n. It returns nil if no move is feasible.
func calibrate(moves *neighbourhood, slowness float64) *schedule {
	largest := 1.0
	smallest := math.Inf(1)
	feasible := 0.0
	moves.beginPass()
	for x, ok := moves.next(); ok; x, ok = moves.next() {
		feasible++
		if change := math.Abs(float64(moves.s.CostChange(x))); change > 0 {
			largest = max(largest, change)
			smallest = min(smallest, change)
		}
	}
	if feasible == 0 {
		return nil
	}
	jobs := float64(moves.s.Jobs)
	return newSchedule(largest, min(smallest, largest/leastCoolingRatio), slowness*jobs*feasible, jobs)
}

func (c *schedule) cool() {
	c.k++
	beta := (c.start - c.final) / ((c.alpha + portable.Mul(c.gamma, math.Sqrt(c.k))) * c.start * c.final)
	c.current /= 1 + portable.Mul(beta, c.current)
}

func (c *schedule) reheat() {
	c.reset = max(c.reset/2, c.found)
	c.current = c.reset
}
