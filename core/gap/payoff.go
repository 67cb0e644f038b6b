package gap

import "math/bits"

// Goals returns the max-min model's three goals for a total cost: mode − low, mode, and high − mode.
// For costs the first is maximised and the others are minimised; for profits it is the other way round.
func Goals(total Triangle) [3]Amount {
	return [3]Amount{total[1] - total[0], total[1], total[2] - total[1]}
}

// Payoff is the max-min model's payoff table.
type Payoff struct {
	// Rows holds the three goals' values at the optimum of each goal alone.
	Rows [3][3]Amount `json:"rows"`
	// Best and Worst hold each goal's extremes over Rows.
	Best  [3]Amount `json:"best"`
	Worst [3]Amount `json:"worst"`
}

// Memberships returns how far a total cost satisfies each goal, from 0 at its worst value to 1 at its best.
func (p *Payoff) Memberships(total Triangle) (memberships [3]Amount) {
	for g, value := range Goals(total) {
		memberships[g] = One
		if p.Best[g] != p.Worst[g] {
			memberships[g] = Share(value-p.Worst[g], p.Best[g]-p.Worst[g])
		}
	}
	return memberships
}

// Share returns part/whole, rounded to six places and kept within 0 to 1.
func Share(part, whole Amount) Amount {
	if whole < 0 {
		part, whole = -part, -whole
	}
	switch {
	case part <= 0:
		return 0
	case part >= whole:
		return One
	}
	high, low := bits.Mul64(uint64(part), uint64(2*One))
	doubled, _ := bits.Div64(high, low, uint64(whole))
	return Amount(doubled+1) / 2
}
