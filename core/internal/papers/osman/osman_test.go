package osman

import (
	"math"
	"testing"

	"gaplab/core/generate"
	"gaplab/core/internal/search"
	"gaplab/core/internal/testkit"
)

func started(seed uint64) *framework {
	in, _ := generate.Recipe{Type: "c", Agents: 4, Jobs: 16, Seed: seed}.Instance()
	f := newFramework(testkit.NewRun(in, seed), 1)
	f.start()
	return f
}

func TestCoolingFollowsThePapersFormula(t *testing.T) {
	c := newSchedule(10, 2, 30, 5)
	// β₁ = (10 − 2)/((30 + 5√1) × 10 × 2), and T₂ = T₁/(1 + β₁T₁).
	c.cool()
	if math.Abs(c.current-10/(1+10*8.0/700)) > 1e-12 {
		t.Errorf("after one step T = %v", c.current)
	}
	before := c.current
	c.cool()
	if math.Abs(1/c.current-1/before-8/((30+5*math.Sqrt2)*20)) > 1e-12 {
		t.Errorf("after two steps T = %v", c.current)
	}
}

func TestResetHalvesDownToWhereTheBestWasFound(t *testing.T) {
	c := newSchedule(16, 1, 30, 5)
	c.found = 3
	for _, want := range []float64{8, 4, 3, 3} {
		c.reheat()
		if c.current != want {
			t.Errorf("reset to %v, want %v", c.current, want)
		}
	}
}

func TestTabuStatus(t *testing.T) {
	m := started(1).run.Model
	undo := search.Exchange{From: 1, To: 0, Job: 3, Back: 5}
	half := search.Exchange{From: 1, To: 0, Job: 3, Back: 6}
	for restriction, halfIsTabu := range map[Restriction]bool{BothReturn: false, EitherReturns: true} {
		list := Tabu{Restriction: restriction, Tenure: 2}.newList(m)
		list.iteration = 1
		list.record(search.Exchange{From: 0, To: 1, Job: 3, Back: 5}, 100)
		list.iteration = 3
		if !list.forbids(undo) || list.forbids(half) != halfIsTabu {
			t.Errorf("%s: undoing is tabu: %v; half undoing: %v",
				restriction, list.forbids(undo), list.forbids(half))
		}
		list.iteration = 4
		if list.forbids(undo) {
			t.Errorf("%s: still tabu after the tenure", restriction)
		}
	}
}

func TestAspiration(t *testing.T) {
	x := search.Exchange{From: 0, To: 1, Job: 3, Back: 5}
	wanted := map[Aspiration][3]bool{
		BeatsBest:     {true, false, false},
		BeatsRecorded: {true, true, false},
		NoAspiration:  {},
	}
	for aspiration, want := range wanted {
		list := Tabu{Aspiration: aspiration}.newList(started(1).run.Model)
		list.record(x, 100)
		got := [3]bool{list.aspires(x, 89, 90), list.aspires(x, 95, 90), list.aspires(x, 100, 90)}
		if got != want {
			t.Errorf("%s: got %v, want %v", aspiration, got, want)
		}
	}
}

func TestAPassVisitsEveryFeasibleExchangeOnce(t *testing.T) {
	for seed := range uint64(30) {
		f := started(seed)
		s := f.s
		want, got := 0, 0
		for job, from := range s.Agent {
			for to := range s.Agents {
				if to != from && s.Admits(search.Exchange{From: from, To: to, Job: job, Back: s.NoJob()}) {
					want++
				}
			}
			for back, to := range s.Agent[:job] {
				if to != from && s.Admits(search.Exchange{From: from, To: to, Job: job, Back: back}) {
					want++
				}
			}
		}
		moves := newNeighbourhood(f.run, s)
		moves.beginPass()
		for _, ok := moves.next(); ok; _, ok = moves.next() {
			got++
		}
		if got != want {
			t.Fatalf("seed %d: %d moves, want %d", seed, got, want)
		}
	}
}

func TestDoubleExchangesCostWhatTheyPredict(t *testing.T) {
	made := 0
	for seed := range uint64(30) {
		f := started(seed)
		d := Descent{Lambda: 2, Selection: BestAdmissible}
		order := []int{0, 1, 2, 3}
		want := f.s.Total + chooseDoubleExchange(f.run, f.s, order, d.Selection).change()
		if d.improveByDoubleExchange(f, order) {
			made++
		}
		if f.s.Objective(f.s.Agent) != want || made > 0 && !f.s.Feasible() && f.run.Best.Agents != nil {
			t.Fatalf("seed %d: the cost is %d, want %d", seed, f.s.Total, want)
		}
	}
	if made == 0 {
		t.Error("no exchange was made")
	}
}
