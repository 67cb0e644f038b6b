package lessons

import (
	"fmt"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/core/solve"
)

// The indices of a gap.Triangle.
const (
	low = iota
	mode
	high
)

// outcome is what a row of the table is made from.
type outcome struct {
	result  *solve.Result
	checked *gap.Evaluation
	// best is the least objective among the lesson's trials.
	best gap.Amount
}

type column struct {
	title string
	cell  func(outcome) string
}

func objective(title string) column {
	return column{title: title, cell: func(o outcome) string { return o.result.Objective.Grouped() }}
}

func fuzzyTotal(title string, corner int) column {
	return column{title: title, cell: func(o outcome) string { return o.checked.Total[corner].Grouped() }}
}

func totalCost() column { return fuzzyTotal("Total cost", mode) }

func aboveOptimum() column {
	return column{title: "Above the optimum", cell: func(o outcome) string {
		return fmt.Sprintf("%.1f%%", 100*(*o.result.Objective-o.best).Float()/o.best.Float())
	}}
}

func iterations() column {
	return column{title: "Iterations", cell: func(o outcome) string {
		return gap.Whole(int(o.result.Iterations)).Grouped()
	}}
}

func load(title string, pick func([]gap.Amount) gap.Amount) column {
	return column{title: title, cell: func(o outcome) string { return pick(o.checked.Load).Grouped() }}
}

// Table returns a header and a row for each trial's result.
func (l Lesson) Table(results []*solve.Result) [][]string {
	header := []string{"Trial"}
	for _, c := range l.columns {
		header = append(header, c.title)
	}
	best := *results[0].Objective
	for _, result := range results {
		best = min(best, *result.Objective)
	}
	// The package's test reads and solves every lesson's instance, so neither the reading nor the check can fail.
	document, _ := format.ReadText(l.Text, nil)
	rows := [][]string{header}
	for at, result := range results {
		checked, _ := gap.Check(document.Entries[0].Instance, result.Assignment)
		row := []string{l.Trials[at].Label}
		for _, c := range l.columns {
			row = append(row, c.cell(outcome{result: result, checked: checked, best: best}))
		}
		rows = append(rows, row)
	}
	return rows
}
