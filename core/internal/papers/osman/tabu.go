package osman

import (
	"slices"

	"gaplab/core/internal/search"
)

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
	NoAspiration  Aspiration = "none"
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

// tabuList is the paper's TABL and ASP. Like the paper it treats "no job" as a job, so a shift has two attributes too.
type tabuList struct {
	Tabu
	m         *search.Model
	iteration int64
	until     []int64
	recorded  []int64
}

func (t Tabu) newList(m *search.Model) *tabuList {
	return &tabuList{Tabu: t, m: m, until: make([]int64, len(m.Cost)), recorded: slices.Repeat([]int64{search.NoSolution}, m.Jobs+1)}
}

func (l *tabuList) forbids(x search.Exchange) bool {
	job, back := l.iteration <= l.until[l.m.Pair(x.To, x.Job)], l.iteration <= l.until[l.m.Pair(x.From, x.Back)]
	if l.Restriction == BothReturn {
		return job && back
	}
	return job || back
}

func (l *tabuList) aspires(x search.Exchange, cost, best int64) bool {
	switch l.Aspiration {
	case BeatsBest:
		return cost < best
	case BeatsRecorded:
		return cost < min(l.recorded[x.Job], l.recorded[x.Back])
	default:
		return false
	}
}

// record notes a move that has led to a solution of the given cost.
func (l *tabuList) record(x search.Exchange, cost int64) {
	until := l.iteration + int64(l.Tenure)
	l.until[l.m.Pair(x.From, x.Job)], l.until[l.m.Pair(x.To, x.Back)] = until, until
	l.recorded[x.Job], l.recorded[x.Back] = cost, cost
}

// Run searches from each start until its patience ends.
func (t Tabu) Run(run *search.Run) {
	f := newFramework(run, t.Restarts.Penalty)
	s, list, idle := f.s, t.newList(run.Model), 0
	moves := newNeighbourhood(run, s)
	admissible := func(x search.Exchange, change int64) bool {
		return !list.forbids(x) || list.aspires(x, s.Total+change, f.searchBest)
	}
	run.Inspect = func() search.State {
		return search.State{
			Gauges: []search.Gauge{{Name: "Iterations without a better solution", Value: float64(max(0, idle))}, {Name: "Restarts", Value: float64(f.restarts)}},
			Table: run.NewTable("Iterations until the job may return to the agent", func(i, j int) float64 {
				return float64(max(0, list.until[run.Pair(i, j)]-list.iteration))
			}),
		}
	}
	endless := run.OpenEnded && t.Restarts.Fruitless == 0
	f.repeat(t.Restarts.Fruitless, func() {
		for idle = 0; (idle < t.Patience || endless) && run.Step(); idle++ {
			list.iteration++
			x, change, found := moves.choose(t.Selection, admissible)
			if !found {
				continue
			}
			wasTabu := list.forbids(x)
			s.Apply(x)
			list.record(x, s.Total)
			if f.visit() {
				idle = -1
			}
			if run.Recording() {
				t.narrate(run, s, x, change, wasTabu)
			}
		}
		list = t.newList(run.Model)
	})
}

func (t Tabu) narrate(run *search.Run, s *search.Solution, x search.Exchange, change int64, wasTabu bool) {
	step, why := "move", t.Selection.describe()
	switch {
	case wasTabu && t.Aspiration == BeatsBest:
		step, why = "aspire", "tabu, but allowed because it beats the best solution of this search"
	case wasTabu:
		step, why = "aspire", "tabu, but allowed because it beats the value noted when it became tabu"
	case change >= 0:
		step, why = "escape", "the least bad move that is not tabu, as none improves"
	}
	run.Narrate(s, step, "%s: %s, %s.", s.Describe(x), s.Signed(change), why)
}
