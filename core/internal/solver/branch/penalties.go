package branch

import (
	"gaplab/core/internal/portable"
	"gaplab/core/internal/solver/programme"
)

// fixVariables fixes each variable whose other value would lift the latest evaluation by more than gap.
func (f *dualFunction) fixVariables(gap float64) {
	f.setPenalties(&f.openers, gap)
	for _, r := range f.live {
		f.othersOut[r] = 0
	}
	for _, i := range f.busy {
		f.setPenalties(&f.agents[i], gap)
		f.includeOpening(i, gap)
	}
	limit := float64(gap*(1+fixingMargin)) + fixingMargin + float64(roundoff*f.magnitude)
	for _, i := range f.busy {
		for _, v := range f.agents[i].free {
			if r := f.lastPlaceRow(v); r != programme.None {
				f.penalties[v][1] += f.othersOut[r] - f.sharedPenalty(v, gap)
			}
		}
	}
	f.fixBundle(&f.openers, limit)
	for _, i := range f.busy {
		f.fixBundle(&f.agents[i], limit)
	}
	f.run.Poll(2 * f.passWork)
}

func (f *dualFunction) setPenalties(b *bundle, gap float64) {
	if b.side != neitherSide {
		f.packer.setPenalties(b, f.penalties, gap)
		return
	}
	for _, v := range b.free {
		f.penalties[v] = [2]float64{portable.Max(0, -f.reduced[v]), portable.Max(0, f.reduced[v])}
	}
}

// includeOpening corrects the penalties of agent i's pairs, which are those of an open agent, and adds up othersOut.
func (f *dualFunction) includeOpening(i int32, gap float64) {
	for _, v := range f.agents[i].free {
		if f.mayClose(i) {
			own, opener := &f.penalties[v], f.penalties[f.Blocks[i].Opener]
			own[0] = portable.Min(opener[0], opener[1]+own[0])
			own[1] += opener[1]
		} else if r := f.lastPlaceRow(v); r != programme.None {
			f.othersOut[r] += f.sharedPenalty(v, gap)
		}
	}
}

// sharedPenalty is a pair's part in othersOut: what its agent loses if another takes the job's last place.
// Agents that may close have none, since they are not independent of each other.
func (f *dualFunction) sharedPenalty(v int32, gap float64) float64 {
	if f.mayClose(f.Variables[v].Agent) {
		return 0
	}
	// Any value past the gap has the same effect, and a huge one would swamp the others in the sum.
	return portable.Min(f.penalties[v][0], float64(2*gap)+1)
}

// lastPlaceRow returns the row of a pair's job if that is live and has one place left, or None.
func (f *dualFunction) lastPlaceRow(v int32) int32 {
	column := f.Columns[v]
	if len(column) == 0 {
		return programme.None
	}
	// The jobs' rows follow the agents'.
	r := column[len(column)-1].Index
	if row, sum := &f.Rows[r], &f.Sums[r]; row.Kind != programme.JobRow || row.High-sum.Taken != 1 || sum.Most < 2 {
		return programme.None
	}
	return r
}

func (f *dualFunction) fixBundle(b *bundle, limit float64) {
	for _, v := range b.free {
		if f.penalties[v][1] > limit {
			f.Fix(v, 0)
		} else if f.penalties[v][0] > limit {
			f.Fix(v, 1)
		}
	}
}
