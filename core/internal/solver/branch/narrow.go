package branch

import "slices"

// narrow sets aside the pairs whose reduced costs were highest at the latest evaluation, if that leaves far fewer,
// and reports whether it did. Steps are then much quicker, but the function is no bound until the next prepare.
func (f *dualFunction) narrow() bool {
	wanted := narrowPerChosen*len(f.chosen) + len(f.busy)
	free := f.FreeCount()
	if free < leastNarrowed || free < narrowingGain*wanted {
		return false
	}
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
	// Every pair that pays on its own stays, whether or not its agent has room or is open.
	paying, _ := slices.BinarySearch(sample, 0)
	last := paying + wanted/stride
	if narrowingGain*last >= len(sample) || sample[last] == sample[narrowingGain*last] {
		return false
	}
	f.run.Poll(free/2 + scoreWork*len(sample))
	f.passWork = len(f.live)
	for _, i := range f.busy {
		b := &f.agents[i]
		if b.side != lowSide {
			b.free = slices.DeleteFunc(b.free, func(v int32) bool { return f.reduced[v] > sample[last] })
			f.packer.prepare(b, f.Domain)
		}
		f.passWork += narrowedWork * len(b.free)
	}
	return true
}
