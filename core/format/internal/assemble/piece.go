package assemble

import (
	"cmp"
	"errors"
	"fmt"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/mapping"
	"gaplab/core/format/internal/reading"
)

// Piece is a matrix, a list or one value, with one role. A list has one column.
type Piece struct {
	heading.Meaning
	// Title is what to call it.
	Title         string
	Rows, Columns int
	// RowNames and ColumnNames are nil where there are none.
	RowNames, ColumnNames []string
	List                  bool
	// RowAxis is what the rows stand for, if the piece says so.
	RowAxis heading.Axis
	// Corner is the cell over the rows' names.
	Corner string
	// Text returns a cell, and Place says where it stands in the file.
	Text, Place func(r, c int) string

	Origin
	// Fixed means that the user or a model has given the role, so that neither title nor shape changes it.
	Fixed bool
	// Slot is the number of the resource that the user has given it to, or 0.
	Slot int
	// Open means that the columns are the options that somebody chose, and a list may name more.
	Open bool
	// Partial means that it need not name every agent and job.
	Partial bool
	// Suspects are rows and columns at its edges that look like lists with titles that are not known.
	Suspects []*Piece
	// guessed means that nothing but its shape has given it its role.
	guessed bool
}

// Origin holds the parts of the mapping that a piece is made of. Any may be nil.
type Origin struct {
	// Source has the piece's role.
	Source *mapping.Part
	// RowKey and ColumnKey say whether its rows and its columns are agents or jobs.
	RowKey, ColumnKey *mapping.Part
	// RowSource and ColumnSource return the part for one row or column.
	RowSource, ColumnSource func(at int) *mapping.Part
}

// TakeGivenRole replaces the piece's meaning if its source has a fixed one.
func (p *Piece) TakeGivenRole() {
	if !p.Source.IsFixed() {
		return
	}
	p.Fixed = true
	if given := p.Source.Role.Meaning(); p.Source.Given && given.Role != heading.Unknown {
		if p.Role == heading.Unknown {
			p.Resource = p.Title
		}
		given.Resource = p.Resource
		p.Meaning = given
		_, p.Slot = p.Source.Role.Split()
	}
}

// publish shows the piece's role in the mapping.
func (p *Piece) publish() { p.Source.Propose(mapping.Holding(p.Meaning)) }

// fixedAxis returns what the rows are known to stand for, if anything.
func (p *Piece) fixedAxis() heading.Axis {
	return cmp.Or(p.RowKey.FixedAxis(), p.ColumnKey.FixedAxis().Other())
}

func (p *Piece) String() string {
	if p.Title == "" {
		return "the table at " + p.Place(0, 0)
	}
	return reading.Quote(p.Title) + " (" + p.Place(0, 0) + ")"
}

// Transposed returns the piece with its rows as columns.
func (p *Piece) Transposed() *Piece {
	t := *p
	t.Rows, t.Columns = p.Columns, p.Rows
	t.RowNames, t.ColumnNames = p.ColumnNames, p.RowNames
	t.RowAxis = p.RowAxis.Other()
	// The functions are kept and not the piece, which may be overwritten by what is made of it.
	text, place := p.Text, p.Place
	t.Text = func(r, c int) string { return text(c, r) }
	t.Place = func(r, c int) string { return place(c, r) }
	t.RowKey, t.ColumnKey = p.ColumnKey, p.RowKey
	t.RowSource, t.ColumnSource = p.ColumnSource, p.RowSource
	return &t
}

// Select returns some rows and columns, whose places ascend.
func (p *Piece) Select(rows, columns []int) *Piece {
	part := *p
	if len(rows) == p.Rows && len(columns) == p.Columns {
		return &part
	}
	part.Rows, part.Columns = len(rows), len(columns)
	part.RowNames, part.ColumnNames = pick(p.RowNames, rows), pick(p.ColumnNames, columns)
	part.RowSource, part.ColumnSource = pickSources(p.RowSource, rows), pickSources(p.ColumnSource, columns)
	text, place := p.Text, p.Place
	part.Text = func(r, c int) string { return text(rows[r], columns[c]) }
	part.Place = func(r, c int) string { return place(rows[r], columns[c]) }
	return &part
}

func pick(names []string, places []int) []string {
	if names == nil {
		return nil
	}
	picked := make([]string, len(places))
	for at, place := range places {
		picked[at] = names[place]
	}
	return picked
}

func pickSources(source func(int) *mapping.Part, places []int) func(int) *mapping.Part {
	if source == nil {
		return nil
	}
	return func(at int) *mapping.Part { return source(places[at]) }
}

// Span returns the places from one up to another.
func Span(from, to int) []int {
	places := make([]int, to-from)
	for at := range places {
		places[at] = from + at
	}
	return places
}

// Column returns a column as a list with a meaning of its own.
func (p *Piece) Column(c int, meaning heading.Meaning) *Piece {
	list := p.Select(Span(0, p.Rows), []int{c})
	list.Meaning = meaning
	list.List = true
	list.ColumnNames = nil
	list.Suspects = nil
	if p.ColumnNames != nil {
		list.Title = p.ColumnNames[c]
	}
	if p.ColumnSource != nil {
		list.Source = p.ColumnSource(c)
		list.Fixed = p.Fixed && meaning.Role == p.Role
		list.TakeGivenRole()
	}
	return list
}

// Lists turns a table of capacities or the like into its lists, and leaves any other as it is.
func (p *Piece) Lists() []*Piece {
	if p.Role.ListAxis() == heading.NoAxis && p.Role != heading.Total {
		return []*Piece{p}
	}
	p = p.upright()
	if p.Role.HoldsGroups() && p.Columns > 1 {
		return []*Piece{p}
	}
	var lists []*Piece
	for c := range p.Columns {
		meaning := p.Meaning
		if p.Columns > 1 && p.ColumnNames != nil {
			meaning.Resource = p.ColumnNames[c]
		}
		lists = append(lists, p.Column(c, meaning))
	}
	p.publish()
	if len(lists) == 1 {
		lists[0].Source = p.Source
	}
	return lists
}

// listTitle returns the name of the piece's only column, or else its title.
func (p *Piece) listTitle() string {
	if len(p.ColumnNames) == 1 && p.ColumnNames[0] != "" {
		return p.ColumnNames[0]
	}
	return p.Title
}

// upright turns a single row into a column.
func (p *Piece) upright() *Piece {
	if p.Rows == 1 && p.Columns > 1 {
		return p.Transposed()
	}
	return p
}

func (p *Piece) cells() int { return p.Rows * p.Columns }

// hasShapeOf reports whether the piece has the other's numbers of rows and columns, as it is and when transposed.
func (p *Piece) hasShapeOf(other *Piece) (straight, transposed bool) {
	return p.Rows == other.Rows && p.Columns == other.Columns, p.Rows == other.Columns && p.Columns == other.Rows
}

// isLine reports whether the piece has a single row or column.
func (p *Piece) isLine() bool { return min(p.Rows, p.Columns) == 1 }

// HasNumber reports whether any cell is a number, or a rank.
func (p *Piece) HasNumber() bool {
	for r := range p.Rows {
		for c := range p.Columns {
			if text := p.Text(r, c); cell.IsNumber(text) || p.Form == heading.Ranks && heading.RankIn(text) > 0 {
				return true
			}
		}
	}
	return false
}

// errorAt puts a cell's place and text before an error that reads on from them. A question stays as it is.
func (p *Piece) errorAt(r, c int, err error) error {
	if question, ok := errors.AsType[*reading.Question](err); ok {
		return question
	}
	if asked, ok := errors.AsType[*cellQuestion](err); ok {
		asked.Text = fmt.Sprintf("%s: %s %s", p.Place(r, c), reading.Quote(p.Text(r, c)), asked.Text)
		return &asked.Question
	}
	return fmt.Errorf("%s: %s %w", p.Place(r, c), reading.Quote(p.Text(r, c)), err)
}
