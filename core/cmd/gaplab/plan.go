package main

import (
	"strconv"

	"gaplab/core/format"
	"gaplab/core/gap"
)

// printPlan prints who takes what, and what that comes to for each agent.
func (c *console) printPlan(in *gap.Instance, checked *gap.Evaluation) {
	c.printOpenAndEmpty(in, checked)
	c.printf("\n")
	rows := format.AssignmentRows(in, in.ByPlace(checked.Teams))
	for r, row := range rows {
		// The agents' table has the opening costs.
		if hasOpeningCosts(in) {
			rows[r] = row[:len(row)-1]
		}
		if in.HasTeams() && row[1] == "" {
			row[1] = "(nobody)"
		}
	}
	c.printTable(rows)
	c.printf("\n")
	c.printLoads(in, checked)
}

func hasOpeningCosts(in *gap.Instance) bool { return gap.OpeningCostsRule.Field().Count(in) > 0 }

// printOpenAndEmpty says how many agents are open and how many places of teams are empty, where that can vary.
func (c *console) printOpenAndEmpty(in *gap.Instance, checked *gap.Evaluation) {
	if hasOpeningCosts(in) {
		open := 0
		var paid gap.Amount
		for i := range in.Agents {
			if !checked.IsClosed(in, i) {
				open++
				paid += gap.OpeningCostsRule.Field().Get(in, i, gap.None).Number
			}
		}
		c.printf("%d of %s open, at an opening cost of %s.\n", open, gap.Count(len(in.Agents), "agent"), paid)
	}
	empty := 0
	for j, team := range checked.Teams {
		empty += in.Need(j) - len(team)
	}
	if in.HasTeams() && empty > 0 {
		c.printf("%s left empty.\n", gap.Count(empty, "place"))
	}
}

func (c *console) printLoads(in *gap.Instance, checked *gap.Evaluation) {
	header := []string{"Agent", "Jobs", format.ValueName(in)}
	for k := range in.Resources {
		header = append(header, in.ResourceName(k))
	}
	if hasOpeningCosts(in) {
		header = append(header, gap.OpeningCostsRule.Field().Title)
	}
	rows := [][]string{header}
	for i := range in.Agents {
		row := agentLoads(in, checked, i)
		if hasOpeningCosts(in) {
			row = append(row, openingCell(in, checked, i))
		}
		rows = append(rows, row)
	}
	c.printTable(rows)
}

func agentLoads(in *gap.Instance, checked *gap.Evaluation, i int) []string {
	withMinimum := func(used string, least gap.Amount) string {
		if least == 0 || checked.IsClosed(in, i) {
			return used
		}
		return used + " (min " + least.String() + ")"
	}
	jobs := withMinimum(strconv.Itoa(len(checked.Jobs[i])), in.JobCount().Minimum(i))
	row := []string{in.AgentName(i), jobs, checked.Load[i].String()}
	for k, resource := range in.Resources {
		used := checked.Used[k][i].String()
		if capacity := gap.ShownCapacity(in.Capacity(k, i), checked.Used[k][i]); capacity != gap.Unlimited {
			used += " of " + capacity.String()
		}
		row = append(row, withMinimum(used, resource.Least(i)))
	}
	return row
}

func openingCell(in *gap.Instance, checked *gap.Evaluation, i int) string {
	switch {
	case !in.MayClose(i):
		return "always open"
	case checked.IsClosed(in, i):
		return "closed"
	}
	return in.OpenCost[i].String()
}
