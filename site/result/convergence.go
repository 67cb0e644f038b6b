package result

import (
	"fmt"
	"strconv"

	"gaplab/core/solve"
	"gaplab/site/chart"
	"gaplab/site/run"
	. "gaplab/site/ui"
	"gaplab/site/ui/figure"
)

// Runs of less than briefSeconds are mostly start-up, so their chart goes by iterations unless the user chooses time.
const briefSeconds = 0.25

// scaleFor returns the scale that the user has chosen, or else the one that suits the runs.
func (c *Card) scaleFor(runs []*run.Run, hasCompanions bool) chart.Scale {
	if c.scale != nil {
		return *c.scale
	}
	// Methods differ a hundredfold in how many iterations they take.
	if hasCompanions {
		return chart.Scale{Iterations: true, Log: true}
	}
	for _, r := range runs {
		if r.Answer != nil && r.Answer.Seconds >= briefSeconds {
			return chart.Scale{}
		}
	}
	return chart.Scale{Iterations: true, Log: len(runs) > 1}
}

// hasLines reports whether a run's chart has more than one dot, or will have.
func (c *Card) hasLines(r *run.Run) bool {
	trace, runner := r.Answer.Trace, c.needs.Runner
	if len(trace) == 0 {
		return false
	}
	isBriefProof := r.Answer.Status == solve.Optimal && trace[0].Iteration == trace[len(trace)-1].Iteration
	return !isBriefProof || len(runner.Runs()) > 1 || c.needs.Companions.Accompanies(r)
}

func (c *Card) convergenceView(latest *run.Run) *Node {
	runs, companions := c.needs.Runner.Runs(), c.needs.Companions.Lines(latest)
	scale := c.scaleFor(runs, companions != nil)
	rescale := func(edit func(*chart.Scale)) {
		c.scale = new(scale)
		edit(c.scale)
	}
	chooseAxis := func(value string) { rescale(func(s *chart.Scale) { s.Iterations = value == "true" }) }
	options := func(look chart.Look) string {
		if companions == nil {
			return run.Convergence(runs, scale).Options(look)
		}
		name := latest.ObjectiveName()
		return chart.ClosingIn(companions, latest.Line(), latest.Answer.Objective.Float(), scale, name).Options(look)
	}
	const note = "The best so far of quick searches (heuristics), run for comparison. " +
		"Each counts iterations its own way."
	axes := Options("false", "Time", "true", "Iterations")
	return c.needs.Figures.Chart(figure.Figure{
		ID:      "convergence",
		Title:   "Convergence",
		Version: fmt.Sprint(latest.Version, scale, len(companions)),
		Options: options,
		Rows:    latest.Answer.TraceRows,
		Tools: []*Node{
			Segments("Horizontal axis", strconv.FormatBool(scale.Iterations), axes, chooseAxis),
			Toggle("Logarithmic axis", scale.Log, func() { rescale(func(s *chart.Scale) { s.Log = !s.Log }) }),
			Toggle("Zoom to the end", !scale.Whole, func() { rescale(func(s *chart.Scale) { s.Whole = !s.Whole }) }),
		},
	}).With(If(companions != nil, Hint(note)))
}
