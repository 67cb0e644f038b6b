package mapper

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"gaplab/core/format"
	"gaplab/core/gap"
	. "gaplab/site/ui"
)

// A folded table shows so many of its first and last rows, and any that has a role of its own.
const firstRows, lastRows = 3, 2

// shownTables bounds the page's work. A file of 32 resources has fewer.
const shownTables = 40

func menuID(part *format.MappedPart) string { return "role-" + part.Address }

// View returns the panel, or nothing if it is closed.
func (m *Mapper) View() *Node {
	if !m.Shown() {
		return nil
	}
	mapping := m.mapping()
	menus := mapping.Menus()
	hasChoices := m.workspace.Current().HasChoices()
	forget := Button("Forget my choices", m.workspace.ForgetChoices, Flag("disabled", !hasChoices))
	shown := mapping.Tables[:min(len(mapping.Tables), shownTables)]
	tables := Each(shown, func(_ int, table *format.MappedTable) *Node {
		return (&tableView{Mapper: m, mapping: mapping, menus: menus, table: table}).view()
	})
	return El("section.mapping", Label("Your tables"), Subheading("Your tables, as they are read", forget),
		Hint("Each menu says what a column or row is taken to be. Agents take jobs; with choices, people are the jobs "+
			"and what they choose are the agents."),
		tables)
}

// tableView draws one table.
type tableView struct {
	*Mapper
	mapping *format.Mapping
	menus   format.Menus
	table   *format.MappedTable
}

func (v *tableView) name() string { return "Table " + strconv.Itoa(v.table.Number) }

func (v *tableView) view() *Node {
	t := v.table
	title := v.name()
	if t.Values != nil && t.Values.Title != "" {
		title += ": " + strings.TrimPrefix(t.Values.Title, "'")
	}
	size := gap.Count(t.RowCount, "row") + " and " + gap.Count(t.ColumnCount, "column") + ", from " + t.Place
	field := func(label string, part *format.MappedPart) *Node {
		if part == nil {
			return nil
		}
		return El("label.field", El("span", label), v.menu(part, label+", "+strings.ToLower(v.name())))
	}
	rows := v.shownRows()
	unfold := func() { v.unfolded[t.Number] = !v.unfolded[t.Number] }
	more := Button("More rows", unfold, State("aria-expanded", v.unfolded[t.Number]), Label("More rows of "+v.name()))
	return El("div.mapped",
		El("p", El("strong", title), " ", El("span.hint", size)),
		El("div.fields", field("Its values are", t.Values), field("Its rows are", t.RowsAre),
			field("Its first row is", t.FirstRow), If(len(t.Rows) > firstRows+lastRows, El("div.more", more))),
		El("div.scroller", El("table", Label(v.name()), v.head(), El("tbody", v.body(rows)))))
}

func (v *tableView) shownRows() []format.MappedRow {
	return slices.DeleteFunc(slices.Clone(v.table.Rows), func(row format.MappedRow) bool {
		isAtEdge := row.Index < firstRows || row.Index >= v.table.RowCount-lastRows
		return !v.unfolded[v.table.Number] && !isAtEdge && !row.Given && row.Role == format.GridRole
	})
}

// lineName names a column or row for those who cannot see it.
func (v *tableView) lineName(kind string, part *format.MappedPart) string {
	name := kind + " " + cmp.Or(strings.TrimPrefix(part.Title, "'"), strconv.Itoa(part.Index+1))
	if len(v.mapping.Tables) > 1 {
		name += ", " + strings.ToLower(v.name())
	}
	return name
}

func (v *tableView) head() *Node {
	cells := Each(v.table.Columns, func(at int, column *format.MappedPart) *Node {
		title := El("span.title", cmp.Or(strings.TrimPrefix(column.Title, "'"), "Column "+strconv.Itoa(column.Index+1)))
		return El("th", A("scope", "col"), v.columnMarks(at), v.menu(column, v.lineName("Column", column)), title)
	})
	return El("thead", El("tr", cells, El("th.roles", A("scope", "col"), "Row")))
}

// columnMarks greys a column that is left aside, and rules off one that follows others that are not shown.
func (v *tableView) columnMarks(at int) Attr {
	columns := v.table.Columns
	if at > 0 && columns[at].Index > columns[at-1].Index+1 {
		return A("class", "leap")
	}
	return Class("aside", columns[at].Role == format.AsideRole)
}

func (v *tableView) body(rows []format.MappedRow) []*Node {
	return Each(rows, func(at int, row format.MappedRow) *Node {
		cells := Each(row.Cells, func(c int, text string) *Node {
			return El("td", v.columnMarks(c), strings.TrimPrefix(text, "'"))
		})
		leaps := at > 0 && row.Index > rows[at-1].Index+1
		return El("tr", Class("leap", leaps), Class("aside", row.Role == format.AsideRole),
			cells, El("td.roles", v.menu(row.Part, v.lineName("Row", row.Part))))
	})
}

func (v *tableView) menu(part *format.MappedPart, name string) *Node {
	var options []Option
	if part.Role == format.Unexplained {
		options = append(options, Option{Label: "Choose…"})
	}
	for _, role := range v.menus.For(v.table, part) {
		options = append(options, Option{Value: string(role), Label: v.table.Label(part, role)})
	}
	isDoubtful := part.Doubtful || part.Role == format.Unexplained
	isPlain := part.Role == format.GridRole && !isDoubtful
	id := menuID(part)
	var described Attr
	if isDoubtful {
		described = A("aria-describedby", id+"-doubt")
	}
	menu := Select(string(part.Role), options, func(role string) { v.setRole(part, role) },
		A("id", id), Label(name), described, Class("plain", isPlain))
	mark := El("span.doubt", A("id", id+"-doubt"), A("role", "img"), Label("A guess: please check it"), "?")
	return El("span.menu", Class("doubtful", isDoubtful), menu, If(isDoubtful, mark))
}
