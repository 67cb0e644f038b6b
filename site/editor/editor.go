// Package editor is the instance's card: its table, its text and how that was read, and the ways to open another.
package editor

import (
	"cmp"
	"path"
	"strconv"
	"strings"

	"gaplab/site/examples"
	"gaplab/site/files"
	"gaplab/site/grid"
	"gaplab/site/link"
	"gaplab/site/mapper"
	"gaplab/site/notice"
	"gaplab/site/overview"
	"gaplab/site/run"
	"gaplab/site/settings"
	. "gaplab/site/ui"
	"gaplab/site/ui/form"
	"gaplab/site/workspace"
)

// Needs is what an editor works with.
type Needs struct {
	Workspace *workspace.Workspace
	Settings  *settings.Form
	Runner    *run.Runner
	Grid      *grid.Grid
	Mapper    *mapper.Mapper
	Overview  *overview.Matrix
	Notices   *notice.Board
}

// Editor is the state of the card.
type Editor struct {
	workspace *workspace.Workspace
	settings  *settings.Form
	runner    *run.Runner
	grid      *grid.Grid
	mapper    *mapper.Mapper
	overview  *overview.Matrix
	notices   *notice.Board

	// showsLargeText puts even a large text in the box, and is passed on from key to key.
	showsLargeText *workspace.Derived[struct{}]
	// lastRead is the latest revision with an instance, while keys pass through texts that have none.
	lastRead *workspace.Derived[*workspace.Revision]
	// draggedAlpha is the slider's value while it is dragged.
	draggedAlpha *workspace.Derived[string]

	showsGenerator bool
	family         link.Family
	familyFault    error
}

// New returns an editor with the generator folded away.
func New(needs Needs) *Editor {
	return &Editor{
		workspace:      needs.Workspace,
		settings:       needs.Settings,
		runner:         needs.Runner,
		grid:           needs.Grid,
		mapper:         needs.Mapper,
		overview:       needs.Overview,
		notices:        needs.Notices,
		showsLargeText: workspace.NewDerived[struct{}](needs.Workspace),
		lastRead:       workspace.NewDerived[*workspace.Revision](needs.Workspace),
		draggedAlpha:   workspace.NewDerived[string](needs.Workspace),
		family:         link.Family{"type": "c"},
	}
}

// OpenFiles opens files as the tables of one instance, and reports whether it could.
func (e *Editor) OpenFiles(read []files.File) bool {
	text, err := files.Text(read...)
	if err != nil {
		e.notices.Report(err)
		return false
	}
	name := ""
	if len(read) == 1 {
		name = strings.TrimSuffix(read[0].Name, path.Ext(read[0].Name))
	}
	e.workspace.Import(text, name)
	e.mapper.Offer()
	return true
}

// show opens an instance that is not the user's own, and previews it. An algorithm that does not apply gives way.
func (e *Editor) show(source link.Source) {
	e.mapper.Close()
	e.workspace.Show(source)
	if in := e.workspace.Read().Instance(); in != nil && e.settings.Algorithm().WhyNot(in) != "" {
		e.settings.Choose(settings.DefaultAlgorithm)
	}
	e.runner.Preview()
}

func (e *Editor) openExample(value string) {
	if at, err := strconv.Atoi(value); err == nil {
		e.show(link.Source{Text: examples.All()[at].Text})
	}
}

func (e *Editor) generate() {
	recipe, err := form.Recipe(e.family)
	if err == nil {
		_, err = recipe.Instance()
	}
	e.familyFault = err
	if err == nil {
		e.show(link.Source{Recipe: &recipe})
	}
}

// pictured returns the revision that the sentence and the table show, or nil.
// They outlast a half-typed line, since the text box would jump if they came and went.
func (e *Editor) pictured() *workspace.Revision {
	if current := e.workspace.Current(); current.Instance() != nil {
		return current
	}
	if last := e.lastRead.Get(); last != nil {
		return *last
	}
	return nil
}

// Problem returns the sentence that says what is to be solved.
func (e *Editor) Problem() *Node {
	sentence := "Give each job to one agent, within the agents' capacities, at the least total cost."
	if revision := e.pictured(); revision != nil {
		sentence = revision.Entry().Sentence()
	}
	return El("p.problem", A("id", "problem"), sentence)
}

// View returns the card.
func (e *Editor) View() *Node {
	options := []Option{{Label: "Examples"}}
	for at, example := range examples.All() {
		options = append(options, Option{Value: strconv.Itoa(at), Label: example.Name})
	}
	toggleGenerator := func() { e.showsGenerator = !e.showsGenerator }
	title := "Your problem"
	editing := "Instance as text: paste your own"
	if e.grid.Shown() {
		editing = "Instance as a grid, and as text"
	}
	var table *Node
	if revision := e.pictured(); revision != nil {
		title = cmp.Or(strings.TrimSpace(revision.Instance().Name), title)
		if stale := revision != e.workspace.Current(); !e.grid.Shown() && !e.ShowsMapping() {
			table = e.overview.View(revision).With(Class("stale", stale), Flag("inert", stale))
		}
	}
	return El("section.card.instance",
		Heading(title,
			Select("", options, e.openExample, Label("Examples"), A("class", "compact")),
			Button("Generate", toggleGenerator, State("aria-expanded", e.showsGenerator)),
			FilePicker("Open")),
		e.generatorView(), table,
		El("div.heading", El("h3", editing), El("div.tools",
			e.grid.Toggle(),
			e.mapper.Toggle(e.ShowsMapping(), e.grid.Close),
			Button("Undo", e.workspace.Undo, Flag("disabled", !e.workspace.CanUndo())),
			Button("Redo", e.workspace.Redo, Flag("disabled", !e.workspace.CanRedo())))),
		e.grid.View(), e.textBox(),
		El("div.reading", A("id", mapper.ReadingID), A("tabindex", "-1"), e.readingView()),
		If(e.ShowsMapping(), e.mapper.View()))
}

// ShowsMapping reports whether the user's tables are in view with their menus. The grid takes their place.
func (e *Editor) ShowsMapping() bool { return e.mapper.Shown() && !e.grid.Shown() }

func (e *Editor) generatorView() *Node {
	if !e.showsGenerator {
		return nil
	}
	set := func(name, value string) { e.family[name] = value }
	return El("div.inset", form.Generator(e.family, set), Alert(e.familyFault), Button("Make it", e.generate))
}
