package run

import (
	"reflect"
	"slices"
	"strconv"

	"gaplab/site/chart"
	"gaplab/site/request"
	"gaplab/site/ui/form"
	"gaplab/site/workspace"
)

// keptRuns is the most lines that a chart has for the user's runs.
const keptRuns = 6

// add appends a run with a name and a colour of its own, and drops those that have no line in its chart.
// A run that only repeats an earlier one takes its place.
func (r *Runner) add(revision *workspace.Revision, options request.Options) *Run {
	r.runs = slices.DeleteFunc(r.runs, func(run *Run) bool {
		return run.Revision != revision || run.Answer == nil || run.Standing != "" || run.IsSent()
	})
	run := &Run{Revision: revision, Settings: r.Settings(), Options: options}
	isRepeated := func(other *Run) bool { return reflect.DeepEqual(other.Options, options) }
	if at := slices.IndexFunc(r.runs, isRepeated); at >= 0 {
		run.Name, run.Colour = r.runs[at].Name, r.runs[at].Colour
		r.runs = slices.Delete(r.runs, at, at+1)
	} else {
		r.runs = r.runs[max(0, len(r.runs)-keptRuns+1):]
		run.Name, run.Colour = r.freeName(options), r.freeColour()
	}
	r.runs = append(r.runs, run)
	return run
}

// freeName tells a run from those of the same algorithm by its seed, or else by a number.
func (r *Runner) freeName(options request.Options) string {
	base := form.VariantName(options.Algorithm, options.Parameters)
	if options.Seed > 1 {
		base += ", seed " + strconv.FormatUint(options.Seed, 10)
	}
	name := base
	for number := 2; slices.ContainsFunc(r.runs, func(other *Run) bool { return other.Name == name }); number++ {
		name = base + ", run " + strconv.Itoa(number)
	}
	return name
}

// freeColour returns the first colour that no run has. There are more than runs, without the last, the bound's.
func (r *Runner) freeColour() int {
	colour := 0
	for slices.ContainsFunc(r.runs, func(other *Run) bool { return other.Colour == colour }) {
		colour++
	}
	return colour % (chart.Colours - 1)
}
