package result

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/site/run"
	. "gaplab/site/ui"
	"gaplab/site/ui/figure"
	"gaplab/site/ui/loads"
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
	return El("div.part", Subheading("Who does what", Segments("Layout", string(chosen), layouts, choose)),
		table, sumView(r.Instance(), r.Answer.Evaluation))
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

// paddedRow returns a row with as many cells as the header.
func paddedRow(header []string, cells ...string) *Node {
	return Row(append(cells, make([]string, len(header)-len(cells))...)...)
}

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

func (c *Card) jobTable(r *run.Run) *Node {
	in, evaluation := r.Instance(), r.Answer.Evaluation
	header := append(withResources([]string{"Job", "Agent", format.ValueName(in)}, in), "Keep")
	lines := linesOf(in, evaluation)
	return c.table("by-job", header, len(lines), func(at int) *Node {
		var row *Node
		switch i, j := lines[at].agent, lines[at].job; {
		case j == gap.None:
			row = paddedRow(header, openingTitle, in.AgentName(i), in.OpeningValue(i).Grouped())
			row.With(A("class", "extra"))
		case i == gap.None:
			row = paddedRow(header, in.JobName(j), vacancy(in, evaluation, j), emptyValue(in, evaluation, j).Grouped())
		default:
			row = c.pairRow(in, i, j)
		}
		return row.With(Class("further", at > 0 && lines[at-1].job == lines[at].job))
	}).With(A("class", "names"))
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

func (c *Card) pairRow(in *gap.Instance, i, j int) *Node {
	cells := []string{in.JobName(j), in.AgentName(i), format.TriangleCell(in.CostTriangle(i, j))}
	for _, resource := range in.Resources {
		cells = append(cells, resource.Demand[i][j].Grouped())
	}
	togglePin := func() { c.needs.Runner.EditAndSolve(func(in *gap.Instance) { in.TogglePin(i, j) }) }
	pin := Toggle("Pin", in.Pin(j) == i, togglePin).With(Label("Pin " + in.JobName(j) + " to " + in.AgentName(i)))
	return Row(cells...).With(El("td", pin))
}

func (c *Card) agentTable(r *run.Run) *Node {
	in, evaluation := r.Instance(), r.Answer.Evaluation
	header := withResources(withOpening([]string{"Agent", "Jobs", "Count", format.ValueName(in)}, in), in)
	unfilled := unfilledOf(in, evaluation)
	count := len(in.Agents) + min(1, unfilled.places)
	// Rows that are drawn only in part must keep one height.
	wraps := count <= figure.WholeTableRows
	return c.table("by-agent", header, count, func(i int) *Node {
		if i < len(in.Agents) {
			return agentRow(in, evaluation, i)
		}
		cells := []string{unfilledTitle(in), jobNames(in, unfilled.jobs), strconv.Itoa(unfilled.places)}
		return paddedRow(header, append(cells, unfilled.value.Grouped())...).With(A("class", "extra"))
	}).With(A("class", "names"), Class("wrapping", wraps))
}

func jobNames(in *gap.Instance, jobs []int) string {
	var names []string
	for _, j := range jobs {
		names = append(names, in.JobName(j))
	}
	return strings.Join(names, ", ")
}

func agentRow(in *gap.Instance, evaluation *gap.Evaluation, i int) *Node {
	jobs, closed := evaluation.Jobs[i], evaluation.IsClosed(in, i)
	cells := []string{in.AgentName(i), jobNames(in, jobs), strconv.Itoa(len(jobs)), evaluation.Load[i].Grouped()}
	if in.OpenCost != nil {
		cells = append(cells, openingCell(in, evaluation, i))
	}
	for k := range in.Resources {
		use := evaluation.Used[k][i].Grouped()
		capacity := gap.ShownCapacity(in.Capacity(k, i), evaluation.Used[k][i])
		if bounds := loads.Bounds(in.Resources[k].Least(i), capacity); bounds != "" && !closed {
			use += " of " + bounds
		}
		cells = append(cells, use)
	}
	return Row(cells...).With(Class("closed", closed))
}

func (c *Card) matrixTable(r *run.Run) *Node {
	in, evaluation := r.Instance(), r.Answer.Evaluation
	header := withOpening([]string{format.ValueName(in)}, in)
	firstJob := len(header)
	for j := range in.Jobs {
		header = append(header, in.JobName(j))
	}
	unfilled := unfilledOf(in, evaluation)
	return c.table("matrix", header, len(in.Agents)+min(1, unfilled.places), func(i int) *Node {
		if i < len(in.Agents) {
			return matrixRow(in, evaluation, i)
		}
		row := paddedRow(header[:firstJob], unfilledTitle(in)).With(A("class", "extra"))
		for j := range in.Jobs {
			if emptyPlaces(in, evaluation, j) > 0 {
				row.With(chosenCell(emptyValue(in, evaluation, j).Grouped()))
			} else {
				row.With(El("td"))
			}
		}
		return row
	})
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

// isNarrow reports whether the plan's table leaves room for a chart beside it.
func (c *Card) isNarrow(r *run.Run) bool {
	const mostLetters = 16
	in := r.Instance()
	if c.layout != byJob || !r.Revision.IsSmall() || len(in.Resources) > 1 || in.Fuzzy != nil || in.OpenCost != nil {
		return false
	}
	return longest(len(in.Jobs), in.JobName)+longest(len(in.Agents), in.AgentName) <= mostLetters
}

func longest(count int, name func(int) string) (letters int) {
	for at := range count {
		letters = max(letters, utf8.RuneCountInString(name(at)))
	}
	return letters
}
