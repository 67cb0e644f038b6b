package search_test

import (
	"math"
	"slices"
	"testing"

	"gaplab/core/gap"
	"gaplab/core/internal/explain"
	"gaplab/core/internal/search"
	"gaplab/core/internal/testkit"
)

// accounts are the evaluator's formulas, worked out from the model's tables alone.
type accounts struct {
	m     *search.Model
	load  []int64
	slack []int64
	total int64
}

func recompute(m *search.Model, agents []int) accounts {
	a := accounts{m: m, load: make([]int64, m.Agents), slack: slices.Clone(m.Capacity)}
	for j, i := range agents {
		a.load[i] += m.Costs(j)[i]
		a.total += m.Costs(j)[i]
		for k, demand := range m.Demands(i, j) {
			a.slack[i*m.Resources+k] -= demand
		}
	}
	return a
}

func (a accounts) slackOf(i int) []int64 { return a.slack[i*a.m.Resources : (i+1)*a.m.Resources] }

func (a accounts) fits(i int) bool { return slices.Min(a.slackOf(i)) >= 0 }

// excess weighs agent i's excess, with one weight per resource.
func (a accounts) excess(i int, weights []float64) float64 {
	sum := 0.0
	for k, slack := range a.slackOf(i) {
		sum += float64(max(0, -slack)) * weights[k]
	}
	return sum
}

func (a accounts) overload(i int) float64 { return a.excess(i, a.m.PerDemand) }

func (a accounts) totalOverload() float64 {
	sum := 0.0
	for i := range a.load {
		sum += a.overload(i)
	}
	return sum
}

// trial is a permitted exchange that is yet to be made, with the accounts before and after it.
type trial struct {
	*testing.T
	seed          uint64
	run           *search.Run
	s             *search.Solution
	x             search.Exchange
	before, after accounts
}

func exchanged(agents []int, exchanges ...search.Exchange) []int {
	// The extra place takes the moves of NoJob.
	moved := append(slices.Clone(agents), search.Nobody)
	for _, x := range exchanges {
		moved[x.Job] = x.To
		moved[x.Back] = x.From
	}
	return moved[:len(agents)]
}

// forEachTrial walks at random through tiny instances with every rule and numbers of every size.
func forEachTrial(t *testing.T, check func(trial)) {
	const instances, moves = 1500, 30
	trials := 0
	for seed := range uint64(instances) {
		run := testkit.NewRun(testkit.Tiny(seed), seed)
		if explain.Infeasible(run.Instance) != "" {
			continue
		}
		s := search.NewSolution(run.Model)
		s.Complete()
		for range moves {
			x, permitted := s.RandomExchange(run.Random, 0.5)
			if !permitted {
				continue
			}
			before := recompute(run.Model, s.Agent)
			after := recompute(run.Model, exchanged(s.Agent, x))
			check(trial{T: t, seed: seed, run: run, s: s, x: x, before: before, after: after})
			s.Apply(x)
			trials++
		}
	}
	if trials < instances {
		t.Errorf("only %d exchanges were tried", trials)
	}
}

func (c trial) equal(what string, got, want any) {
	c.Helper()
	if got != want {
		c.Fatalf("seed %d, %+v: %s is %v, want %v", c.seed, c.x, what, got, want)
	}
}

func (c trial) near(what string, got, want float64) {
	c.Helper()
	if !(math.Abs(got-want) <= 1e-9*max(1, math.Abs(want))) {
		c.Fatalf("seed %d, %+v: %s is %v, want %v", c.seed, c.x, what, got, want)
	}
}

func TestAccountsEqualRecomputedOnesAndTheChecker(t *testing.T) {
	forEachTrial(t, func(c trial) {
		s := c.s
		checked, err := gap.Check(c.run.Instance, c.run.Assignment(s.Agent))
		c.equal("the checker's error", err, nil)
		c.equal("Feasible", s.Feasible(), checked.Feasible())
		c.equal("Value", c.run.Amount(s.Value()), checked.Objective)
		c.equal("Total", s.Total, c.before.total)
		c.equal("Busiest", s.Busiest(), slices.Index(c.before.load, slices.Max(c.before.load)))
		c.near("TotalOverload", s.TotalOverload(), c.before.totalOverload())
		for i := range s.Agents {
			c.equal("Load", s.Load[i], c.before.load[i])
			c.equal("Overloaded", s.Overloaded(i), !c.before.fits(i))
			c.near("Overload", s.Overload(i), c.before.overload(i))
			for k, slack := range c.before.slackOf(i) {
				c.equal("Exceeds", s.Exceeds(i, k), slack < 0)
			}
		}
	})
}

func TestPredictedChangesEqualRecomputedOnes(t *testing.T) {
	forEachTrial(t, func(c trial) {
		s, x := c.s, c.x
		change := c.after.total - c.before.total
		c.equal("CostChange", s.CostChange(x), change)
		c.equal("ShiftCost", s.ShiftCost(x.Job, x.From, x.To)+s.ShiftCost(x.Back, x.To, x.From), change)
		c.equal("Fits", s.Fits(x.From, x.Back, x.Job), c.after.fits(x.From))
		c.equal("Admits", s.Admits(x), c.after.fits(x.From) && c.after.fits(x.To))
		c.near("OverloadAfter", s.OverloadAfter(x.To, x.Job, x.Back), c.after.overload(x.To))
		c.near("OverloadChange", s.OverloadChange(x), c.after.totalOverload()-c.before.totalOverload())
		for i := range s.Agents {
			if i != x.From {
				shift := search.Exchange{From: x.From, To: i, Job: x.Job, Back: s.NoJob()}
				want := s.Allows(i, x.Job) && recompute(s.Model, exchanged(s.Agent, shift)).fits(i)
				c.equal("CanTake", s.CanTake(i, x.Job), want)
				c.equal("Admits, of a forbidden pair", s.Admits(shift) && !s.Allows(i, x.Job), false)
			}
		}
	})
}

func TestPredictedFitOfTwoJobsEqualsRecomputedOne(t *testing.T) {
	forEachTrial(t, func(c trial) {
		s, x := c.s, c.x
		for _, job := range append(slices.Clone(s.Members[x.From]), s.NoJob()) {
			for _, back := range append(slices.Clone(s.Members[x.To]), s.NoJob()) {
				second := search.Exchange{From: x.From, To: x.To, Job: job, Back: back}
				if job == x.Job || back == x.Back && back != s.NoJob() || !s.Permits(second) {
					continue
				}
				want := recompute(s.Model, exchanged(s.Agent, x, second)).fits(x.To)
				c.equal("FitsTwo", s.FitsTwo(x.To, [2]int{x.Job, job}, [2]int{x.Back, back}), want)
			}
		}
	})
}

func TestPredictedLoadsEqualRecomputedOnes(t *testing.T) {
	forEachTrial(t, func(c trial) {
		s, x := c.s, c.x
		largest := slices.Max(c.after.load)
		c.equal("LoadAfter", s.LoadAfter(x.To, x.Job, x.Back), c.after.load[x.To])
		c.equal("LargestLoadAfter", s.LargestLoadAfter(x), largest)

		forecast := s.Forecast(x.From, x.To, x.Back)
		_, larger := s.FirstBelow(forecast, []int{x.Job}, search.NoSolution)
		c.equal("the larger load", larger, max(c.after.load[x.From], c.after.load[x.To]))
		c.equal("the largest load", max(larger, s.RankLoads(x.From).LargestWithout(x.To)), largest)

		got, _ := s.FirstBelow(forecast, s.Members[x.From], larger)
		c.equal("FirstBelow", got, slices.IndexFunc(s.Members[x.From], func(job int) bool {
			other := search.Exchange{From: x.From, To: x.To, Job: job, Back: x.Back}
			load := recompute(s.Model, exchanged(s.Agent, other)).load
			return s.Permits(other) && max(load[x.From], load[x.To]) < larger
		}))
	})
}

func TestPredictedPenaltiesEqualRecomputedOnes(t *testing.T) {
	forEachTrial(t, func(c trial) {
		s, x := c.s, c.x
		price := 100 * c.run.Random.Float()
		penalty := s.NewPenalty(price)
		c.near("PenalisedCost", penalty.PenalisedCost(), float64(c.before.total)+price*c.before.totalOverload())
		c.near("Amount", penalty.Amount(), price*c.before.totalOverload())
		c.near("Change", penalty.Change(x), price*(c.after.totalOverload()-c.before.totalOverload()))

		scan := s.NewPenaltyScan()
		scan.Reset(price)
		change := scan.Change(x.To, x.Job, x.Back)
		least := scan.LeastChange(x.To, x.Job, x.Back)
		c.near("the scan's Overload", scan.Overload(x.To), c.before.overload(x.To))
		c.near("the scan's Change", change, price*(c.after.overload(x.To)-c.before.overload(x.To)))
		c.equal("LeastChange ≤ Change", least <= change, true)
		c.equal("LeastChange is tight", s.Resources > 1 || change-least < 1e-5, true)
		c.equal("LeastAdded", scan.LeastAdded(x.To, x.Job), scan.LeastChange(x.To, x.Job, s.NoJob()))
		overloaded := scan.SurelyOverloaded(x.To, least)
		c.equal("SurelyOverloaded, of an agent that fits", overloaded && c.after.fits(x.To), false)
	})
}

func TestPredictedWeightedExcessEqualsRecomputedOne(t *testing.T) {
	var vacancy search.Vacancy
	forEachTrial(t, func(c trial) {
		s, x := c.s, c.x
		weights := make([]float64, len(s.Capacity))
		for at := range weights {
			weights[at] = c.run.Random.Float()
		}
		own := weights[x.To*s.Resources:]
		want := c.after.excess(x.To, own)
		c.near("WeightedExcessAfter", s.WeightedExcessAfter(weights, x.To, x.Job, x.Back), want)
		s.Vacate(&vacancy, weights, x.To, x.Back)
		c.near("AddExcess", vacancy.AddExcess(1, s.DemandIndex(x.To, x.Job)), 1+want)

		worth := 0.0
		for k, slack := range c.before.slackOf(x.To) {
			worth += float64(own[k] * float64(slack))
		}
		c.near("WeightedSlack", s.WeightedSlack(weights, x.To), worth)
	})
}

func TestResizingKeepsTheAccounts(t *testing.T) {
	forEachTrial(t, func(c trial) {
		s, i := c.s, c.x.To
		resource := c.run.Random.Below(s.Resources)
		capacity := s.Capacities(i)[resource]
		s.Resize(i, resource, capacity/2)
		want := recompute(s.Model, s.Agent)
		c.equal("the slack", slices.Equal(s.Slack, want.slack), true)
		c.equal("Feasible", s.Feasible(), slices.Min(want.slack) >= 0)
		s.Resize(i, resource, capacity)
	})
}
