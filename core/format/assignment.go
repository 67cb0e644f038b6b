package format

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"gaplab/core/format/internal/instancejson"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// ValueName returns what the instance's pair values are called: Cost, Profit or Load.
func ValueName(in *gap.Instance) string {
	return map[gap.Objective]string{gap.MinCost: "Cost", gap.MaxProfit: "Profit", gap.MinMaxLoad: "Load"}[in.Objective]
}

// AssignmentRows returns a header and one row per job: the job, its agent, its cost and its demands. Names are made safe for spreadsheets.
func AssignmentRows(in *gap.Instance, assignment gap.Assignment) [][]string {
	header := []string{"Job", "Agent", ValueName(in)}
	for k := range in.Resources {
		header = append(header, TextCell(in.ResourceName(k)))
	}
	rows := [][]string{header}
	for j, i := range assignment {
		row := append(make([]string, 0, len(header)), TextCell(in.JobName(j)), "", "")[:len(header)]
		if i != gap.None {
			row[1], row[2] = TextCell(in.AgentName(i)), TriangleCell(in.CostTriangle(i, j))
			for k, resource := range in.Resources {
				row[3+k] = resource.Demand[i][j].String()
			}
		} else if in.Optional(j) {
			price := *in.UnassignedCost[j]
			if in.Objective == gap.MaxProfit {
				price = -price
			}
			row[2] = price.String()
		}
		rows = append(rows, row)
	}
	return rows
}

// ReadAssignment reads result JSON, a JSON list of agents' indices, or a table whose first columns name jobs and their agents.
func ReadAssignment(in *gap.Instance, part Part) (gap.Assignment, error) {
	if text := strings.TrimSpace(part.Text); strings.HasPrefix(text, "{") || strings.HasPrefix(text, "[") {
		if err := instancejson.CheckSyntax(part.Text); err != nil {
			return nil, err
		}
		var result struct{ Assignment gap.Assignment }
		if text[0] == '[' {
			text = `{"assignment":` + text + "}"
		}
		if json.Unmarshal([]byte(text), &result) != nil || result.Assignment == nil {
			return nil, errors.New("the JSON holds no assignment: a list with each job's agent, counted from 0, or null")
		}
		return result.Assignment, nil
	}
	sheet, err := part.sheet()
	if err != nil {
		return nil, err
	}
	jobs, agents := lookUp(len(in.Jobs), in.JobName), lookUp(len(in.Agents), in.AgentName)
	assignment, seen := slices.Repeat(gap.Assignment{gap.None}, len(in.Jobs)), map[int]bool{}
	for r, row := range sheet.Rows {
		row = append(slices.Clone(row), "", "")
		j, i := jobs(row[0]), agents(row[1])
		switch {
		case strings.TrimSpace(row[0]+row[1]) == "", r == 0 && i == gap.None && strings.EqualFold(strings.TrimSpace(row[0]), "job"):
		case j == gap.None || seen[j]:
			return nil, fmt.Errorf("row %d: %s is not one of the jobs, or is listed twice", r+1, reading.Quote(row[0]))
		case i == gap.None && strings.TrimSpace(row[1]) != "":
			return nil, fmt.Errorf("row %d: %s is not one of the agents", r+1, reading.Quote(row[1]))
		default:
			assignment[j], seen[j] = i, true
		}
	}
	return assignment, nil
}

func lookUp(count int, name func(int) string) func(string) int {
	places := make(map[string]int, count)
	for at := range count {
		places[strings.TrimSpace(name(at))], places[strings.TrimSpace(TextCell(name(at)))] = at+1, at+1
	}
	return func(cell string) int { return places[strings.TrimSpace(cell)] - 1 }
}
