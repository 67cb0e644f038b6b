package branch

import (
	"slices"

	"gaplab/core/internal/solver/programme"
)

// narrow sets aside the pairs whose reduced costs were highest at the latest evaluation, if that leaves far fewer,
// and reports whether it did. Steps are then much quicker, but the function is no bound until the next prepare.
func (f *dualFunction) narrow() bool {
	wanted := narrowPerChosen*len(f.chosen) + len(f.busy)
	free := f.FreeCount()
	if free < leastNarrowed || free < narrowingGain*wanted {
		return false
	}
	f.chargeForSize()
	var sample []float64
	stride := 1 + free/narrowSample
	skip := 0
	for _, i := range f.busy {
		pairs := f.agents[i].free
		for ; skip < len(pairs); skip += stride {
			sample = append(sample, f.reduced[pairs[skip]])
		}
		skip -= len(pairs)
	}
	slices.Sort(sample)
	// Every pair that pays stays, whether or not its agent is open.
	paying, _ := slices.BinarySearch(sample, 0)
	last := paying + wanted/stride
	if narrowingGain*last >= len(sample) || sample[last] == sample[narrowingGain*last] {
		return false
	}
	f.run.Poll(free/2 + scoreWork*len(sample))
	f.passWork = 0
	for _, i := range f.busy {
		b := &f.agents[i]
		if b.side != lowSide {
			b.free = slices.DeleteFunc(b.free, func(v int32) bool { return f.reduced[v] > sample[last] })
			f.packer.prepare(b, f.Domain)
		}
		f.passWork += narrowedWork * len(b.free)
	}
	f.narrowRows()
	return true
}

// narrowRows sets aside the rows for jobs kept apart that have no price and that the pairs left cannot break.
func (f *dualFunction) narrowRows() {
	counts := make([]int32, len(f.Rows))
	for _, i := range f.busy {
		for _, v := range f.agents[i].free {
			for _, term := range f.Columns[v] {
				counts[term.Index]++
			}
		}
	}
	f.live = slices.DeleteFunc(f.live, func(r int32) bool {
		return counts[r] < 2 && f.prices[r] == 0 && f.Rows[r].Kind == programme.ApartRow
	})
	f.passWork += len(f.live)
	f.run.Poll(len(f.Rows)/2 + f.passWork)
}
