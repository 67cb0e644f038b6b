package gap

import (
	"math/bits"
	"slices"
)

// FuzzyModel is one of the two models of Haddad, Mohammadi and Pooladkhan (2012).
type FuzzyModel string

// The fuzzy models.
const (
	// WeightedMean optimises (low + 2 mode + high)/4.
	WeightedMean FuzzyModel = "weighted-mean"
	// MaxMin maximises the least satisfaction among three goals: see [Goals].
	MaxMin FuzzyModel = "max-min"
)

// DefaultAlpha is the level of caution where an instance gives none.
const DefaultAlpha = One / 2

// Fuzzy holds the settings for triangular costs and capacities.
type Fuzzy struct {
	Model FuzzyModel `json:"model"`
	// Alpha, from 0 to 1, moves each capacity from its high value to its mode.
	Alpha Amount `json:"alpha"`
}

// Triangle is a triangular fuzzy number: low, mode and high.
type Triangle [3]Amount

// Crisp returns an amount as a flat triangle.
func Crisp(a Amount) Triangle { return Triangle{a, a, a} }

// Mean returns (low + 2 mode + high)/4, rounded to six places.
func (t Triangle) Mean() Amount { return Quarter(t[0] + 2*t[1] + t[2]) }

// Quarter returns a/4, with halves rounded away from zero.
func Quarter(a Amount) Amount {
	if a < 0 {
		return -Quarter(-a)
	}
	return (a + 2) / 4
}

// IsMaxMin reports whether the instance uses the max-min fuzzy model.
func (in *Instance) IsMaxMin() bool { return in.Fuzzy != nil && in.Fuzzy.Model == MaxMin }

// HasTriangles reports whether the costs or some capacities are triangular numbers.
func (in *Instance) HasTriangles() bool {
	return in.CostLow != nil || slices.ContainsFunc(in.Resources, func(r Resource) bool { return r.CapacityLow != nil })
}

// CostTriangle returns the pair's cost as a triangle, which is flat for a crisp cost.
func (in *Instance) CostTriangle(i, j int) Triangle {
	mode := in.PairCost(i, j)
	if in.CostLow == nil {
		return Triangle{mode, mode, mode}
	}
	return Triangle{in.CostLow[i][j], mode, in.CostHigh[i][j]}
}

// CapacityTriangle returns agent i's capacity as a triangle, which is flat for a crisp capacity.
func (r *Resource) CapacityTriangle(i int) Triangle {
	if r.CapacityLow == nil {
		return Triangle{r.Capacity[i], r.Capacity[i], r.Capacity[i]}
	}
	return Triangle{r.CapacityLow[i], r.Capacity[i], r.CapacityHigh[i]}
}

// Capacity returns how much of resource k agent i may use: high − α (high − mode), if it is fuzzy.
// Rounding down loses nothing, because every load is a whole number of millionths.
func (in *Instance) Capacity(k, i int) Amount {
	capacity := in.Resources[k].CapacityTriangle(i)
	if in.Fuzzy == nil {
		return capacity[1]
	}
	spread, share := capacity[2]-capacity[1], One-in.Fuzzy.Alpha
	return capacity[1] + spread/One*share + spread%One*share/One
}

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
