package result

import (
	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/display"
	"gaplab/site/run"
	. "gaplab/site/ui"
	"gaplab/site/ui/form"
	"gaplab/site/ui/loads"
	"gaplab/site/ui/notation"
)

// More than fewBars bars go under the plan, and those of more than fewBars agents are folded away too.
const fewBars = 12

// runView shows a run that has an answer. One on an earlier instance is greyed out, and cannot be used.
func (c *Card) runView(r *run.Run) *Node {
	stale, shows := r != c.needs.Runner.Current(), c.needs.Display.Shows
	var remedies, tally, convergence *Node
	if r.Answer.Evaluation != nil {
		tally = tallyView(r.Revision.Entry(), r.Answer.Evaluation)
	}
	if !stale && r.Answer.Status == solve.Infeasible {
		remedies = c.needs.Remedy.View()
	}
	if shows(display.Chart) && c.hasLines(r) {
		convergence = c.convergenceView(r)
	}
	var bars, assignment, manyBars, uncertainty *Node
	// Drawing a large assignment would make the page stutter during the run, so it waits for the end.
	if r.Answer.Evaluation != nil && (r.Revision.IsSmall() || !c.needs.Runner.Busy()) {
		uncertainty = c.needs.Fuzzy.View(r)
		if shows(display.Assignment) {
			assignment = c.needs.Plan.View(r)
		}
		if shows(display.Loads) {
			bars, manyBars = c.barsView(r)
		}
	}
	planAndChart := El("div.plan-and-chart", assignment, convergence)
	if isAnonymous(r.Instance()) {
		planAndChart = El("div.plan-and-chart", convergence, assignment)
	}
	isNarrow := assignment != nil && convergence != nil && c.needs.Plan.IsNarrow(r)
	return El("div.answer", Key("result"), Class("stale", stale), Flag("inert", stale), remedies, tally, bars,
		planAndChart.With(Class("abreast", isNarrow)), manyBars, uncertainty)
}

// isAnonymous reports whether an instance is a benchmark or a generated one, by its lack of names.
// The search is then of more interest than who does what.
func isAnonymous(in *gap.Instance) bool { return in.Agents[0] == "" && in.Jobs[0] == "" }

// barsView returns the bars to put above the plan, or else those to put below it.
func (c *Card) barsView(r *run.Run) (above, below *Node) {
	const title = "How full the agents are"
	in := r.Instance()
	bars := func() *Node { return loads.View(in, r.Answer.ByPlace(in), r.Answer.Evaluation, nil) }
	if agents := len(in.Agents); agents <= fewBars {
		if agents*len(loads.Boards(in, r.Answer.Evaluation)) <= fewBars {
			return El("div.part", El("h3.unseen", title), bars()), nil
		}
		return nil, El("div.part", Subheading(title), bars())
	}
	toggle := func() { c.showsManyBars = !c.showsManyBars }
	below = El("div.part", Button(title, toggle, State("aria-expanded", c.showsManyBars)))
	if c.showsManyBars {
		below.With(bars())
	}
	return nil, below
}

func (c *Card) methodView(r *run.Run) *Node {
	if !c.needs.Display.Shows(display.Model) {
		return nil
	}
	algorithm := form.Algorithm(r.Options.Algorithm)
	method := notation.Pseudocode(algorithm, "")
	return El("div.part", Fold("The method and the model",
		El("div.pair", method, notation.Model(r.Instance())), Hint("Source: "+algorithm.Source+".")))
}
