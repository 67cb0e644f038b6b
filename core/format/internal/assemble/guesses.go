package assemble

import (
	"errors"
	"fmt"
	"slices"

	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/mapping"
	"gaplab/core/format/internal/reading"
)

// checkGuesses looks at the demands and capacities that only their shape has made so.
// One that completes a resource stands, as a doubt. Any other is asked about.
func (a *assembler) checkGuesses() error {
	demands, capacities := a.byRole[heading.Demand], a.byRole[heading.Capacity]
	partners, spare := pairUp(demands, capacities)
	// Ranks and lists of values come with many columns that have no bearing on the problem.
	isWary := a.isRanked() || a.spread
	for _, p := range spare {
		if isGuess(p) && (len(demands) > 0 || a.Answers["capacity-of"] == "") {
			return a.roleQuestion(p)
		}
	}
	for k, demand := range demands {
		capacity := partners[k]
		switch {
		case capacity == nil && isGuess(demand) && len(a.byRole[minimumRole]) == 0:
			return a.roleQuestion(demand)
		case capacity != nil && demand.Resource != "" && demand.isOfResource(capacity):
			continue
		}
		for _, p := range []*Piece{demand, capacity} {
			switch {
			case p == nil || !isGuess(p):
			case isWary:
				return a.roleQuestion(p)
			default:
				a.doubtRole(p)
			}
		}
	}
	return nil
}

// isGuess reports whether nothing speaks for a piece's role, not even a word in its title.
func isGuess(p *Piece) bool {
	role := heading.Interpret(p.listTitle()).Role
	return p.guessed && p.Source != nil && role != heading.Demand && role != heading.Capacity
}

// describe names a piece so that its owner knows it: by its title, its place and its first values.
func describe(p *Piece) string {
	const shown = 4
	line := p.upright()
	var values []string
	for r := 0; r < line.Rows && len(values) < shown; r++ {
		if text := line.Text(r, 0); text != "" {
			values = append(values, text)
		}
	}
	kind := "table"
	switch p.Source.Kind {
	case mapping.Column:
		kind = "column"
	case mapping.Row:
		kind = "row"
	}
	if title := p.listTitle(); title != "" {
		kind += " " + reading.Quote(title)
	}
	return fmt.Sprintf("%s%s at %s", kind, examples(values), p.Place(0, 0))
}

// likelyRoles returns what a piece could be, by its shape.
func (a *assembler) likelyRoles(p *Piece) []mapping.Role {
	switch along := p.sideOf(a.main); {
	case !p.isLine():
		return []mapping.Role{mapping.Size, mapping.Allowed, mapping.Conflict, mapping.Aside}
	case along == alongRows:
		return []mapping.Role{mapping.Capacity, mapping.MaxJobs, mapping.Minimum, mapping.OpeningCost, mapping.Aside}
	case along == alongColumns:
		return []mapping.Role{mapping.Size, mapping.AgentsNeeded, mapping.UnassignedCost, mapping.Aside}
	}
	return []mapping.Role{mapping.Capacity, mapping.Size, mapping.Aside}
}

func (a *assembler) roleQuestion(p *Piece) error {
	if p.Source == nil {
		return fmt.Errorf(`%s does not say what it holds: give it a title such as "Demand" or "Capacity"`, p)
	}
	p.Source.Propose(mapping.Unexplained)
	return mapping.Ask(p.Source, "What does the "+describe(p)+" hold?", a.likelyRoles(p)...)
}

func (a *assembler) doubtRole(p *Piece) {
	held := "capacities"
	if p.Role == heading.Demand {
		held = "sizes"
	}
	text := fmt.Sprintf("The %s is taken to hold %s, since nothing else does. Is that right?", describe(p), held)
	roles := append([]mapping.Role{mapping.Holding(p.Meaning)}, a.likelyRoles(p)...)
	a.Doubts = append(a.Doubts, mapping.Ask(p.Source, text, roles...))
}

// settleSuspects turns to the rows and columns that may be no agent or job. What is lacking may be among them,
// so they are asked about before anything else. If the reading ended with no question, they are doubts.
func (a *assembler) settleSuspects(pieces []*Piece, outcome error) error {
	question, asked := errors.AsType[*reading.Question](outcome)
	isAboutLimits := asked && slices.Contains([]string{"max-jobs", "capacity", "capacity-of", "rows"}, question.Setting)
	for _, p := range pieces {
		for _, suspect := range p.Suspects {
			suspect.Source.Doubt()
			others := []mapping.Role{mapping.Capacity, mapping.Size, mapping.MaxJobs, mapping.Aside}
			switch {
			case isAboutLimits:
				text := "The " + describe(suspect) + " is unlike the others. What does it hold?"
				return mapping.Ask(suspect.Source, text, append(others, mapping.Grid)...)
			case outcome == nil:
				text := "The " + describe(suspect) + " is unlike the others, but is read as an agent or job. Is it one?"
				roles := slices.Insert(others, 0, mapping.Grid)
				a.Doubts = append(a.Doubts, mapping.Ask(suspect.Source, text, roles...))
			}
		}
	}
	return outcome
}
