package tables

import (
	"cmp"
	"fmt"
	"slices"

	"gaplab/core/format/internal/assemble"
	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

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
func (l *layout) pairPieces() ([]*assemble.Piece, error) {
	index, err := l.indexPairs()
	if err != nil {
		return nil, err
	}
	if l.table.Values != nil {
		return []*assemble.Piece{l.listedPairs(index)}, nil
	}
	var pieces []*assemble.Piece
	for _, c := range l.open {
		p := l.pairMatrix(index, c)
		if axis := p.Role.ListAxis(); axis != heading.NoAxis {
			p, err = collapse(p, axis)
		} else {
			p = l.collapseHinted(p, c)
		}
		if err != nil {
			return nil, err
		}
		pieces = append(pieces, p)
	}
	return pieces, nil
}

// listedPairs reads a block that only lists pairs, such as the conflicts of a review system, as a table of flags.
func (l *layout) listedPairs(index *pairIndex) *assemble.Piece {
	p := l.pairMatrix(index, l.agentColumn)
	p.Meaning, p.Title, p.Source, p.Fixed = heading.Interpret(l.title), l.title, l.table.Values, false
	p.TakeGivenRole()
	p.Partial = p.Form == heading.Conflicts
	if !p.Role.Holds(gap.FlagValue) {
		p.Role = heading.Total
		p.Source.Doubt()
	}
	p.Text = func(i, j int) string {
		if *index.row(i, j) == none {
			return "0"
		}
		return "1"
	}
	return p
}

// collapse turns a matrix into a list along an axis. If it is not known which side that is, either will do.
func collapse(p *assemble.Piece, axis heading.Axis) (*assemble.Piece, error) {
	if axis == heading.Jobs {
		p = p.Transposed()
	}
	list, err := collapseRows(p)
	if err != nil && p.RowAxis == heading.NoAxis {
		if other, err := collapseRows(p.Transposed()); err == nil {
			return other, nil
		}
	}
	return list, err
}

// collapseHinted returns column c as a list, if its title hints at one and its values bear that out.
func (l *layout) collapseHinted(p *assemble.Piece, c int) *assemble.Piece {
	holdsValues := func(other int) bool {
		role := heading.Interpret(l.heading(other)).Role
		return other != c && (role == heading.Unknown || role.IsCostOrProfit())
	}
	if p.Hint == heading.NoHint || p.Hint == heading.Opening && !slices.ContainsFunc(l.open, holdsValues) {
		return p
	}
	if list, err := collapse(p, p.Hint.Axis()); err == nil {
		return list
	}
	return p
}

// pairMatrix returns a column as a matrix.
func (l *layout) pairMatrix(index *pairIndex, c int) *assemble.Piece {
	p := &assemble.Piece{
		Meaning:     heading.Interpret(l.heading(c)),
		Title:       l.heading(c),
		Rows:        len(index.agents),
		Columns:     len(index.jobs),
		RowNames:    index.agents,
		ColumnNames: index.jobs,
		Corner:      l.heading(l.agentColumn),
	}
	p.Source, p.RowKey, p.ColumnKey = l.columnPart(c), l.columnPart(l.agentColumn), l.columnPart(l.jobColumn)
	p.RowAxis = p.RowKey.Role.Axis()
	// The title above is that of the only column of values, if that has none that is known.
	if above := heading.Interpret(l.title); p.Role == heading.Unknown && len(l.open) == 1 && above.Role.MayBeMain() {
		p.Meaning, p.Title = above, cmp.Or(p.Title, l.title)
	}
	p.Text = func(i, j int) string {
		if r := *index.row(i, j); r != none {
			return l.sheet.cell(int(r), c)
		}
		return ""
	}
	p.Place = func(i, j int) string { return l.sheet.place(max(int(*index.row(i, j)), l.rows[0]), c) }
	p.TakeGivenRole()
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
