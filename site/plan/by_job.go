package plan

import (
	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/site/change"
	"gaplab/site/run"
	. "gaplab/site/ui"
)

// line is a row of the table by job. With no agent it stands for the job's empty places, and with no job for the
// agent's opening cost.
type line struct{ agent, job int }

func linesOf(in *gap.Instance, evaluation *gap.Evaluation) []line {
	lines := make([]line, 0, len(in.Jobs))
	for j, team := range evaluation.Teams {
		for _, i := range team {
			lines = append(lines, line{agent: i, job: j})
		}
		if len(team) < max(1, in.Need(j)) {
			lines = append(lines, line{agent: gap.None, job: j})
		}
	}
	for i := range in.Agents {
		if in.MayClose(i) && !evaluation.IsClosed(in, i) && in.OpeningValue(i) != 0 {
			lines = append(lines, line{agent: i, job: gap.None})
		}
	}
	return lines
}

// jobTable is the plan as lines.
type jobTable struct {
	in         *gap.Instance
	evaluation *gap.Evaluation
	lines      []line
}

func (t jobTable) jobName(at int) string {
	if j := t.lines[at].job; j != gap.None {
		return t.in.JobName(j)
	}
	return openingTitle
}

func (t jobTable) agentName(at int) string {
	if i := t.lines[at].agent; i != gap.None {
		return t.in.AgentName(i)
	}
	return vacancy(t.in, t.evaluation, t.lines[at].job)
}

func (t jobTable) value(at int) gap.Amount {
	switch i, j := t.lines[at].agent, t.lines[at].job; {
	case j == gap.None:
		return t.in.OpeningValue(i)
	case i == gap.None:
		return emptyValue(t.in, t.evaluation, j)
	default:
		return t.in.PairCost(i, j)
	}
}

func (l line) isPair() bool { return l.agent != gap.None && l.job != gap.None }

func (p *Panel) jobListing(r *run.Run) listing {
	in := r.Instance()
	t := jobTable{in: in, evaluation: r.Answer.Evaluation, lines: linesOf(in, r.Answer.Evaluation)}
	columns := []column{
		{title: "Job", name: t.jobName}, {title: "Agent", name: t.agentName}, {title: r.ValueName(), amount: t.value},
	}
	for k, resource := range in.Resources {
		columns = append(columns, column{title: in.ResourceName(k), amount: func(at int) gap.Amount {
			if l := t.lines[at]; l.isPair() {
				return resource.Demand[l.agent][l.job]
			}
			return 0
		}})
	}
	columns = append(columns, column{title: "Keep"})
	report := p.needs.Changes.Report(r)
	row := func(at int) *Node {
		l := t.lines[at]
		if l.isPair() {
			return p.pairRow(in, l.agent, l.job, report)
		}
		cells := paddedRow(len(columns), t.jobName(at), t.agentName(at), t.value(at).Grouped())
		return cells.With(Class("extra", l.job == gap.None), Class("moved", report.Moved(l.job)))
	}
	return listing{
		columns: columns, count: len(t.lines), row: row,
		names:     func(at int) []string { return []string{t.jobName(at), t.agentName(at)} },
		continues: func(above, at int) bool { return t.lines[above].job == t.lines[at].job },
	}
}

// vacancy says what stands in place of the agents that job j lacks.
func vacancy(in *gap.Instance, evaluation *gap.Evaluation, j int) string {
	switch in.Need(j) {
	case 0:
		return "needs nobody"
	case 1:
		return "left out"
	}
	return gap.Count(emptyPlaces(in, evaluation, j), "empty place")
}

func demands(in *gap.Instance, i, j int) []string {
	var cells []string
	for _, resource := range in.Resources {
		cells = append(cells, resource.Demand[i][j].Grouped())
	}
	return cells
}

func (p *Panel) pairRow(in *gap.Instance, i, j int, report *change.Report) *Node {
	cells := []string{in.JobName(j), in.AgentName(i), format.TriangleCell(in.CostTriangle(i, j))}
	togglePin := func() { p.needs.Runner.TogglePin(i, j) }
	pin := Toggle("Pin", in.Pin(j) == i, togglePin).With(Label("Pin "+in.JobName(j)+" to "+in.AgentName(i)),
		A("title", "Keep this job with this agent, whatever else changes"))
	return Row(append(cells, demands(in, i, j)...)...).With(Class("moved", report.Moved(j)), El("td", pin))
}

// paddedRow returns a row of so many cells, of which the last are empty.
func paddedRow(width int, cells ...string) *Node {
	return Row(append(cells, make([]string, width-len(cells))...)...)
}
