package format

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/instancejson"
	"gaplab/core/format/internal/reading"
	"gaplab/core/format/internal/tables"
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

// AssignmentRows returns a header and one row per job: the job, its agent, its cost and its demands.
// Names are made safe for spreadsheets, and equal ones are followed by their numbers, as in "Van #2".
func AssignmentRows(in *gap.Instance, assignment gap.Assignment) [][]string {
	header := []string{"Job", "Agent", ValueName(in)}
	for k := range in.Resources {
		header = append(header, TextCell(in.ResourceName(k)))
	}
	jobs := newRoster(len(in.Jobs), in.JobName)
	agents := newRoster(len(in.Agents), in.AgentName)
	linear := in.Linear()
	rows := [][]string{header}
	for j, i := range assignment {
		row := make([]string, len(header))
		row[jobColumn] = jobs.cells[j]
		if i != gap.None {
			row[agentColumn] = agents.cells[i]
			row[valueColumn] = TriangleCell(in.CostTriangle(i, j))
			for k, resource := range in.Resources {
				row[firstDemandColumn+k] = resource.Demand[i][j].String()
			}
		} else if value, optional := linear.LeftOut(j); optional {
			row[valueColumn] = value.String()
		}
		rows = append(rows, row)
	}
	return rows
}

// ReadAssignment reads result JSON, a JSON list of agents' indices,
// or a table whose first columns name jobs and their agents.
func ReadAssignment(in *gap.Instance, part Part) (gap.Assignment, error) {
	if strings.IndexAny(strings.TrimSpace(part.Text), "{[") == 0 {
		return readAssignmentJSON(part.Text)
	}
	sheet, err := assignmentSheet(part)
	if err != nil {
		return nil, err
	}
	return readAssignmentRows(in, sheet.Rows)
}

// assignmentSheet goes by the header of a file that the project wrote, since every row may have a semicolon in a name.
func assignmentSheet(part Part) (*tables.Sheet, error) {
	if text := normalise(part.Text); part.Rows == nil && strings.HasPrefix(text, "Job,Agent,") {
		return tables.SplitAt(part.Name, text, ',')
	}
	return part.sheet()
}

func readAssignmentJSON(text string) (gap.Assignment, error) {
	if err := instancejson.CheckSyntax(text); err != nil {
		return nil, err
	}
	if strings.HasPrefix(strings.TrimSpace(text), "[") {
		text = `{"assignment":` + text + "}"
	}
	var result struct{ Assignment gap.Assignment }
	if json.Unmarshal([]byte(text), &result) != nil || result.Assignment == nil {
		return nil, errors.New("the JSON holds no assignment: a list with each job's agent, counted from 0, or null")
	}
	return result.Assignment, nil
}

func readAssignmentRows(in *gap.Instance, rows [][]string) (gap.Assignment, error) {
	jobs := newRoster(len(in.Jobs), in.JobName)
	agents := newRoster(len(in.Agents), in.AgentName)
	assignment := slices.Repeat(gap.Assignment{gap.None}, len(in.Jobs))
	seen := make([]bool, len(in.Jobs))
	for r, row := range rows {
		row = append(slices.Clone(row), make([]string, firstDemandColumn)...)
		jobCell, agentCell := row[jobColumn], row[agentColumn]
		job := jobs.find(jobCell)
		agent := agents.find(agentCell)
		isHeader := r == 0 && strings.EqualFold(strings.TrimSpace(jobCell), "job") &&
			(agent == nil || row[valueColumn] == ValueName(in))
		switch {
		case isHeader || strings.TrimSpace(jobCell+agentCell) == "":
			continue
		case len(job) > 1:
			return nil, fmt.Errorf("row %d: %s %w", r+1, reading.Quote(jobCell), jobs.Ambiguous(job, "job"))
		case job == nil || seen[job[0]]:
			return nil, fmt.Errorf("row %d: %s is not one of the jobs, or is listed twice", r+1, reading.Quote(jobCell))
		case len(agent) > 1:
			return nil, fmt.Errorf("row %d: %s %w", r+1, reading.Quote(agentCell), agents.Ambiguous(agent, "agent"))
		case agent != nil:
			assignment[job[0]] = agent[0]
		case strings.TrimSpace(agentCell) != "":
			return nil, fmt.Errorf("row %d: %s is not one of the agents", r+1, reading.Quote(agentCell))
		}
		seen[job[0]] = true
	}
	return assignment, nil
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
