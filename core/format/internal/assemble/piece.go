package assemble

import (
	"errors"
	"fmt"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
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
	t.Text = func(r, c int) string { return p.Text(c, r) }
	t.Place = func(r, c int) string { return p.Place(c, r) }
	return &t
}

// Part returns the rows and columns within two ranges.
func (p *Piece) Part(top, bottom, left, right int) *Piece {
	part := *p
	part.Rows = bottom - top
	part.Columns = right - left
	if p.RowNames != nil {
		part.RowNames = p.RowNames[top:bottom]
	}
	if p.ColumnNames != nil {
		part.ColumnNames = p.ColumnNames[left:right]
	}
	if top > 0 || left > 0 {
		part.Text = func(r, c int) string { return p.Text(top+r, left+c) }
		part.Place = func(r, c int) string { return p.Place(top+r, left+c) }
	}
	return &part
}

// Column returns a column as a list with a meaning of its own.
func (p *Piece) Column(c int, meaning heading.Meaning) *Piece {
	list := p.Part(0, p.Rows, c, c+1)
	list.Meaning = meaning
	list.List = true
	list.ColumnNames = nil
	if p.ColumnNames != nil {
		list.Title = p.ColumnNames[c]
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

func (p *Piece) hasNumber() bool {
	for r := range p.Rows {
		for c := range p.Columns {
			if cell.IsNumber(p.Text(r, c)) {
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
	return fmt.Errorf("%s: %s %w", p.Place(r, c), reading.Quote(p.Text(r, c)), err)
}
