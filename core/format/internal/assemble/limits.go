package assemble

import (
	"fmt"
	"slices"
	"strconv"

	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// supplyLimits asks what is missing when the tables do not say what limits an agent, and applies the answers.
func (a *assembler) supplyLimits() error {
	if err := a.applyMaxJobs(); err != nil {
		return err
	}
	if len(a.byRole[heading.Demand]) > 0 {
		return nil
	}
	jobLimits := heading.RoleOf(gap.JobLimitsRule)
	capacities := a.byRole[heading.Capacity]
	minimums := a.byRole[minimumRole]
	if len(capacities)+len(minimums) == 0 {
		// Minimums and opening costs make a problem without any limit.
		stated := slices.Concat(a.byRole[jobLimits], a.byRole[jobMinimumRole], a.byRole[openingRole])
		if stated == nil || a.isRanked() && a.byRole[jobLimits] == nil {
			return a.supplyJobLimits(stated == nil && a.in.Objective != gap.MinMaxLoad)
		}
		return nil
	}
	countsJobs := a.isRanked() ||
		slices.ContainsFunc(capacities, func(p *Piece) bool { return p.Form == heading.Places })
	limited := a.Answers["capacity-of"]
	if limited == "" && countsJobs {
		limited = "jobs"
	}
	switch limited {
	case "jobs":
		if capacities != nil {
			a.byRole[jobLimits] = capacities
		}
		a.byRole[jobMinimumRole] = append(a.byRole[jobMinimumRole], minimums...)
		delete(a.byRole, heading.Capacity)
		delete(a.byRole, minimumRole)
	case "cost":
		a.byRole[heading.Demand] = []*Piece{a.main}
	default:
		return capacityQuestion(slices.Concat(capacities, minimums)[0])
	}
	return nil
}

func (a *assembler) applyMaxJobs() error {
	answer := a.Answers["max-jobs"]
	if answer == "" || answer == "any" {
		return nil
	}
	count, err := strconv.Atoi(answer)
	if err != nil || count < 0 {
		return fmt.Errorf(`max-jobs is %s, but must be a whole number or "any"`, reading.Quote(answer))
	}
	a.in.MaxJobs = slices.Repeat([]int{count}, a.main.Rows)
	return nil
}

func jobLimitQuestion(costs *Piece) error {
	choices := []reading.Choice{{Value: "1", Label: "One each"}}
	evenShare := (max(costs.Rows, costs.Columns)-1)/min(costs.Rows, costs.Columns) + 1
	if evenShare > 1 {
		count := strconv.Itoa(evenShare)
		choices = append(choices, reading.Choice{Value: count, Label: "Up to " + count})
	}
	return &reading.Question{
		Text: fmt.Sprintf("There are costs but no capacities: %s has %s%s and %s%s. How many jobs may each agent take?",
			costs, gap.Count(costs.Rows, "row"), examples(costs.RowNames),
			gap.Count(costs.Columns, "column"), examples(costs.ColumnNames)),
		Setting: "max-jobs",
		Choices: append(choices, reading.Choice{Value: "any", Label: "Any number"}),
	}
}

func capacityQuestion(list *Piece) error {
	text := "There are minimums in " + list.String() + ", but no demands or sizes. What must reach a minimum?"
	if list.Role == heading.Capacity {
		text = "There are capacities in " + list.String() + ", but no demands or sizes. What does a capacity limit?"
	}
	return &reading.Question{
		Text:    text,
		Setting: "capacity-of",
		Choices: []reading.Choice{
			{Value: "jobs", Label: "The number of jobs"},
			{Value: "cost", Label: "The sum of the table's values"},
		},
	}
}
