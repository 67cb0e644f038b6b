package assemble

import (
	"cmp"
	"slices"

	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// side says along which side of the main table something runs. Sides are added up as votes, and negated for the other.
type side int

const (
	alongColumns side = -1
	eitherSide   side = 0
	alongRows    side = 1
)

// orient transposes the main table if its rows are jobs.
func (a *assembler) orient(pieces []*Piece) error {
	main := a.main
	agents := a.agentsSide(pieces)
	if agents == eitherSide {
		alone := len(pieces) == 1
		// With one job each, a square table has the same answer either way round.
		symmetric := main.Rows == main.Columns && (main.Rows <= 1 || alone && a.Answers["max-jobs"] == "1")
		switch {
		case symmetric && a.Answers["max-jobs"] != "":
		case a.isRanked():
			agents = -choosersSide(main)
		case alone && a.Answers["max-jobs"] == "" && !a.hasEnteredCapacities() && a.givenObjective() != gap.MinMaxLoad:
			return jobLimitQuestion(main)
		case !symmetric:
			return rowsQuestion(main)
		}
	}
	a.transposed = agents < eitherSide
	if a.transposed {
		a.main = main.Transposed()
	}
	return nil
}

func rowsQuestion(main *Piece) error {
	main.RowKey.Doubt()
	return &reading.Question{
		Text:    "Are the rows" + examples(main.RowNames) + " of " + main.String() + " agents or jobs?",
		Setting: "rows",
		Choices: []reading.Choice{{Value: "agents", Label: "Rows are agents"}, {Value: "jobs", Label: "Rows are jobs"}},
	}
}

// agentsSide returns the side of the main table that has the agents, by the surest sign that there is.
func (a *assembler) agentsSide(pieces []*Piece) side {
	main := a.main
	if a.spread {
		return alongRows
	}
	if fixed := sideIfRowsAre(main.fixedAxis()); fixed != eitherSide {
		return fixed
	}
	switch cmp.Or(a.Answers["rows"], a.RowsAre) {
	case "agents":
		return alongRows
	case "jobs":
		return alongColumns
	}
	found := cmp.Or(
		a.votedSide(pieces, (*Piece).fixedAxis),
		a.listsSide(pieces, func(role heading.Role) bool { return role.ListAxis() == heading.Agents }),
		a.writtenSide(pieces),
		sideIfRowsAre(main.RowAxis),
		sideIfRowsAre(namesAxis(main.RowNames))-sideIfRowsAre(namesAxis(main.ColumnNames)),
		-a.listsSide(pieces, func(role heading.Role) bool { return role.ListAxis() == heading.Jobs }),
		a.hintedSide(pieces),
		-a.listsSide(pieces, func(role heading.Role) bool { return role == heading.Demand }),
	)
	// Beside two matrices, a list without a title holds the capacities.
	isSecondMatrix := func(p *Piece) bool { return p != main && p.cells() == main.cells() }
	if found == eitherSide && slices.ContainsFunc(pieces, isSecondMatrix) {
		found = a.listsSide(pieces, func(role heading.Role) bool { return role == heading.Unknown })
	}
	return cmp.Or(found, a.votedSide(pieces, func(p *Piece) heading.Axis { return p.RowAxis }))
}

// votedSide adds up the sides that have agents, by what the rows of the other tables are said to be.
func (a *assembler) votedSide(pieces []*Piece, rowsAre func(*Piece) heading.Axis) side {
	votes := eitherSide
	for _, p := range pieces {
		if p != a.main && (p.Rows > 1 || p.Columns == 1) {
			votes += sideIfRowsAre(rowsAre(p)) * p.sideOf(a.main)
		}
	}
	return votes
}

// writtenSide knows the project's own files, whose lists by agent repeat the names of the rows.
// That decides where the jobs have the same names as the agents.
func (a *assembler) writtenSide(pieces []*Piece) side {
	repeatsRows := func(p *Piece) bool {
		return p.Role.ListAxis() == heading.Agents && p.RowNames != nil && slices.Equal(p.RowNames, a.main.RowNames)
	}
	if a.HasVersion && slices.ContainsFunc(pieces, repeatsRows) {
		return alongRows
	}
	return eitherSide
}

// listsSide adds up the sides along which the lists of some roles run.
func (a *assembler) listsSide(pieces []*Piece, counts func(heading.Role) bool) side {
	votes := eitherSide
	for _, p := range pieces {
		if p != a.main && counts(p.Role) && p.isLine() {
			votes += p.sideOf(a.main)
		}
	}
	return votes
}

// hintedSide adds up the sides along which minimums and opening costs run.
func (a *assembler) hintedSide(pieces []*Piece) side {
	votes := eitherSide
	for _, p := range pieces {
		if p != a.main && p.leansToAgents() {
			votes += p.sideOf(a.main)
		}
	}
	return votes
}

func sideIfRowsAre(axis heading.Axis) side {
	switch axis {
	case heading.Agents:
		return alongRows
	case heading.Jobs:
		return alongColumns
	}
	return eitherSide
}

// namesAxis returns what names such as "Worker 1" and "Task A" stand for.
func namesAxis(names []string) heading.Axis {
	if len(names) == 0 {
		return heading.NoAxis
	}
	first := heading.Interpret(names[0]).Axis
	if first != heading.Interpret(names[len(names)-1]).Axis {
		return heading.NoAxis
	}
	return first
}

// sideOf returns the side of a table along which a list runs: by its length, or failing that by its names.
func (p *Piece) sideOf(table *Piece) side {
	p = p.upright()
	fitsRows := p.Rows == table.Rows
	fitsColumns := p.Rows == table.Columns
	switch {
	case fitsRows == fitsColumns:
		return side(cmp.Compare(sharedNames(p.RowNames, table.RowNames), sharedNames(p.RowNames, table.ColumnNames)))
	case p.Rows == 1 && p.RowNames == nil:
		// One value holds for all, on either side.
		return eitherSide
	case fitsRows:
		return alongRows
	}
	return alongColumns
}
