package format

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/instancejson"
	"gaplab/core/format/internal/reading"
	"gaplab/core/format/internal/tables"
	"gaplab/core/gap"
)

// ReadAssignment reads result JSON, a JSON list of agents' indices or of teams,
// or a table whose first columns name jobs and their agents. Teams come back by place: see [gap.Instance.Places].
func ReadAssignment(in *gap.Instance, part Part) (gap.Assignment, error) {
	plan, err := readPlan(in, part)
	if err != nil || plan.Teams == nil {
		return plan.Assignment, err
	}
	if len(plan.Teams) != len(in.Jobs) {
		return nil, fmt.Errorf("there are %s, but %s",
			gap.Count(len(plan.Teams), "team"), gap.Count(len(in.Jobs), "job"))
	}
	for j, team := range plan.Teams {
		if len(team) > in.Places(j) {
			return nil, fmt.Errorf("%s has %s but needs %d", in.JobName(j), gap.Count(len(team), "agent"), in.Need(j))
		}
	}
	return in.ByPlace(plan.Teams), nil
}

// ReadTeams is [ReadAssignment] for [gap.CheckTeams]: it also takes a job that has more agents than it needs.
func ReadTeams(in *gap.Instance, part Part) (gap.Teams, error) {
	plan, err := readPlan(in, part)
	if err != nil || plan.Teams != nil {
		return plan.Teams, err
	}
	return in.TeamsOf(plan.Assignment)
}

// plan is what a file holds. Teams, if it has them, say more than its assignment.
type plan struct {
	Assignment gap.Assignment
	Teams      gap.Teams
}

func readPlan(in *gap.Instance, part Part) (plan, error) {
	if strings.IndexAny(strings.TrimSpace(part.Text), "{[") == 0 {
		return readPlanJSON(part.Text)
	}
	sheet, err := assignmentSheet(part)
	if err != nil {
		return plan{}, err
	}
	teams, err := readTeamRows(in, sheet.Rows)
	return plan{Teams: teams}, err
}

// assignmentSheet goes by the first line, since every other may have a semicolon in a name or within a team.
func assignmentSheet(part Part) (*tables.Sheet, error) {
	text := normalise(part.Text)
	first, _, _ := strings.Cut(text, "\n")
	hasOnlyCommas := strings.Contains(first, ",") && !strings.ContainsAny(first, ";\t|")
	if part.Rows == nil && (hasOnlyCommas || strings.HasPrefix(first, "Job,Agent,")) {
		return tables.SplitAt(part.Name, text, ',')
	}
	return part.sheet()
}

func readPlanJSON(text string) (plan, error) {
	if err := instancejson.CheckSyntax(text); err != nil {
		return plan{}, err
	}
	if items, isList := strings.CutPrefix(strings.TrimSpace(text), "["); isList {
		key := "assignment"
		if strings.Contains(items, "[") {
			key = "teams"
		}
		text = `{"` + key + `":` + text + "}"
	}
	// An assignment's own decoder keeps a null from being taken for agent 0.
	var result struct {
		Assignment gap.Assignment
		Teams      []gap.Assignment
	}
	if json.Unmarshal([]byte(text), &result) != nil || result.Assignment == nil && result.Teams == nil {
		return plan{}, errors.New(
			"the JSON holds no assignment: a list with each job's agent, counted from 0, or null, or with its team")
	}
	found := plan{Assignment: result.Assignment}
	if result.Teams != nil {
		found.Teams = gap.Teams{}
	}
	for _, team := range result.Teams {
		found.Teams = append(found.Teams, slices.DeleteFunc(team, func(i int) bool { return i == gap.None }))
	}
	return found, nil
}

// teamReader gathers each job's agents from the rows of a table.
type teamReader struct {
	in           *gap.Instance
	jobs, agents *roster
	teams        gap.Teams
	listed       []bool
	hasTeams     bool
	// wide means that a team may go on in the columns after the second.
	wide bool
}

func readTeamRows(in *gap.Instance, rows [][]string) (gap.Teams, error) {
	t := &teamReader{
		in:       in,
		jobs:     newRoster(len(in.Jobs), in.JobName),
		agents:   newRoster(len(in.Agents), in.AgentName),
		teams:    make(gap.Teams, len(in.Jobs)),
		listed:   make([]bool, len(in.Jobs)),
		hasTeams: in.HasTeams(),
		wide:     in.HasTeams(),
	}
	for r, row := range rows {
		row = append(slices.Clone(row), make([]string, firstDemandColumn)...)
		if r == 0 && t.isHeader(row) {
			t.wide = t.wide && row[valueColumn] != ValueName(in)
		} else if err := t.read(row); err != nil {
			return nil, fmt.Errorf("row %d: %w", r+1, err)
		}
	}
	return t.teams, nil
}

func (t *teamReader) isHeader(row []string) bool {
	corner := strings.TrimSpace(row[jobColumn])
	namesJobs := strings.EqualFold(corner, "job") ||
		heading.Label(corner).Axis == heading.Jobs && t.jobs.find(corner) == nil
	return namesJobs && (t.agents.find(row[agentColumn]) == nil || row[valueColumn] == ValueName(t.in))
}

func (t *teamReader) read(row []string) error {
	jobCell := row[jobColumn]
	job := t.jobs.find(jobCell)
	switch {
	case strings.TrimSpace(jobCell+row[agentColumn]) == "":
		return nil
	case len(job) > 1:
		return fmt.Errorf("%s %w", reading.Quote(jobCell), t.jobs.Ambiguous(job, "job"))
	case job == nil || t.listed[job[0]] && !t.hasTeams:
		return fmt.Errorf("%s is not one of the jobs, or is listed twice", reading.Quote(jobCell))
	}
	t.listed[job[0]] = true
	for _, name := range t.agentCells(row) {
		switch agent := t.agents.find(name); {
		case len(agent) > 1:
			return fmt.Errorf("%s %w", reading.Quote(name), t.agents.Ambiguous(agent, "agent"))
		case agent != nil:
			t.teams[job[0]] = append(t.teams[job[0]], agent[0])
		case strings.TrimSpace(name) != "":
			return fmt.Errorf("%s is not one of the agents", reading.Quote(name))
		}
	}
	return nil
}

// agentCells returns the names in a row. A team may share a cell, as in "Ada, Ben", or have a column for each member.
func (t *teamReader) agentCells(row []string) []string {
	names := []string{row[agentColumn]}
	if t.hasTeams && t.agents.find(names[0]) == nil {
		names = cell.Items(names[0])
	}
	for _, text := range row[valueColumn:] {
		if t.wide && cell.IsText(cell.Trim(text)) && t.agents.find(text) != nil {
			names = append(names, text)
		}
	}
	return names
}
