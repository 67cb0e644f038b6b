package gap

import "slices"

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
		return Crisp(mode)
	}
	return Triangle{in.CostLow[i][j], mode, in.CostHigh[i][j]}
}

// CapacityTriangle returns agent i's capacity as a triangle, which is flat for a crisp capacity.
func (r *Resource) CapacityTriangle(i int) Triangle {
	if r.CapacityLow == nil {
		return Crisp(r.Capacity[i])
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
	spread := capacity[2] - capacity[1]
	share := One - in.Fuzzy.Alpha
	// The whole units and the rest are scaled apart, since spread × share could overflow.
	return capacity[1] + spread/One*share + spread%One*share/One
}
