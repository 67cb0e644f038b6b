package plan

import (
	"slices"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/site/run"
	. "gaplab/site/ui"
)

func matrixListing(r *run.Run) listing {
	in, evaluation := r.Instance(), r.Answer.Evaluation
	l := agentRows(in, evaluation, unfilledOf(in, evaluation))
	l.columns = []column{{title: r.ValueName()}}
	if in.OpenCost != nil {
		l.columns = append(l.columns, column{title: openingTitle})
	}
	firstJob := len(l.columns)
	for j := range in.Jobs {
		l.columns = append(l.columns, column{title: in.JobName(j)})
	}
	l.row = func(i int) *Node {
		if i < len(in.Agents) {
			return matrixRow(in, evaluation, i)
		}
		row := paddedRow(firstJob, unfilledTitle(in)).With(A("class", "extra"))
		for j := range in.Jobs {
			if emptyPlaces(in, evaluation, j) > 0 {
				row.With(chosenCell(emptyValue(in, evaluation, j).Grouped()))
			} else {
				row.With(El("td"))
			}
		}
		return row
	}
	return l
}

func chosenCell(text string) *Node { return El("td.chosen", text, El("span.unseen", " chosen")) }

func matrixRow(in *gap.Instance, evaluation *gap.Evaluation, i int) *Node {
	closed := evaluation.IsClosed(in, i)
	row := Row(in.AgentName(i)).With(Class("closed", closed))
	switch {
	case in.MayClose(i) && !closed:
		row.With(chosenCell(openingCell(in, evaluation, i)))
	case in.OpenCost != nil:
		row.With(El("td", openingCell(in, evaluation, i)))
	}
	for j, team := range evaluation.Teams {
		switch text := format.TriangleCell(in.CostTriangle(i, j)); {
		case slices.Contains(team, i):
			row.With(chosenCell(text))
		case in.Allows(i, j):
			row.With(El("td", text))
		default:
			row.With(El("td.forbidden", "x"))
		}
	}
	return row
}
