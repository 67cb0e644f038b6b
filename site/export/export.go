// Package export is the panel that hands out the assignment, the instance and the model as files. It has no state.
package export

import (
	"encoding/json"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/files"
	"gaplab/site/platform"
	"gaplab/site/run"
	. "gaplab/site/ui"
)

// View returns the panel's content. The instance and the run on it may be nil.
func View(out *files.Exchange, in *gap.Instance, current *run.Run) *Node {
	answer := Hint("Solve first to export an assignment.")
	if current != nil && current.Answer != nil && current.Answer.Evaluation != nil {
		result := *current.Answer.Result
		if current.Standing != "" {
			// A plan from the curve was proved only under a cap, which the files do not hold.
			result.Status, result.Bound, result.Stop = solve.Feasible, nil, solve.Finished
		}
		answer = answerRows(out, in, &result)
	}
	instance := Hint("The instance cannot be read yet.")
	if in != nil {
		instance = instanceRows(out, in)
	}
	return El("div", answer, instance, Hint("To save a chart as a picture, open the ⋯ menu beside its title."))
}

func row(name string, buttons ...*Node) *Node {
	return El("div.row", A("role", "group"), Label(name), El("strong.lead", name), buttons)
}

func answerRows(out *files.Exchange, in *gap.Instance, result *solve.Result) *Node {
	cells := func() [][]string { return format.AssignmentRows(in, result.ByPlace(in)) }
	copyCells := func() { out.Copy(string(format.WriteRows(cells(), '\t')), "the assignment") }
	asWorkbook := func() { out.DownloadWorkbook(platform.Sheet{Name: "Assignment", Rows: cells(), NameColumns: 2}) }
	asJSON := func() {
		brief := *result
		brief.Trace = nil
		brief.State = solve.State{}
		data, _ := json.Marshal(brief) // It came from JSON.
		out.Download("result.json", data)
	}
	return El("div",
		row("The assignment",
			Button("Copy for a spreadsheet", copyCells),
			Button("CSV", func() { out.DownloadCSV("assignment.csv", cells()) }),
			Button("Excel", asWorkbook),
			Button("JSON", asJSON)),
		row("The run's progress", Button("CSV", func() { out.DownloadCSV("trace.csv", result.TraceRows()) })))
}

func instanceRows(out *files.Exchange, in *gap.Instance) *Node {
	as := func(label string, kind format.Kind) *Node {
		return Button(label, func() { out.DownloadInstance(in, kind) })
	}
	asWorkbook := func() {
		out.DownloadWorkbook(platform.Sheet{Name: "Instance", Rows: format.InstanceRows(in), NameColumns: 1})
	}
	return El("div",
		row("The instance",
			as("JSON", format.JSON),
			as("CSV", format.CSV),
			Button("Excel", asWorkbook),
			as("OR-Library", format.ORLibrary)),
		row("For other solvers", as("LP", format.LP), as("MPS", format.MPS)))
}
