package assemble

import (
	"fmt"
	"slices"
	"strings"

	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// isOpeningList reports whether a piece is titled as opening costs, and is not the one table of costs.
func isOpeningList(p *Piece, pieces []*Piece) bool {
	isLarger := func(other *Piece) bool { return other.Role.MayBeMain() && other.cells() > p.cells() }
	return p.Hint == heading.Opening && (p.List || p.isLine() && slices.ContainsFunc(pieces, isLarger))
}

// leansToAgents reports whether a piece's title or columns call for a list by agent, and its corner does not deny that.
func (p *Piece) leansToAgents() bool {
	isHinted := func(name string) bool {
		hint, _ := heading.AsListByAgent(name)
		return hint != heading.NoHint
	}
	hasHintedColumn := p.Role == heading.Unknown && p.Columns <= gap.MaxResources &&
		slices.ContainsFunc(p.ColumnNames, isHinted)
	isHintedList := p.Hint.Axis() == heading.Agents && p.isLine()
	return p.RowAxis != heading.Jobs && (isHintedList || hasHintedColumn)
}

// takePlaces makes capacities of a list such as "Seats", unless those may be what each job needs of other capacities.
func takePlaces(pieces []*Piece) {
	places := filter(pieces, func(p *Piece) bool { return p.Form == heading.Places && p.isLine() })
	isCapacity := func(p *Piece) bool { return p.Role == heading.Capacity }
	if len(places) == 1 && !slices.ContainsFunc(pieces, isCapacity) {
		places[0].Role = heading.Capacity
		*places[0] = *places[0].Lists()[0]
	}
}

// takeFromCapacities moves minimums and opening costs out of the lists that have been taken for capacities.
func (a *assembler) takeFromCapacities() {
	lists := a.byRole[heading.Capacity]
	var capacities []*Piece
	for _, p := range lists {
		switch hint, resource := heading.AsListByAgent(p.Title); {
		case p.Fixed:
			capacities = append(capacities, p)
		case hint == heading.Opening && !p.Sure:
			a.file(p, openingRole)
		case hint == heading.Least:
			p.Resource = resource
			a.file(p, minimumRole)
		case p.Hint == heading.Least && p.Sure, !a.HasVersion && hasMaxTwin(p, lists):
			a.file(p, minimumRole)
		default:
			capacities = append(capacities, p)
		}
	}
	a.byRole[heading.Capacity] = capacities
}

// hasMaxTwin reports whether a title has a "min" where another has "max". It is then not minutes.
func hasMaxTwin(p *Piece, lists []*Piece) bool {
	isTwin := func(other *Piece) bool { return strings.EqualFold(other.Title, heading.Twin(p.Title)) }
	return strings.Contains(strings.ToLower(p.Title), "min") && slices.ContainsFunc(lists, isTwin)
}

// takeHeadcounts moves the numbers of agents out of the lists that have been taken for sizes.
// "People needed" stays a size if there are capacities for it, unless the agents themselves are called people.
func (a *assembler) takeHeadcounts(pieces []*Piece) error {
	lists := a.byRole[heading.Demand]
	hasCapacities := len(a.byRole[heading.Capacity]) >= len(lists)
	agentsAreCalled := "agent reviewer review referee " + a.calledBy(pieces, alongRows)
	var demands []*Piece
	for _, p := range lists {
		title := p.listTitle()
		isList := p.List || p.Hint == heading.Headcount && p.cells() == 1
		switch {
		case !isList || p.Fixed || p == a.main || p.Hint != heading.Headcount && !heading.CountsPeople(title):
			demands = append(demands, p)
		case hasCapacities && !heading.SharesNoun(title, agentsAreCalled):
			p.guessed = false
			p.Source.Doubt()
			a.Notes.Add(`%s is taken to be each job's size, which the capacities limit. `+
				`If it counts different agents, call it "Agents needed".`, p)
			demands = append(demands, p)
		case heading.LimitsPeople(title):
			return fmt.Errorf(`%s at %s is an upper limit, but a job needs an exact number of agents: `+
				`give that as "Agents needed", with an "Unassigned cost" if places may stay empty`,
				reading.Quote(title), p.Place(0, 0))
		default:
			a.file(p, teamsRole)
		}
	}
	a.byRole[heading.Demand] = demands
	return nil
}

// calledBy returns the corners of the tables whose rows run along one side of the main table, and its first name there.
func (a *assembler) calledBy(pieces []*Piece, along side) string {
	names := a.main.RowNames
	if along == alongColumns {
		names = a.main.ColumnNames
	}
	words := slices.Clone(names[:min(1, len(names))])
	for _, p := range pieces {
		if p.Corner != "" && sharedNames(p.RowNames, names) > 0 {
			words = append(words, p.Corner)
		}
	}
	return strings.Join(words, " ")
}
