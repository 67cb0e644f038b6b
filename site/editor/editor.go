// Package editor is the instance's card: the text box, what it was read as, and the ways to open another instance.
package editor

import (
	"path"
	"strconv"
	"strings"
	"unicode/utf8"

	"gaplab/site/examples"
	"gaplab/site/files"
	"gaplab/site/grid"
	"gaplab/site/link"
	"gaplab/site/mapper"
	"gaplab/site/notice"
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
	Notices   *notice.Board
}

// Editor is the state of the card.
type Editor struct {
	workspace *workspace.Workspace
	settings  *settings.Form
	runner    *run.Runner
	grid      *grid.Grid
	mapper    *mapper.Mapper
	notices   *notice.Board

	// showsLargeText puts even a large text in the box, and is passed on from key to key.
	showsLargeText *workspace.Derived[struct{}]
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
		notices:        needs.Notices,
		showsLargeText: workspace.NewDerived[struct{}](needs.Workspace),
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

// View returns the card.
func (e *Editor) View() *Node {
	options := []Option{{Label: "Examples"}}
	for at, example := range examples.All() {
		options = append(options, Option{Value: strconv.Itoa(at), Label: example.Name})
	}
	toggleGenerator := func() { e.showsGenerator = !e.showsGenerator }
	return El("section.card.instance",
		Heading("Instance",
			e.grid.Toggle(),
			e.mapper.Toggle(e.ShowsMapping(), e.grid.Close),
			Button("Undo", e.workspace.Undo, Flag("disabled", !e.workspace.CanUndo())),
			Button("Redo", e.workspace.Redo, Flag("disabled", !e.workspace.CanRedo()))),
		El("div.row",
			Select("", options, e.openExample, Label("Examples"), A("class", "compact")),
			Button("Generate", toggleGenerator, State("aria-expanded", e.showsGenerator)),
			FilePicker("Open")),
		e.generatorView(),
		El("div.editors", e.textBox(), e.grid.View()),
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

func (e *Editor) textBox() *Node {
	revision := e.workspace.Current()
	fits := revision.Size() <= workspace.LargeText || e.showsLargeText.Get() != nil
	text, placeholder := "", "The text is loaded, but too long to show smoothly. Paste here to replace it."
	if fits {
		text = revision.Text()
		placeholder = "Paste cells from a spreadsheet, a form's answers, code or a model, or drop files here."
	}
	box := El("textarea", Label("Instance"), A("aria-describedby", mapper.ReadingID),
		A("wrap", "off"), A("spellcheck", "false"), A("autocapitalize", "off"),
		A("placeholder", placeholder), A("value", text),
		On("input", e.onInput), On("paste", e.onPaste))
	showAnyway := Button("Show the text anyway", func() { e.showsLargeText.Set(struct{}{}) })
	return El("div.text", box, If(!fits, showAnyway))
}

func (e *Editor) onInput(event *Event) {
	wasShown := e.showsLargeText.Get() != nil
	// A key changes the length by one character at most.
	change := len(event.Value) - len(e.workspace.Current().Text())
	if event.ReplacedAll && len(event.Value) > utf8.UTFMax || change > utf8.UTFMax {
		e.mapper.Offer()
	} else {
		e.mapper.Hold()
	}
	e.workspace.Type(event.Value, event.ReplacedAll)
	if wasShown {
		e.showsLargeText.Set(struct{}{})
	}
}

// onPaste keeps a large text from the box, which would take seconds to lay it out.
func (e *Editor) onPaste(event *Event) {
	if len(event.Value) > workspace.LargeText {
		event.Handled = true
		e.workspace.Import(event.Value, "")
		e.mapper.Offer()
	}
}
