package auto

import (
	"slices"

	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/branch"
)

// openingSearch solves a model whose agents may close as many models whose agents may not: one for each choice of open
// agents that the bounds leave. Those are often plain, and so get all that the solver for plain models can do.
type openingSearch struct {
	run        *search.Run
	heuristics bool
	choices    *branch.Openings
	// choosingWork is what finding the choices has taken.
	choosingWork int64
	parts        []*part
	mostParts    int
}

// part is the search of one choice of open agents.
type part struct {
	run    *search.Run
	solver Solver
	// agents lists the whole model's agent for each of the part's.
	agents []int
	// opening is the sum of their opening costs, and bound includes it.
	opening, bound int64
}

// suitsOpeningSearch reports whether agents may close, and none gains by opening.
// A part could not tell that such an agent needs a job to be open.
func suitsOpeningSearch(m *search.Model) bool {
	least := slices.Min(m.Rules.Opening)
	return least >= 0 && least != search.AlwaysOpen
}

// newOpeningSearch begins with a guess at the open agents, which gives a good answer before the tree has any.
func newOpeningSearch(run *search.Run, root *branch.Root, heuristics bool) *openingSearch {
	s := &openingSearch{run: run, heuristics: heuristics, choices: branch.NewOpenings(root), mostParts: mostParts}
	if root.IsLarge() {
		s.mostParts = mostLargeParts
	}
	s.addPart(root.GuessChoice())
	return s
}

func (s *openingSearch) advance() {
	run := s.run
	if next := s.mostPromising(); next != nil {
		s.advancePart(next)
	} else {
		before := run.Work
		choice := s.choices.Advance()
		s.choosingWork += run.Work - before
		s.addPart(choice)
	}
	s.parts = slices.DeleteFunc(s.parts, func(p *part) bool { return p.bound >= run.Best.Cost })
	bound := s.choices.Bound()
	for _, p := range s.parts {
		bound = min(bound, p.bound)
	}
	if !run.Stopped() {
		run.Raise(bound)
	}
}

// mostPromising returns the part that has had the least work for the square of its room below the incumbent,
// or nil if that goes for the choices still to come.
func (s *openingSearch) mostPromising() *part {
	best := float64(s.run.Best.Cost)
	merit := func(bound, work int64) float64 {
		room := best - float64(bound)
		return room * room / float64(work+partHeadStart)
	}
	var next *part
	highest := -1.0
	if bound := s.choices.Bound(); len(s.parts) < s.mostParts && bound < s.run.Best.Cost {
		highest = merit(bound, s.choosingWork)
	}
	for _, p := range s.parts {
		if m := merit(p.bound, p.run.Work); m > highest {
			next, highest = p, m
		}
	}
	return next
}

func (s *openingSearch) addPart(choice *branch.Choice) {
	if choice == nil {
		return
	}
	run := s.run
	p := &part{bound: choice.Bound}
	for i, state := range choice.States {
		if state == 1 {
			p.agents = append(p.agents, i)
			if run.MayClose(i) {
				p.opening += run.Rules.Opening[i]
			}
		}
	}
	model := run.WithOpenAgents(p.agents)
	run.Poll(greedyWork(len(model.Demand)))
	if model.HasHomelessJob() {
		return
	}
	p.run = run.Sub(model)
	p.solver = choose(p.run, s.heuristics)
	s.parts = append(s.parts, p)
}

func (s *openingSearch) advancePart(p *part) {
	run := s.run
	before := p.run.Best.Cost
	p.solver.Advance()
	best := p.run.Best
	if best.Cost < before {
		agents := make([]int, len(best.Agents))
		for place, i := range best.Agents {
			agents[place] = p.agents[i]
		}
		if run.Offer(agents, run.Objective(agents)) && run.Recording() {
			run.NarrateBest("open", "With one choice of open agents, the search finds an assignment worth %s.",
				run.Amount(run.Best.Cost).Grouped())
		}
	}
	if best.Bound == search.NoSolution {
		p.bound = search.NoSolution
	} else if best.Bound != search.NoBound {
		p.bound = max(p.bound, best.Bound+p.opening)
	}
}
