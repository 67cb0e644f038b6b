package tables

import (
	"strconv"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// Rows returns a valid instance as settings and titled blocks of cells.
func Rows(in *gap.Instance) [][]string {
	w := &writer{in: in, agents: literals(len(in.Agents), in.AgentName), jobs: literals(len(in.Jobs), in.JobName)}
	w.settings()
	if in.Cost != nil {
		w.costs()
	}
	for _, rule := range in.Rules() {
		if field := rule.Field(); field.Scope == gap.ByPair && !field.ShownInCosts(in) {
			w.matrix(field.Title, w.ruleCells(field))
		}
	}
	for k, resource := range in.Resources {
		w.matrix(w.resourceTitle("Demand", k), func(i, j int) string { return resource.Demand[i][j].String() })
	}
	w.lists("Agent", w.agents, w.agentColumns())
	w.lists("Job", w.jobs, w.ruleColumns(gap.ByJob))
	for _, rule := range in.Rules() {
		if field := rule.Field(); field.Scope == gap.ByGroup {
			w.groups(field)
		}
	}
	return w.rows
}

func literals(count int, name func(int) string) []string {
	return cell.AllNames(count, func(at int) string { return heading.Literal(name(at)) })
}

type writer struct {
	in *gap.Instance
	// agents and jobs are the names as cells.
	agents, jobs []string
	rows         [][]string
}

func (w *writer) row(cells ...string) { w.rows = append(w.rows, cells) }

func (w *writer) settings() {
	in := w.in
	w.row("Version", strconv.Itoa(reading.Version))
	switch {
	case cell.IsNumber(in.Name):
		// A spreadsheet would turn 007 into 7.
		w.row("Title", "'"+in.Name)
	case in.Name != "":
		w.row("Title", cell.Text(in.Name))
	}
	// The title of the costs tells the other objectives.
	if in.Objective == gap.MinMaxLoad {
		w.row("Objective", string(in.Objective))
	}
	if in.Fuzzy != nil {
		w.row("Fuzzy", string(in.Fuzzy.Model), in.Fuzzy.Alpha.String())
	}
}

func (w *writer) costs() {
	title := "Cost"
	if w.in.Objective == gap.MaxProfit {
		title = "Profit"
	}
	w.matrix(title, func(i, j int) string {
		if !w.in.Allows(i, j) {
			return "x"
		}
		return cell.FromTriangle(w.in.CostTriangle(i, j))
	})
}

func (w *writer) resourceTitle(title string, k int) string {
	if w.in.Resources[k].Name == "" && len(w.in.Resources) == 1 {
		return title
	}
	return title + ": " + w.in.ResourceName(k)
}

// block writes an empty row, a header, and a row for each name.
func (w *writer) block(corner string, rowNames, columnNames []string, text func(r, c int) string) {
	w.row()
	w.row(append([]string{corner}, columnNames...)...)
	for r, name := range rowNames {
		cells := make([]string, 1+len(columnNames))
		cells[0] = name
		for c := range columnNames {
			cells[1+c] = text(r, c)
		}
		w.row(cells...)
	}
}

func (w *writer) matrix(title string, text func(i, j int) string) {
	w.block(title, w.agents, w.jobs, text)
}

// column is a list by agent or by job.
type column struct {
	title string
	text  func(at int) string
}

func (w *writer) lists(corner string, names []string, columns []column) {
	if len(columns) == 0 {
		return
	}
	var titles []string
	for _, list := range columns {
		titles = append(titles, list.title)
	}
	w.block(corner, names, titles, func(at, c int) string { return columns[c].text(at) })
}

func (w *writer) agentColumns() []column {
	var columns []column
	for k, resource := range w.in.Resources {
		columns = append(columns, w.minimumColumn(k)...)
		capacity := func(i int) string {
			if resource.Capacity[i] == gap.Unlimited {
				return "unlimited"
			}
			return cell.FromTriangle(resource.CapacityTriangle(i))
		}
		columns = append(columns, column{title: w.resourceTitle("Capacity", k), text: capacity})
	}
	columns = append(columns, w.ruleColumns(gap.ByAgent)...)
	// Of costs with no limit at all, the reader asks how many jobs an agent may take.
	if len(w.in.Limits()) == 0 {
		columns = append(columns, w.ruleColumn(gap.JobLimitsRule.Field()))
	}
	return columns
}

// minimumColumn returns resource k's minimums, if it has any.
// Resources of one name get theirs in order, so one that has none holds its place if a later one has.
func (w *writer) minimumColumn(k int) []column {
	in := w.in
	title := w.resourceTitle(gap.ResourceMinimumsRule.Field().Title, k)
	if minimums := in.Resources[k].Minimum; minimums != nil {
		return []column{{title: title, text: func(i int) string { return minimums[i].String() }}}
	}
	for later := k + 1; later < len(in.Resources); later++ {
		if in.Resources[later].Minimum != nil && cell.Fold(in.ResourceName(later)) == cell.Fold(in.ResourceName(k)) {
			return []column{{title: title, text: func(int) string { return "none" }}}
		}
	}
	return nil
}

// groups writes a row for each group that has a job: the rule's title, and the jobs.
func (w *writer) groups(field *gap.Field) {
	jobs := cell.NewNames(cell.AllNames(len(w.in.Jobs), w.in.JobName), w.jobs)
	parted := false
	for _, group := range field.Groups(w.in) {
		if len(group) == 0 {
			continue
		}
		if !parted {
			w.row()
			parted = true
		}
		cells := []string{field.Title}
		for _, j := range group {
			cells = append(cells, jobs.Cell(j))
		}
		w.row(cells...)
	}
}

func (w *writer) ruleColumns(scope gap.Scope) []column {
	var columns []column
	for _, rule := range w.in.Rules() {
		if field := rule.Field(); field.Scope == scope {
			columns = append(columns, w.ruleColumn(field))
		}
	}
	return columns
}

func (w *writer) ruleColumn(field *gap.Field) column {
	text := w.ruleCells(field)
	// The field ignores the index that it has no use for.
	return column{title: field.Title, text: func(at int) string { return text(at, at) }}
}

func (w *writer) ruleCells(field *gap.Field) func(i, j int) string {
	cells := cell.Rule{Field: field}
	if field.Kind == gap.AgentValue {
		cells.Agents = cell.NewNames(cell.AllNames(len(w.in.Agents), w.in.AgentName), w.agents)
	}
	return func(i, j int) string { return cells.Format(field.Get(w.in, i, j)) }
}
