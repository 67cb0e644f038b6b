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
	if len(capacities) == 0 {
		if len(a.byRole[jobLimits]) == 0 && a.Answers["max-jobs"] == "" {
			return jobLimitQuestion(a.main)
		}
		return nil
	}
	switch a.Answers["capacity-of"] {
	case "jobs":
		a.byRole[jobLimits] = capacities
		delete(a.byRole, heading.Capacity)
	case "cost":
		a.byRole[heading.Demand] = []*Piece{a.main}
	default:
		return capacityQuestion()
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
		Text:    "There are costs but no capacities. How many jobs may each agent take?",
		Setting: "max-jobs",
		Choices: append(choices, reading.Choice{Value: "any", Label: "Any number"}),
	}
}

func capacityQuestion() error {
	return &reading.Question{
		Text:    "There are capacities, but no demands or sizes. What does a capacity limit?",
		Setting: "capacity-of",
		Choices: []reading.Choice{
			{Value: "jobs", Label: "The number of jobs"},
			{Value: "cost", Label: "The sum of the table's values"},
		},
	}
}
