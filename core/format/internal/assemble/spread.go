package assemble

import (
	"fmt"
	"slices"
	"strconv"

	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// A knapsack problem has one value for each item, and a problem of even loads only sizes.
// Either list is spread over agents that the other tables name.

// agentsBeside returns a piece with a row for each agent, or nil if none is sure to have one.
func (a *assembler) agentsBeside(jobs *Piece, pieces []*Piece) *Piece {
	var found *Piece
	for _, p := range pieces {
		isByAgent := p.Role.ListAxis() == heading.Agents
		if p == jobs || !isByAgent && p.Role != heading.Demand && p.Role != heading.Unknown {
			continue
		}
		p = p.upright()
		if !p.isLine() && (sharedNames(p.RowNames, jobs.RowNames) > 0 || p.Columns != jobs.Rows) &&
			p.Rows == jobs.Rows {
			p = p.Transposed()
		}
		isBeside := p.RowKey != nil && p.RowKey == jobs.RowKey
		switch {
		case isByAgent && isBeside:
			return nil
		case isByAgent && p.cells() == 1 && p.RowNames == nil:
			// One number holds for any number of agents.
		case isByAgent:
			return p
		case found == nil && !isBeside && sharedNames(p.RowNames, jobs.RowNames) == 0 &&
			(p.RowNames != nil || p.Rows != jobs.Rows || !p.isLine()):
			found = p
		}
	}
	switch {
	case found != nil:
		return found
	case a.enteredAgents() > 0:
		return &Piece{Rows: a.enteredAgents()}
	case a.Roster != nil:
		return a.Roster
	case a.AgentCount > 0:
		return &Piece{Rows: a.AgentCount}
	}
	return nil
}

// enteredAgents returns the number of agents that the user has given, or 0.
func (a *assembler) enteredAgents() int {
	count, _ := strconv.Atoi(a.Answers["agents"])
	return count
}

// spreadOver returns a list by job as a table that has it in each agent's row.
func spreadOver(jobs, agents *Piece) *Piece {
	list := *jobs
	table := list.Transposed()
	table.List = false
	table.Rows, table.RowNames, table.RowKey, table.RowSource = agents.Rows, agents.RowNames, agents.RowKey, nil
	table.Text = func(_, j int) string { return list.Text(j, 0) }
	table.Place = func(_, j int) string { return list.Place(j, 0) }
	return table
}

// spreadValues turns one value for each job into a table of costs or profits.
func (a *assembler) spreadValues(values *Piece, pieces []*Piece) {
	if agents := a.agentsBeside(values, pieces); agents != nil && !a.HasVersion {
		*values = *spreadOver(values, agents)
		a.spread = true
	}
}

// letItemsStayOut completes a knapsack problem: if all items had to go in, every plan would have the same value.
func (a *assembler) letItemsStayOut() {
	in := a.in
	if !a.spread || in.Objective != gap.MaxProfit || in.UnassignedCost != nil {
		return
	}
	for j := range in.Jobs {
		gap.OptionalJobsRule.Field().Set(in, gap.None, j, gap.WholeValue(0))
	}
	a.Notes.Add("Each job has one value, whoever takes it. So this is a knapsack problem, and jobs may stay out.")
}

// balanceSizes sets a main table for sizes with no costs, which can only be shared out evenly.
func (a *assembler) balanceSizes(pieces []*Piece) error {
	lists := filter(pieces, func(p *Piece) bool {
		return p.Role == heading.Demand && p.List && p.RowAxis != heading.Agents && p.Hint == heading.NoHint
	})
	given := a.givenObjective()
	if len(lists) == 0 || given != "" && given != gap.MinMaxLoad {
		return fmt.Errorf("there is %s, but no table of costs with a row per agent and a column per job", pieces[0])
	}
	sizes := slices.MaxFunc(lists, func(p, q *Piece) int { return p.Rows - q.Rows })
	agents := a.agentsBeside(sizes, pieces)
	if agents == nil && a.enteredAgents() > 0 {
		return fmt.Errorf("%s has a size for each job, but its table also has a column for agents: "+
			"give the agents a table of their own, or leave that column aside", sizes)
	}
	if agents == nil {
		text := fmt.Sprintf("There are sizes in %s, but no table of costs and no agents. "+
			"Among how many agents are they to be shared evenly?", sizes)
		return &reading.Question{Text: text, Setting: "agents"}
	}
	a.main = spreadOver(sizes, agents)
	a.main.Source = nil
	a.spread = true
	if given == "" {
		a.Notes.Add("There are sizes but no costs, so the work is shared as evenly as possible.")
	}
	return nil
}
