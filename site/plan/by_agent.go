package plan

import (
	"strconv"
	"strings"

	"gaplab/core/gap"
	"gaplab/site/run"
	. "gaplab/site/ui"
	"gaplab/site/ui/loads"
)

// agentRows returns a listing with no columns yet. It has a row for each agent, and one more if places are empty.
func agentRows(in *gap.Instance, evaluation *gap.Evaluation, empty unfilled) listing {
	names := func(i int) []string {
		names, jobs := []string{unfilledTitle(in)}, empty.jobs
		if i < len(in.Agents) {
			names[0], jobs = in.AgentName(i), evaluation.Jobs[i]
		}
		for _, j := range jobs {
			names = append(names, in.JobName(j))
		}
		return names
	}
	return listing{count: len(in.Agents) + min(1, empty.places), names: names}
}

func agentListing(r *run.Run) listing {
	in, evaluation := r.Instance(), r.Answer.Evaluation
	empty := unfilledOf(in, evaluation)
	l := agentRows(in, evaluation, empty)
	// amounts returns a column of each agent's amount, and of another for the empty places.
	amounts := func(title string, ofEmpty gap.Amount, ofAgent func(i int) gap.Amount) column {
		return column{title: title, amount: func(i int) gap.Amount {
			if i < len(in.Agents) {
				return ofAgent(i)
			}
			return ofEmpty
		}}
	}
	l.columns = []column{
		{title: "Agent", name: func(i int) string { return l.names(i)[0] }},
		{title: "Jobs"},
		amounts("Count", gap.Whole(empty.places), func(i int) gap.Amount { return gap.Whole(len(evaluation.Jobs[i])) }),
		amounts(r.ValueName(), empty.value, func(i int) gap.Amount { return evaluation.Load[i] }),
	}
	if in.OpenCost != nil {
		l.columns = append(l.columns, amounts(openingTitle, 0, func(i int) gap.Amount {
			if !in.MayClose(i) || evaluation.IsClosed(in, i) {
				return 0
			}
			return in.OpeningValue(i)
		}))
	}
	for k, used := range evaluation.Used {
		l.columns = append(l.columns, amounts(in.ResourceName(k), 0, func(i int) gap.Amount { return used[i] }))
	}
	l.row = func(i int) *Node {
		if i < len(in.Agents) {
			return agentRow(in, evaluation, i)
		}
		cells := []string{unfilledTitle(in), jobNames(in, empty.jobs), strconv.Itoa(empty.places)}
		return paddedRow(len(l.columns), append(cells, empty.value.Grouped())...).With(A("class", "extra"))
	}
	return l
}

func jobNames(in *gap.Instance, jobs []int) string {
	var names []string
	for _, j := range jobs {
		names = append(names, in.JobName(j))
	}
	return strings.Join(names, ", ")
}

func agentRow(in *gap.Instance, evaluation *gap.Evaluation, i int) *Node {
	jobs, closed := evaluation.Jobs[i], evaluation.IsClosed(in, i)
	cells := []string{in.AgentName(i), jobNames(in, jobs), strconv.Itoa(len(jobs)), evaluation.Load[i].Grouped()}
	if in.OpenCost != nil {
		cells = append(cells, openingCell(in, evaluation, i))
	}
	for k := range in.Resources {
		cells = append(cells, use(in, evaluation, k, i))
	}
	return Row(cells...).With(Class("closed", closed))
}

// use says how much of resource k agent i uses, and of how much if it is open.
func use(in *gap.Instance, evaluation *gap.Evaluation, k, i int) string {
	used := evaluation.Used[k][i]
	bounds := loads.Bounds(in.Resources[k].Least(i), gap.ShownCapacity(in.Capacity(k, i), used))
	if bounds == "" || evaluation.IsClosed(in, i) {
		return used.Grouped()
	}
	return used.Grouped() + " of " + bounds
}
