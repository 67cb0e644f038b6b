package tables

import (
	"fmt"
	"slices"

	"gaplab/core/format/internal/assemble"
	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// findPairColumns looks in the header for a column of agents and one of jobs.
func (b *block) findPairColumns() {
	b.agentColumn = none
	b.jobColumn = none
	for _, c := range b.columns {
		switch label := heading.Label(b.heading(c)); {
		case label.Role != heading.Unknown, heading.LimitsPeople(b.heading(c)):
		case label.Axis == heading.Agents && b.agentColumn == none:
			b.agentColumn = c
		case label.Axis == heading.Jobs && b.jobColumn == none:
			b.jobColumn = c
		}
	}
	b.ofPairs = b.agentColumn != none && b.jobColumn != none
}

// countsAgents reports whether what looks like a list of pairs has a number of agents for each job,
// as one headed "Paper, Reviewers" does.
func (b *block) countsAgents() bool {
	isNoNumber := func(r int) bool { return !cell.IsNumber(b.sheet.cell(r, b.agentColumn)) }
	if b.jobColumn != b.columns[0] || !heading.IsPlural(b.heading(b.agentColumn)) ||
		heading.IsPlural(b.heading(b.jobColumn)) || slices.ContainsFunc(b.rows, isNoNumber) {
		return false
	}
	jobs, _ := b.distinct(b.jobColumn)
	return len(jobs) == len(b.rows)
}

// distinct returns a column's names in order of appearance, and each row's place among them.
func (b *block) distinct(c int) (names []string, placeOf []int) {
	places := map[string]int{}
	placeOf = make([]int, len(b.rows))
	for at, r := range b.rows {
		name := b.sheet.cell(r, c)
		key := cell.Fold(name)
		place, seen := places[key]
		if !seen {
			place = len(names)
			places[key] = place
			names = append(names, name)
		}
		placeOf[at] = place
	}
	return names, placeOf
}

// pairIndex finds the rows of a block with one row per pair.
type pairIndex struct {
	agents, jobs []string
	// rows holds each pair's row of the sheet, or none, by agent and then by job.
	rows []int32
}

func (x *pairIndex) row(i, j int) *int32 { return &x.rows[i*len(x.jobs)+j] }

func (b *block) indexPairs() (*pairIndex, error) {
	s := b.sheet
	agents, agentOf := b.distinct(b.agentColumn)
	jobs, jobOf := b.distinct(b.jobColumn)
	if err := gap.CheckSize(len(agents), len(jobs), 1); err != nil {
		return nil, err
	}
	index := &pairIndex{agents: agents, jobs: jobs, rows: slices.Repeat([]int32{none}, len(agents)*len(jobs))}
	for at, r := range b.rows {
		agent := s.cell(r, b.agentColumn)
		job := s.cell(r, b.jobColumn)
		if agent == "" || job == "" {
			place := s.place(r, min(b.agentColumn, b.jobColumn))
			return nil, fmt.Errorf("%s: the row needs both an agent and a job", place)
		}
		row := index.row(agentOf[at], jobOf[at])
		if *row != none {
			return nil, fmt.Errorf("%s: %s with %s is listed twice, first at %s",
				s.place(r, b.agentColumn), reading.Quote(agent), reading.Quote(job), s.place(int(*row), b.agentColumn))
		}
		*row = int32(r)
	}
	return index, nil
}

// pairPieces reads a block with one row per pair. A pair without a row is empty in every matrix.
func (b *block) pairPieces() ([]*assemble.Piece, error) {
	index, err := b.indexPairs()
	if err != nil {
		return nil, err
	}
	var pieces []*assemble.Piece
	for _, c := range b.columns {
		if c == b.agentColumn || c == b.jobColumn {
			continue
		}
		p := b.pairMatrix(index, c)
		switch p.Role.ListAxis() {
		case heading.Agents:
			p, err = collapseRows(p)
		case heading.Jobs:
			p, err = collapseRows(p.Transposed())
		default:
			p = b.collapseHinted(p, c)
		}
		if err != nil {
			return nil, err
		}
		pieces = append(pieces, p)
	}
	return pieces, nil
}

// collapseHinted returns column c as a list, if its title hints at one and its values bear that out.
func (b *block) collapseHinted(p *assemble.Piece, c int) *assemble.Piece {
	holdsValues := func(other int) bool {
		role := heading.Interpret(b.heading(other)).Role
		return other != c && other != b.agentColumn && other != b.jobColumn &&
			(role == heading.Unknown || role.IsCostOrProfit())
	}
	if p.Hint == heading.NoHint || p.Hint == heading.Opening && !slices.ContainsFunc(b.columns, holdsValues) {
		return p
	}
	matrix := p
	if p.Hint.Axis() == heading.Jobs {
		matrix = p.Transposed()
	}
	if list, err := collapseRows(matrix); err == nil {
		return list
	}
	return p
}

// pairMatrix returns a column as a matrix. One of text with no known title is marked to be left aside.
func (b *block) pairMatrix(index *pairIndex, c int) *assemble.Piece {
	p := &assemble.Piece{
		Meaning:     heading.Interpret(b.heading(c)),
		Title:       b.heading(c),
		Rows:        len(index.agents),
		Columns:     len(index.jobs),
		RowNames:    index.agents,
		ColumnNames: index.jobs,
		RowAxis:     heading.Agents,
		Corner:      b.heading(b.agentColumn),
	}
	p.Text = func(i, j int) string {
		if r := *index.row(i, j); r != none {
			return b.sheet.cell(int(r), c)
		}
		return ""
	}
	p.Place = func(i, j int) string { return b.sheet.place(max(int(*index.row(i, j)), b.rows[0]), c) }
	if p.Role == heading.Unknown && cell.IsText(b.sheet.cell(b.rows[0], c)) {
		p.Role = heading.Total
	}
	return p
}

// collapseRows turns a matrix that repeats one value along each row into a list.
func collapseRows(p *assemble.Piece) (*assemble.Piece, error) {
	// source holds the column of each row's first value.
	source := make([]int, p.Rows)
	for r := range source {
		for c := range p.Columns {
			first := p.Text(r, source[r])
			text := p.Text(r, c)
			if first == "" {
				source[r] = c
			} else if text != "" && text != first && !cell.SameNumber(first, text) {
				return nil, fmt.Errorf("%s: %s of %s is %s here but %s at %s",
					p.Place(r, c), reading.Quote(p.Title), reading.Quote(p.RowNames[r]),
					reading.Quote(text), reading.Quote(first), p.Place(r, source[r]))
			}
		}
	}
	list := *p
	list.Columns = 1
	list.ColumnNames = nil
	list.List = true
	list.Text = func(r, _ int) string { return p.Text(r, source[r]) }
	list.Place = func(r, _ int) string { return p.Place(r, source[r]) }
	return &list, nil
}
