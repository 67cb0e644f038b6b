package grid

import (
	"errors"
	"fmt"
	"strings"

	"gaplab/core/format"
	"gaplab/core/gap"
)

// sheet is one table of the grid. Its row 0 holds headings and its column 0 names.
//
// A sheet with a row per agent has its lists, which hold a value per agent, and then a column per job if it has pairs.
// A sheet with a row per job has only lists.
type sheet struct {
	in   *gap.Instance
	name string
	// side says whether the rows are agents or jobs.
	side  gap.Scope
	lists []list
	// pairs is nil if the sheet has no column per job.
	pairs *pairs
	// resource is the index of the resource that the sheet shows, or noResource.
	resource int
}

const noResource = -1

// list is a column with a value per row.
type list struct {
	title string
	// help says what to type.
	help string
	text func(at int) string
	set  func(at int, text string) error
}

// pairs is the cells of a matrix.
type pairs struct {
	text func(i, j int) string
	set  func(i, j int, text string) error
}

// sheetsOf returns the costs, each resource, and the rules that have a value per job.
// The rules that have one per agent stand beside the costs, or on a sheet of their own if there are none.
// Forbidden pairs, the rule with a value per pair, are marks in the matrices.
func sheetsOf(in *gap.Instance) []sheet {
	var sheets []sheet
	agents := ruleSheet(in, "Agent rules", gap.ByAgent)
	if in.Cost != nil {
		agents.name = format.ValueName(in)
		agents.pairs = costPairs(in)
		sheets = append(sheets, agents)
	}
	for k := range in.Resources {
		sheets = append(sheets, sheet{
			in: in, name: in.ResourceName(k), side: gap.ByAgent, resource: k,
			lists: []list{capacityList(in, k)}, pairs: demandPairs(in, k),
		})
	}
	if in.Cost == nil {
		sheets = append(sheets, agents)
	}
	return append(sheets, ruleSheet(in, "Job rules", gap.ByJob))
}

func ruleSheet(in *gap.Instance, name string, side gap.Scope) sheet {
	return sheet{in: in, name: name, side: side, lists: ruleLists(in, side), resource: noResource}
}

func (s sheet) rows() int {
	if s.side == gap.ByJob {
		return 1 + len(s.in.Jobs)
	}
	return 1 + len(s.in.Agents)
}

func (s sheet) firstJobColumn() int { return 1 + len(s.lists) }

func (s sheet) columns() int {
	if s.pairs == nil {
		return s.firstJobColumn()
	}
	return s.firstJobColumn() + len(s.in.Jobs)
}

// cell is a place on a sheet, counted from 0.
type cell struct{ row, column int }

// subject returns the agent and the job that a cell is about. Either may be gap.None.
func (s sheet) subject(c cell) (i, j int) {
	if s.side == gap.ByJob {
		return gap.None, c.row - 1
	}
	return c.row - 1, max(gap.None, c.column-s.firstJobColumn())
}

func (s sheet) isList(c cell) bool { return c.column > 0 && c.column < s.firstJobColumn() }

func (s sheet) text(c cell) string {
	i, j := s.subject(c)
	switch {
	case c == cell{}:
		return s.name
	case s.isList(c) && c.row == 0:
		return s.lists[c.column-1].title
	case s.isList(c):
		return s.lists[c.column-1].text(c.row - 1)
	case i == gap.None:
		return s.in.JobName(j)
	case j == gap.None:
		return s.in.AgentName(i)
	}
	return s.pairs.text(i, j)
}

// describe names a cell in words.
func (s sheet) describe(c cell) string {
	i, j := s.subject(c)
	rowName, columnName := s.text(cell{row: c.row}), s.text(cell{column: c.column})
	switch {
	case i == gap.None && j == gap.None:
		return "Heading"
	case s.isList(c):
		return columnName + " of " + rowName
	case i == gap.None:
		return fmt.Sprint("Name of job ", j+1)
	case j == gap.None:
		return fmt.Sprint("Name of agent ", i+1)
	}
	return fmt.Sprintf("%s of %s with %s", s.name, rowName, columnName)
}

// holds reports whether storing the text in a cell would change nothing.
func (s sheet) holds(c cell, text string) bool { return strings.TrimSpace(text) == s.text(c) }

func (s sheet) set(c cell, text string) error {
	if s.holds(c, text) {
		return nil
	}
	text = strings.TrimSpace(text)
	var err error
	switch i, j := s.subject(c); {
	case c == cell{} && s.resource != noResource:
		s.in.Resources[s.resource].Name = text
	case i == gap.None && j == gap.None:
		err = errors.New("cannot replace this heading")
	case s.isList(c):
		err = s.lists[c.column-1].set(c.row-1, text)
	case i == gap.None:
		s.in.Jobs[j] = text
	case j == gap.None:
		s.in.Agents[i] = text
	default:
		err = s.pairs.set(i, j, text)
	}
	if err != nil {
		return fmt.Errorf("%s: %q %w", s.describe(c), text, err)
	}
	return nil
}

// paste writes a block of cells from one corner, and adds agents and jobs where it overhangs.
func (s sheet) paste(corner cell, block [][]string) error {
	width := 0
	for _, row := range block {
		width = max(width, len(row))
	}
	if err := s.growTo(corner.row+len(block), corner.column+width); err != nil {
		return err
	}
	for r, row := range block {
		for c, text := range row {
			if err := s.set(cell{row: corner.row + r, column: corner.column + c}, text); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s sheet) growTo(rows, columns int) error {
	if s.pairs == nil && columns > s.columns() {
		return fmt.Errorf("the pasted cells reach past the last column, %q", s.text(cell{column: s.columns() - 1}))
	}
	// The last cell says how many agents and jobs the block needs.
	i, j := s.subject(cell{row: rows - 1, column: columns - 1})
	agents, jobs := max(len(s.in.Agents), i+1), max(len(s.in.Jobs), j+1)
	if err := gap.CheckSize(agents, jobs, len(s.in.Resources)); err != nil {
		return err
	}
	for len(s.in.Agents) < agents {
		s.in.AddAgent()
	}
	for len(s.in.Jobs) < jobs {
		s.in.AddJob()
	}
	return nil
}
