package result

import (
	"strconv"
	"strings"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/site/run"
	. "gaplab/site/ui"
	"gaplab/site/ui/figure"
)

// layout is a way to set out the assignment.
type layout string

const (
	byJob    layout = "job"
	byAgent  layout = "agent"
	asMatrix layout = "matrix"
)

// widestMatrix is the most jobs that the matrix shows.
const widestMatrix = 60

func (c *Card) assignmentView(r *run.Run) *Node {
	layouts := Options(string(byJob), "By job", string(byAgent), "By agent")
	chosen := c.layout
	if len(r.Instance().Jobs) <= widestMatrix {
		layouts = append(layouts, Option{Value: string(asMatrix), Label: "Matrix"})
	} else if chosen == asMatrix {
		chosen = byJob
	}
	var table *Node
	switch chosen {
	case byAgent:
		table = c.agentTable(r)
	case asMatrix:
		table = c.matrixTable(r)
	default:
		table = c.jobTable(r)
	}
	choose := func(value string) { c.layout = layout(value) }
	return El("div.part", Subheading("Who does what", Segments("Layout", string(chosen), layouts, choose)), table)
}

func (c *Card) table(id string, header []string, count int, row func(at int) *Node) *Node {
	return c.needs.Figures.Table(figure.LongTable{ID: id, Name: "Assignment", Header: header, Count: count, Row: row})
}

func withResources(header []string, in *gap.Instance) []string {
	for k := range in.Resources {
		header = append(header, in.ResourceName(k))
	}
	return header
}

func (c *Card) jobTable(r *run.Run) *Node {
	in := r.Instance()
	header := append(withResources([]string{"Job", "Agent", format.ValueName(in)}, in), "Keep")
	return c.table("by-job", header, len(in.Jobs), func(j int) *Node {
		i := r.Answer.Assignment[j]
		if i == gap.None {
			cells := make([]string, len(header))
			copy(cells, []string{in.JobName(j), "left out", in.LeftOutValue(j).Grouped()})
			return Row(cells...)
		}
		cells := []string{in.JobName(j), in.AgentName(i), format.TriangleCell(in.CostTriangle(i, j))}
		for _, resource := range in.Resources {
			cells = append(cells, resource.Demand[i][j].Grouped())
		}
		togglePin := func() { c.needs.Runner.EditAndSolve(func(in *gap.Instance) { in.TogglePin(i, j) }) }
		pin := Toggle("Pin", in.Pin(j) == i, togglePin).With(Label("Pin " + in.JobName(j) + " to " + in.AgentName(i)))
		return Row(cells...).With(El("td", pin))
	}).With(A("class", "names"))
}

func (c *Card) agentTable(r *run.Run) *Node {
	in, evaluation := r.Instance(), r.Answer.Evaluation
	header := withResources([]string{"Agent", "Jobs", "Count", format.ValueName(in)}, in)
	// Rows that are drawn only in part must keep one height.
	wraps := len(in.Agents) <= figure.WholeTableRows
	return c.table("by-agent", header, len(in.Agents), func(i int) *Node {
		var jobs []string
		for _, j := range evaluation.Jobs[i] {
			jobs = append(jobs, in.JobName(j))
		}
		load := evaluation.Load[i].Grouped()
		cells := []string{in.AgentName(i), strings.Join(jobs, ", "), strconv.Itoa(len(jobs)), load}
		for k := range in.Resources {
			cells = append(cells, evaluation.Used[k][i].Grouped()+" of "+in.Capacity(k, i).Grouped())
		}
		return Row(cells...)
	}).With(A("class", "names"), Class("wrapping", wraps))
}

func (c *Card) matrixTable(r *run.Run) *Node {
	in := r.Instance()
	header := []string{format.ValueName(in)}
	for j := range in.Jobs {
		header = append(header, in.JobName(j))
	}
	return c.table("matrix", header, len(in.Agents), func(i int) *Node {
		row := Row(in.AgentName(i))
		for j := range in.Jobs {
			switch text := format.TriangleCell(in.CostTriangle(i, j)); {
			case r.Answer.Assignment[j] == i:
				row.With(El("td.chosen", text, El("span.unseen", " chosen")))
			case in.Allows(i, j):
				row.With(El("td", text))
			default:
				row.With(El("td.forbidden", "x"))
			}
		}
		return row
	})
}
