package overview

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/site/run"
	. "gaplab/site/ui"
	"gaplab/site/ui/loads"
	"gaplab/site/workspace"
)

// shownResources is the most resources whose demands fit into a cell.
const shownResources = 3

// drawing is what one view of the table is made from.
type drawing struct {
	*Matrix
	in *gap.Instance
	// plan is nil unless the instance has been solved.
	plan         *gap.Evaluation
	value        string
	agents, jobs int
	resources    []gap.Resource
}

// View returns the table of a revision that has an instance.
func (m *Matrix) View(revision *workspace.Revision) *Node {
	in := revision.Instance()
	d := drawing{Matrix: m, in: in, value: run.ValueName(revision.Entry())}
	d.agents, d.jobs = extent(revision)
	d.resources = in.Resources[:min(len(in.Resources), shownResources)]
	if r := m.runner.Current(); r != nil && r.Revision == revision && r.Answer != nil && !m.attempt.Shown() {
		d.plan = r.Answer.Evaluation
	}
	limits := d.limits()
	head := El("tr", El("th", A("scope", "col"), d.value))
	for j := range d.jobs {
		head.With(El("th", A("scope", "col"), A("title", in.JobName(j)), cmp.Or(in.Jobs[j], strconv.Itoa(j+1))))
	}
	for _, limit := range limits {
		head.With(El("th.limit", A("scope", "col"), A("title", limit.Name), limit.Name))
	}
	body := El("tbody")
	for i := range d.agents {
		body.With(d.row(i, limits))
	}
	table := El("table", Label(d.value+" by agent and job"), El("thead", head), body)
	return El("div.overview", El("div.scroller", table), Hint(d.key()))
}

// limits returns those that get a column: the resources in the cells, and the number of jobs if a rule bounds it.
func (d drawing) limits() []gap.Limit {
	all := d.in.Limits()
	return slices.Concat(all[:len(d.resources)], all[len(d.in.Resources):])
}

func (d drawing) row(i int, limits []gap.Limit) *Node {
	row := El("tr", El("th", A("scope", "row"), A("title", d.in.AgentName(i)), d.in.AgentName(i)))
	for j := range d.jobs {
		row.With(d.cell(pair{agent: i, job: j}))
	}
	for _, limit := range limits {
		var least gap.Amount
		if limit.Minimum != nil {
			least = limit.Minimum(i)
		}
		bounds := loads.Bounds(least, gap.ShownCapacity(limit.Capacity(i), 0))
		row.With(El("td.limit", cmp.Or(bounds, "any")))
	}
	return row
}

func (d drawing) cell(p pair) *Node {
	in, i, j := d.in, p.agent, p.job
	chosen := d.plan != nil && slices.Contains(d.plan.Teams[j], i)
	value, spelledOut := "×", "not allowed"
	var demands []string
	if in.Allows(i, j) {
		value = format.TriangleCell(in.CostTriangle(i, j))
		spelledOut = d.value + " " + value
		for k, resource := range d.resources {
			demands = append(demands, resource.Demand[i][j].Grouped())
			spelledOut += ", " + in.ResourceName(k) + " " + demands[k]
		}
	}
	tabStop := "-1"
	if p == d.cursor.within(d.agents, d.jobs) {
		tabStop = "0"
	}
	pin := Toggle(value, in.Pin(j) == i, func() { d.togglePin(in, p) }).With(
		A("id", p.id()), A("tabindex", tabStop), A("title", in.JobName(j)+" for "+in.AgentName(i)+": "+spelledOut),
		If(demands != nil, El("small", " "+strings.Join(demands, " · "))),
		If(chosen, El("span.unseen", ", in the plan")),
		On("keydown", func(e *Event) { d.onKey(e, p, d.agents, d.jobs) }))
	return El("td", Class("chosen", chosen), Class("forbidden", !in.Allows(i, j)), pin)
}

// key says how to read the table.
func (d drawing) key() string {
	var sentences []string
	if d.agents < len(d.in.Agents) || d.jobs < len(d.in.Jobs) {
		sentences = append(sentences, fmt.Sprintf("These are %d of %s and %d of %s. Grid has them all.",
			d.agents, gap.Count(len(d.in.Agents), "agent"), d.jobs, gap.Count(len(d.in.Jobs), "job")))
	}
	var names []string
	for k := range d.resources {
		names = append(names, d.in.ResourceName(k))
	}
	if names != nil {
		sentences = append(sentences, "Small figures: "+strings.Join(names, " · ")+" needed.")
	}
	if d.plan != nil {
		sentences = append(sentences, "Lit cells: the plan.")
	}
	return strings.Join(append(sentences, "Click a cell to pin that job to that agent."), " ")
}
