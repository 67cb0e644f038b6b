package solve

import (
	"cmp"
	"slices"

	"gaplab/core/gap"
)

// evenBudget limits the places that evening out looks at, since the page waits for it.
const evenBudget = 1_000_000

// evener spreads a remedy's change. The least change is seldom unique, and a solver may well put all of it on one
// agent, where people would share it. Its parties are agents who hold jobs, or jobs that hold agents.
type evener struct {
	held [][]int
	// strain returns how much must change for a party to hold those items.
	strain func(party int, items []int) gap.Amount
	// keepsRules checks all that the remedy does not change.
	keepsRules     func(held [][]int) bool
	places, budget int
}

// evenLoads returns each agent's jobs, after moves that even out the strain on the limits and keep an instance's rules.
func evenLoads(
	loose *gap.Instance, limits []gap.Limit, teams gap.Teams, strain func(gap.Limit, int, []int) gap.Amount,
) [][]int {
	e := &evener{
		held: transposed(teams, len(loose.Agents)),
		strain: func(i int, jobs []int) (sum gap.Amount) {
			for _, limit := range limits {
				sum = gap.AddCapped(sum, strain(limit, i, jobs))
			}
			return sum
		},
		keepsRules: func(held [][]int) bool { return isFeasible(loose, transposed(held, len(teams))) },
	}
	return e.run()
}

// evenTeams is evenLoads for a strain on jobs.
func evenTeams(loose *gap.Instance, teams gap.Teams, strain func(j int, team []int) gap.Amount) gap.Teams {
	keepsRules := func(held [][]int) bool { return isFeasible(loose, held) }
	return (&evener{held: slices.Clone(teams), strain: strain, keepsRules: keepsRules}).run()
}

func isFeasible(in *gap.Instance, teams gap.Teams) bool {
	checked, err := gap.CheckTeams(in, teams)
	return err == nil && checked.Feasible()
}

// transposed turns the agents of each job into the jobs of each agent, or back.
func transposed(lists [][]int, count int) [][]int {
	out := make([][]int, count)
	for at, items := range lists {
		for _, item := range items {
			out[item] = append(out[item], at)
		}
	}
	return out
}

func (e *evener) run() [][]int {
	e.budget = evenBudget
	for _, items := range e.held {
		e.places += 1 + len(items)
	}
	for e.relieve() {
	}
	return e.held
}

// relieve makes one move between a party with much strain and one with little, and reports whether it found one.
func (e *evener) relieve() bool {
	order := make([]int, len(e.held))
	strains := make([]gap.Amount, len(e.held))
	for party, items := range e.held {
		order[party], strains[party] = party, e.strain(party, items)
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(cmp.Compare(strains[a], strains[b]), a-b) })
	e.budget -= e.places
	for _, high := range slices.Backward(order) {
		for _, low := range order {
			if strains[low] >= strains[high] || e.budget <= 0 {
				break
			}
			if e.move(high, low, strains) || e.move(low, high, strains) {
				return true
			}
		}
	}
	return false
}

// move hands over an item if that lowers the greater of two strains, and does not raise their sum.
func (e *evener) move(from, to int, strains []gap.Amount) bool {
	giver, taker := e.held[from], e.held[to]
	e.budget--
	for at := 0; at < len(giver) && e.budget > 0; at++ {
		e.budget -= len(giver) + len(taker)
		rest, more := slices.Concat(giver[:at], giver[at+1:]), append(slices.Clip(taker), giver[at])
		a, b := e.strain(from, rest), e.strain(to, more)
		if max(a, b) >= max(strains[from], strains[to]) || a-strains[from] > strains[to]-b ||
			slices.Contains(taker, giver[at]) {
			continue
		}
		e.budget -= e.places
		e.held[from], e.held[to] = rest, more
		if e.keepsRules(e.held) {
			return true
		}
		e.held[from], e.held[to] = giver, taker
	}
	return false
}
