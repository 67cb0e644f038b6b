package auto

import (
	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/lagrange"
)

// diver makes one dive after another.
type diver struct {
	*lagrange.Dive
	// start, if set, returns the partial assignment that the next dive begins from.
	start  func() []int
	diving bool
}

func newDiver(run *search.Run, duals *lagrange.Duals, candidates [][]int, found func([]int, int64)) *diver {
	d := &diver{Dive: lagrange.NewDive(run, duals, candidates)}
	d.Found = found
	return d
}

// advance goes on looking for an assignment that costs at most cutoff, in a new dive if the last has ended.
func (d *diver) advance(cutoff int64) lagrange.Outcome {
	if !d.diving {
		var partial []int
		if d.start != nil {
			partial = d.start()
		}
		d.Begin(partial)
	}
	d.Cutoff = cutoff
	outcome := d.Advance()
	d.diving = outcome == lagrange.Diving
	return outcome
}
