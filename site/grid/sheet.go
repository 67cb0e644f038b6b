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
	// groups, if set, is the field whose groups take the place of the lists.
	groups *gap.Field
	// pairs is nil if the sheet has no column per job.
	pairs *pairs
	// resource is the index of the resource that the sheet shows, or noResource.
	resource int
}

const noResource = -1

// pairs is the cells of a matrix.
type pairs struct {
	text func(i, j int) string
	set  func(i, j int, text string) error
	// setNumber is set for a text that has been read.
	setNumber func(i, j int, value gap.Triangle) error
}

// sheetsOf returns the costs, each resource, the rules by agent and by job, and each rule that has groups.
// Forbidden pairs, the rule with a value per pair, are marks in the matrices.
func sheetsOf(in *gap.Instance) []sheet {
	var sheets []sheet
	if in.Cost != nil {
		sheets = append(sheets, sheet{
			in: in, name: format.ValueName(in), side: gap.ByAgent, resource: noResource, pairs: costPairs(in),
		})
	}
	for k := range in.Resources {
		sheets = append(sheets, sheet{
			in: in, name: in.ResourceName(k), side: gap.ByAgent, resource: k, pairs: demandPairs(in, k),
			lists: append([]list{capacityList(in, k)}, ruleLists(in, gap.ByResource, k)...),
		})
	}
	sheets = append(sheets, ruleSheet(in, "Agent rules", gap.ByAgent), ruleSheet(in, "Job rules", gap.ByJob))
	for _, rule := range gap.Rules() {
		if field := rule.Field(); field.Scope == gap.ByGroup {
			sheets = append(sheets, groupSheet(in, field))
		}
	}
	return sheets
}

func ruleSheet(in *gap.Instance, name string, side gap.Scope) sheet {
	return sheet{in: in, name: name, side: side, lists: ruleLists(in, side, noResource), resource: noResource}
}

// list returns the list in a column, which must hold one.
func (s sheet) list(column int) list {
	if s.groups != nil {
		return s.groupList(column - 1)
	}
	return s.lists[column-1]
}

func (s sheet) rows() int {
	if s.side == gap.ByJob {
		return 1 + len(s.in.Jobs)
	}
	return 1 + len(s.in.Agents)
}

func (s sheet) firstJobColumn() int {
	if s.groups != nil {
		// The names and the spare column stand beside the groups.
		return len(s.groups.Groups(s.in)) + 2
	}
	return 1 + len(s.lists)
}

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
		return s.list(c.column).title
	case s.isList(c):
		return s.list(c.column).text(c.row - 1)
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
		err = s.list(c.column).set(c.row-1, text)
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

// fill writes one text into every row of a column.
func (s sheet) fill(column int, text string) error {
	for row := 1; row < s.rows(); row++ {
		if err := s.set(cell{row: row, column: column}, text); err != nil {
			return err
		}
	}
	return nil
}

// empty takes all values out of a list's column.
func (s sheet) empty(column int) error {
	if s.groups == nil {
		return s.fill(column, "")
	}
	if groups := s.groups.Groups(s.in); column <= len(groups) {
		groups[column-1] = nil
	}
	return nil
}

// settle ends an edit, and leaves the instance as its snapshot reads back.
func (s sheet) settle() {
	settleMinimums(s.in)
	if s.groups != nil {
		s.dropEmptyGroups()
	}
}
