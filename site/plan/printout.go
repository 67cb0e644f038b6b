package plan

import (
	"cmp"
	"strings"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/site/run"
	. "gaplab/site/ui"
)

// readyPlaces is the size up to which the printout is always in the document, for browsers that print unannounced.
const readyPlaces = 100

// Printout returns a run's plan by agent, which only paper shows, or nothing if it has none.
// A large one is built only while printing.
func Printout(r *run.Run, printing bool) *Node {
	if r == nil || r.Answer == nil || r.Answer.Evaluation == nil {
		return nil
	}
	in, evaluation := r.Instance(), r.Answer.Evaluation
	if !printing && in.PlaceCount()+len(in.Agents) > readyPlaces {
		return nil
	}
	sections := El("div.agents")
	for i := range in.Agents {
		sections.With(agentSection(r, i))
	}
	if empty := unfilledOf(in, evaluation); empty.places > 0 {
		sections.With(El("section", El("h3", unfilledTitle(in)), El("p", jobNames(in, empty.jobs))))
	}
	outcome := r.ObjectiveName() + " " + r.Answer.Objective.Grouped() + ". " + Sentence(r.Status())
	return El("article.printout",
		El("h2", cmp.Or(strings.TrimSpace(in.Name), "Who does what")), El("p", outcome),
		Hint(sumText(in, evaluation)), sections)
}

// agentSection lists agent i's jobs, under a line that says how full it is.
func agentSection(r *run.Run, i int) *Node {
	in, evaluation := r.Instance(), r.Answer.Evaluation
	section, jobs := El("section", El("h3", in.AgentName(i))), evaluation.Jobs[i]
	switch {
	case evaluation.IsClosed(in, i):
		return section.With(Hint("Closed"))
	case len(jobs) == 0:
		return section.With(Hint("No jobs"))
	}
	facts := []string{gap.Count(len(jobs), "job"), r.ValueName() + " " + evaluation.Load[i].Grouped()}
	for k := range in.Resources {
		facts = append(facts, in.ResourceName(k)+" "+use(in, evaluation, k, i))
	}
	if in.MayClose(i) {
		facts = append(facts, openingTitle+" "+in.OpeningValue(i).Grouped())
	}
	header := []string{"Job", r.ValueName()}
	for k := range in.Resources {
		header = append(header, in.ResourceName(k))
	}
	rows := Each(jobs, func(_, j int) *Node {
		cells := []string{in.JobName(j) + partners(in, evaluation, i, j), format.TriangleCell(in.CostTriangle(i, j))}
		return Row(append(cells, demands(in, i, j)...)...)
	})
	return section.With(Hint(strings.Join(facts, " · ")), El("table", Head(header), El("tbody", rows)))
}

// partners names the other agents of job j, if it has any.
func partners(in *gap.Instance, evaluation *gap.Evaluation, i, j int) string {
	var names []string
	for _, other := range evaluation.Teams[j] {
		if other != i {
			names = append(names, in.AgentName(other))
		}
	}
	if names == nil {
		return ""
	}
	return " (with " + strings.Join(names, ", ") + ")"
}
