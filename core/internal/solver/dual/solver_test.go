package dual

import (
	"math"
	"testing"

	"gaplab/core/internal/random"
	"gaplab/core/internal/testkit"
)

// checked is a solver with a copy of its programme, against which its outcome can be proved.
type checked struct {
	*Solver
	costs, lower, upper []float64
	rows                [][]Term
	low, high           []float64
}

func newChecked(r *random.Source, columns int) *checked {
	c := &checked{costs: make([]float64, columns), lower: make([]float64, columns), upper: make([]float64, columns)}
	for v := range c.costs {
		c.costs[v] = float64(r.Between(-3, 6))
		c.upper[v] = 1
	}
	c.Solver = New(testkit.NewRun(testkit.Tiny(0), r.Uint64()), c.costs, 1e-7)
	return c
}

func (c *checked) addRow(r *random.Source) {
	var terms []Term
	middle := 0.0
	for _, v := range r.Permutation(len(c.costs))[:r.Between(2, 8)] {
		terms = append(terms, Term{Index: int32(v), Weight: float64(r.Between(1, 4)*(1-2*(r.Below(5)/4))) / 4})
		middle += terms[len(terms)-1].Weight / 2
	}
	low, high := middle-float64(r.Below(3))/4, middle+float64(r.Below(3))/4
	c.rows, c.low, c.high = append(c.rows, terms), append(c.low, low), append(c.high, high)
	c.AddRow(terms, low, high)
}

// bound returns what the prices prove, with the costs multiplied by 1 or 0.
func (c *checked) bound(costFactor float64) float64 {
	reduced := make([]float64, len(c.costs))
	total := 0.0
	for r, price := range c.Prices {
		total += min(price*c.low[r], price*c.high[r])
		for _, term := range c.rows[r] {
			reduced[term.Index] -= price * term.Weight
		}
	}
	for v, cost := range c.costs {
		reduced[v] += costFactor * cost
		total += min(reduced[v]*c.lower[v], reduced[v]*c.upper[v])
	}
	return total
}

// fault solves, and says what is wrong with the proof of the outcome.
func (c *checked) fault() (Outcome, string) {
	const tolerance = 1e-5
	outcome := c.Solve(math.Inf(1), 10_000)
	for c.Sift(outcome) {
		outcome = c.Solve(math.Inf(1), 10_000)
	}
	if outcome != Optimal {
		if outcome != Infeasible || c.bound(0) <= 0 {
			return outcome, "no optimum, and no proof that there is no solution"
		}
		return outcome, ""
	}
	objective := 0.0
	for v, cost := range c.costs {
		objective += cost * c.Values[v]
		if c.Values[v] < c.lower[v]-tolerance || c.Values[v] > c.upper[v]+tolerance {
			return outcome, "a value outside its bounds"
		}
	}
	for r, terms := range c.rows {
		sum := 0.0
		for _, term := range terms {
			sum += term.Weight * c.Values[term.Index]
		}
		if sum < c.low[r]-tolerance || sum > c.high[r]+tolerance {
			return outcome, "a broken row"
		}
	}
	if math.Abs(objective-c.bound(1)) > tolerance {
		return outcome, "prices that do not prove the objective"
	}
	return outcome, ""
}

func TestEveryOutcomeIsProvedAsTheProgrammeChanges(t *testing.T) {
	outcomes := map[Outcome]int{}
	for seed := range uint64(300) {
		r := random.New(seed)
		c := newChecked(r, r.Between(8, 120))
		for range len(c.costs) / 2 {
			c.addRow(r)
		}
		if seed%2 == 0 {
			c.Suggest(r.Permutation(len(c.costs))[:r.Below(len(c.costs))], r.Permutation(len(c.rows))[:len(c.rows)/2])
		}
		var saved Basis
		for turn := range 12 {
			outcome, fault := c.fault()
			if fault != "" {
				t.Fatalf("seed %d, turn %d: %s", seed, turn, fault)
			}
			outcomes[outcome]++
			switch v := r.Below(len(c.costs)); turn % 4 {
			case 0:
				c.Save(&saved)
				c.addRow(r)
			case 3:
				c.Restore(&saved)
			default:
				c.lower[v] = float64(r.Below(2))
				c.upper[v] = c.lower[v]
				c.SetBounds(v, c.lower[v], c.upper[v])
			}
		}
	}
	if outcomes[Optimal] < 500 || outcomes[Infeasible] < 100 {
		t.Errorf("the outcomes %v test too little of one kind", outcomes)
	}
}
