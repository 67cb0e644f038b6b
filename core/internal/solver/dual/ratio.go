package dual

import (
	"math"

	"gaplab/core/internal/portable"
)

// breakpoint is a step of the prices at which a variable's reduced cost changes its sign.
type breakpoint struct {
	step, size float64
	variable   int32
}

// ratioTest passes breakpoints while the dual objective, whose slope begins as the leaving variable's violation, still
// rises. It lists the variables passed in flipped, and returns the one at which it stops, or unassigned, and the step.
func (s *Solver) ratioTest(slope float64) (entering int32, step float64) {
	heap := s.collectBreakpoints(slope)
	for at := len(heap)/2 - 1; at >= 0; at-- {
		siftDown(heap, at)
	}
	s.work += 2 * len(heap)
	s.flipped = s.flipped[:0]
	for len(heap) > 0 {
		var group []breakpoint
		group, heap = nearestGroup(heap)
		s.work += popWork * len(group)
		best, fall := group[0], 0.0
		for _, b := range group {
			fall += float64(b.size * (s.upper[b.variable] - s.lower[b.variable]))
			if b.size > best.size {
				best = b
			}
		}
		s.Objective += float64(slope * (best.step - step))
		step = best.step
		if slope -= fall; slope <= primalTolerance {
			return best.variable, step
		}
		for _, b := range group {
			s.flipped = append(s.flipped, b.variable)
		}
	}
	return unassigned, step
}

// collectBreakpoints leaves out those that lie beyond one which ends the rise on its own.
func (s *Solver) collectBreakpoints(slope float64) []breakpoint {
	list := s.breakpoints[:0]
	limit := math.Inf(1)
	for _, v := range s.touched {
		size, reduced := s.pivotRow[v], s.reduced[v]
		if s.Values[v] > s.lower[v] {
			size, reduced = -size, -reduced
		}
		width := s.upper[v] - s.lower[v]
		if size <= pivotTolerance || reduced > limit*size {
			continue
		}
		step := portable.Max(0, reduced) / size
		list = append(list, breakpoint{step: step, size: size, variable: v})
		if size*width >= slope {
			limit = portable.Min(limit, step+dualTolerance/size)
		}
	}
	s.breakpoints = list
	return list
}

// nearestGroup takes from a heap the breakpoints that are the first within the tolerance, as in Harris's test.
func nearestGroup(heap []breakpoint) (group, rest []breakpoint) {
	limit := math.Inf(1)
	count := len(heap)
	for count == len(heap) || count > 0 && heap[0].step <= limit {
		limit = portable.Min(limit, heap[0].step+dualTolerance/heap[0].size)
		count--
		heap[0], heap[count] = heap[count], heap[0]
		siftDown(heap[:count], 0)
	}
	return heap[count:], heap[:count]
}

func siftDown(heap []breakpoint, at int) {
	for child := 2*at + 1; child < len(heap); at, child = child, 2*child+1 {
		if child+1 < len(heap) && heap[child+1].step < heap[child].step {
			child++
		}
		if heap[at].step <= heap[child].step {
			return
		}
		heap[at], heap[child] = heap[child], heap[at]
	}
}
