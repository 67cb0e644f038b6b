package osman

import "gaplab/core/internal/search"

// Restriction says when a move is tabu.
type Restriction string

// The restrictions of section 3.3.
const (
	// BothReturn (R1) forbids a move that sends both jobs back to agents they lately left.
	BothReturn Restriction = "R1"
	// EitherReturns (R2) forbids a move that sends either back.
	EitherReturns Restriction = "R2"
)

// Aspiration says when a tabu move is allowed after all.
type Aspiration string

// The aspiration criteria of section 3.3.
const (
	// BeatsBest (A1) allows a move to the best solution since the last start.
	BeatsBest Aspiration = "A1"
	// BeatsRecorded (A2) allows a move that beats the cost noted when its jobs last became tabu.
	BeatsRecorded Aspiration = "A2"
	// NoAspiration allows none.
	NoAspiration Aspiration = "none"
)

// Tabu is the tabu search of section 3.3.
type Tabu struct {
	Selection   Selection
	Restriction Restriction
	Aspiration  Aspiration
	// Tenure is how many iterations a return stays tabu.
	Tenure int
	// Patience is MAXI: how many iterations may pass without a better solution.
	Patience int
	Restarts Restarts
}

// tabuSearch is one run of Tabu.
type tabuSearch struct {
	Tabu
	*framework
	moves *neighbourhood
	list  *tabuList
	// idle counts the iterations since the best solution of this search.
	idle int
}

// Run searches from each start until its patience ends.
func (t Tabu) Run(run *search.Run) {
	f := newFramework(run, t.Restarts.Penalty)
	ts := &tabuSearch{Tabu: t, framework: f, moves: newNeighbourhood(run, f.s), list: t.newList(run.Model)}
	run.Inspect = ts.state
	f.repeat(t.Restarts.Fruitless, ts.search)
}

func (t *tabuSearch) search() {
	run, s, list := t.run, t.s, t.list
	admissible := func(x search.Exchange, change int64) bool {
		return !list.forbids(x) || list.aspires(x, s.Total+change, t.searchBest)
	}
	// With no restarts to spend a limit on, the one search takes it all.
	endless := run.OpenEnded && t.Restarts.Fruitless == 0
	t.idle = 0
	for (t.idle < t.Patience || endless) && run.Step() {
		list.iteration++
		m, found := t.moves.choose(t.Selection, admissible)
		improved := found && t.makeMove(m)
		if !improved {
			t.idle++
		}
	}
	t.list = t.newList(run.Model)
}

// makeMove reports whether the move gives the best solution of this search.
func (t *tabuSearch) makeMove(m move) bool {
	wasTabu := t.list.forbids(m.Exchange)
	t.s.Apply(m.Exchange)
	t.list.record(m.Exchange, t.s.Total)
	improved := t.visit()
	if improved {
		t.idle = 0
	}
	if t.run.Recording() {
		step, why := t.explain(m, wasTabu)
		t.run.Narrate(t.s, step, "%s: %s, %s.", t.s.Describe(m.Exchange), t.s.Signed(m.change), why)
	}
	return improved
}

func (t Tabu) explain(m move, wasTabu bool) (step, why string) {
	switch {
	case wasTabu && t.Aspiration == BeatsBest:
		return "aspire", "tabu, but allowed because it beats the best solution of this search"
	case wasTabu:
		return "aspire", "tabu, but allowed because it beats the value noted when it became tabu"
	case m.change >= 0:
		return "escape", "the least bad move that is not tabu, as none improves"
	}
	return "move", t.Selection.describe()
}

func (t *tabuSearch) state() search.State {
	return search.State{
		Gauges: []search.Gauge{
			{Name: "Iterations without a better solution", Value: float64(t.idle)},
			{Name: "Restarts", Value: float64(t.restarts)},
		},
		Table: t.s.NewTable("Iterations until the job may return to the agent", t.list.iterationsLeft),
	}
}
