// Package plan says who does what: as a table to search and sort, and as a sheet to print.
package plan

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"gaplab/core/gap"
	"gaplab/site/change"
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

const (
	// widestMatrix is the most jobs that the matrix shows.
	widestMatrix = 60
	// narrowLetters is how long a job's and an agent's name may be together, for a chart to fit beside the table.
	narrowLetters = 16
)

// Needs is what a panel works with.
type Needs struct {
	Runner  *run.Runner
	Figures *figure.Figures
	Changes *change.Tracker
	// Print opens the browser's dialogue.
	Print func()
}

// Panel holds how the user has chosen to see plans.
type Panel struct {
	needs  Needs
	choice choice
	// listed saves searching and sorting a long table for each view.
	listed listed
}

// choice says which rows are shown, and in what order.
type choice struct {
	layout layout
	query  string
	order  order
}

// listed is the rows that a choice gave for one version of a run.
type listed struct {
	choice  choice
	version int
	rows    []int
}

// New returns a panel that lists plans by job.
func New(needs Needs) *Panel {
	p := &Panel{needs: needs, choice: choice{layout: byJob}}
	needs.Runner.OnAnswer(func(*run.Run) {
		p.relist()
		if len(p.listed.rows) == 0 {
			// The search was for another instance's names.
			p.choose(func(c *choice) { c.query = "" })
		}
	})
	return p
}

func (p *Panel) choose(edit func(*choice)) {
	edit(&p.choice)
	p.relist()
}

func (p *Panel) relist() {
	if r := p.needs.Runner.Latest(); r != nil && r.Answer != nil && r.Answer.Evaluation != nil {
		p.listed = listed{choice: p.choice, version: r.Version, rows: p.rows(r, p.listing(r))}
	}
}

func (p *Panel) rows(r *run.Run, l listing) []int {
	if p.listed.version == r.Version && p.listed.choice == p.choice {
		return p.listed.rows
	}
	return l.sorted(l.matching(p.choice.query), p.choice.order)
}

func (p *Panel) layoutFor(in *gap.Instance) layout {
	if p.choice.layout == asMatrix && len(in.Jobs) > widestMatrix {
		return byJob
	}
	return p.choice.layout
}

func (p *Panel) listing(r *run.Run) listing {
	switch p.layoutFor(r.Instance()) {
	case byAgent:
		return agentListing(r)
	case asMatrix:
		return matrixListing(r)
	default:
		return p.jobListing(r)
	}
}

// IsNarrow reports whether the table of a run leaves room for a chart beside it.
func (p *Panel) IsNarrow(r *run.Run) bool {
	in := r.Instance()
	hasFewColumns := p.layoutFor(in) == byJob && len(in.Resources) <= 1 && in.Fuzzy == nil && in.OpenCost == nil
	return hasFewColumns && r.Revision.IsSmall() &&
		longest(len(in.Jobs), in.JobName)+longest(len(in.Agents), in.AgentName) <= narrowLetters
}

func longest(count int, name func(int) string) (letters int) {
	for at := range count {
		letters = max(letters, utf8.RuneCountInString(name(at)))
	}
	return letters
}

// View returns the table of a run that has an assignment, with its tools.
func (p *Panel) View(r *run.Run) *Node {
	in, l := r.Instance(), p.listing(r)
	rows, chosen := p.rows(r, l), p.layoutFor(in)
	layouts := Options(string(byJob), "By job", string(byAgent), "By agent")
	if len(in.Jobs) <= widestMatrix {
		layouts = append(layouts, Option{Value: string(asMatrix), Label: "Matrix"})
	}
	chooseLayout := func(value string) {
		p.choose(func(c *choice) { c.layout, c.order = layout(value), order{} })
	}
	search := func(text string) { p.choose(func(c *choice) { c.query = text }) }
	sortBy := func(o order) { p.choose(func(c *choice) { c.order = o }) }
	table := p.needs.Figures.Table(figure.LongTable{
		ID: "plan-" + string(chosen), Name: "Assignment", Count: len(rows), Columns: l.head(p.choice.order, sortBy),
		Row: func(at int) *Node {
			continues := at > 0 && l.continues != nil && l.continues(rows[at-1], rows[at])
			return l.row(rows[at]).With(Class("further", continues))
		},
	})
	// Rows that are drawn only in part must keep one height.
	wraps := chosen == byAgent && l.count <= figure.WholeTableRows
	return El("div.part.plan",
		Subheading("Who does what", Segments("Layout", string(chosen), layouts, chooseLayout)),
		El("div.row.line.small",
			Input(p.choice.query, search, Label("Search the plan"), A("placeholder", "Search for a job or an agent")),
			Button("Print", p.needs.Print, A("title", "Print each agent's jobs"))),
		table.With(Class("names", chosen != asMatrix), Class("wrapping", wraps)),
		El("p.hint", A("id", "matches"), A("aria-live", "polite"), p.matches(len(rows), l.count)),
		sumView(in, r.Answer.Evaluation))
}

// matches says what a search has found, or nothing if there is none.
func (p *Panel) matches(found, all int) string {
	switch query := strings.TrimSpace(p.choice.query); {
	case query == "":
		return ""
	case found == 0:
		return "No job or agent has “" + query + "” in its name."
	}
	return fmt.Sprintf("Showing %s of %s.", gap.Whole(found).Grouped(), gap.Count(all, "row"))
}
