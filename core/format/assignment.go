package format

import (
	"strings"

	"gaplab/core/format/internal/cell"
	"gaplab/core/gap"
)

// The columns of an assignment's table. A column for each resource follows.
const (
	jobColumn = iota
	agentColumn
	valueColumn
	firstDemandColumn
)

// ValueName returns what the instance's pair values are called: Cost, Profit or Load.
func ValueName(in *gap.Instance) string {
	switch in.Objective {
	case gap.MaxProfit:
		return "Profit"
	case gap.MinMaxLoad:
		return "Load"
	}
	return "Cost"
}

// AssignmentRows returns a header and a row for each place of each job: the job, its agent, its cost and its demands.
// An empty place has its price. Where agents have opening costs, a last column has each in the agent's first row.
// Names are made safe for spreadsheets, and equal ones are followed by their numbers, as in "Van #2".
//
// The assignment is by job or by place: see [gap.Instance.Places].
func AssignmentRows(in *gap.Instance, assignment gap.Assignment) [][]string {
	t := newAssignmentTable(in)
	// An assignment of the wrong length has no teams, and so no rows.
	teams, _ := in.TeamsOf(assignment)
	for j, team := range teams {
		for _, i := range team {
			t.addPair(i, j)
		}
		t.addEmptyPlaces(j, len(team))
	}
	return t.rows
}

type assignmentTable struct {
	in           *gap.Instance
	jobs, agents *roster
	rows         [][]string
	// opened marks the agents that have a row.
	opened []bool
}

func newAssignmentTable(in *gap.Instance) *assignmentTable {
	header := []string{"Job", "Agent", ValueName(in)}
	for k := range in.Resources {
		header = append(header, TextCell(in.ResourceName(k)))
	}
	if field := gap.OpeningCostsRule.Field(); field.Count(in) > 0 {
		header = append(header, field.Title)
	}
	return &assignmentTable{
		in:     in,
		jobs:   newRoster(len(in.Jobs), in.JobName),
		agents: newRoster(len(in.Agents), in.AgentName),
		rows:   [][]string{header},
		opened: make([]bool, len(in.Agents)),
	}
}

func (t *assignmentTable) addRow(j int) []string {
	row := make([]string, len(t.rows[0]))
	row[jobColumn] = t.jobs.cells[j]
	t.rows = append(t.rows, row)
	return row
}

func (t *assignmentTable) addPair(i, j int) {
	row := t.addRow(j)
	row[agentColumn] = t.agents.cells[i]
	row[valueColumn] = TriangleCell(t.in.CostTriangle(i, j))
	for k, resource := range t.in.Resources {
		row[firstDemandColumn+k] = resource.Demand[i][j].String()
	}
	if t.in.MayClose(i) && !t.opened[i] {
		row[len(row)-1] = t.in.OpeningValue(i).String()
	}
	t.opened[i] = true
}

func (t *assignmentTable) addEmptyPlaces(j, filled int) {
	in := t.in
	empty := in.Need(j) - filled
	if empty <= 0 && filled == 0 {
		t.addRow(j)
	}
	for ; empty > 0; filled++ {
		// The places that there are no agents for share one row.
		places := 1
		if filled >= len(in.Agents) {
			places = empty
		}
		if row := t.addRow(j); in.Optional(j) {
			row[valueColumn] = (gap.Amount(places) * in.LeftOutValue(j)).String()
		}
		empty -= places
	}
}

// roster holds the agents or the jobs as an assignment's table writes them.
type roster struct {
	*cell.Names
	cells  []string
	places map[string]int
}

func newRoster(count int, name func(int) string) *roster {
	spellings := cell.AllNames(count, func(at int) string { return TextCell(name(at)) })
	r := &roster{Names: cell.NewNames(cell.AllNames(count, name), spellings), places: map[string]int{}}
	r.cells = cell.AllNames(count, r.Cell)
	// A workbook needs no apostrophe, and has none.
	for at, text := range r.cells {
		r.places[cell.Trim(strings.TrimPrefix(text, "'"))] = at
	}
	for at, text := range r.cells {
		r.places[cell.Trim(text)] = at
	}
	return r
}

// find returns all that a cell could mean.
func (r *roster) find(text string) []int {
	text = cell.Trim(text)
	if at, found := r.places[text]; found && text != "" {
		return []int{at}
	}
	return r.Spelt(TextCell(text))
}
