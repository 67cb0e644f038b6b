// Package mapper shows the user's own tables as they were read, asks what is not clear, and takes their corrections.
package mapper

import (
	"errors"

	"gaplab/core/format"
	"gaplab/site/platform"
	"gaplab/site/run"
	. "gaplab/site/ui"
	"gaplab/site/workspace"
)

// ReadingID is the id of the element that says how the text was read. It takes the focus when a question goes.
const ReadingID = "reading"

// Mapper is the state of the tables' panel. The mapping itself is among the revision's answers.
type Mapper struct {
	workspace *workspace.Workspace
	runner    *run.Runner
	screen    platform.Screen

	open bool
	// offered means that the text is new, so that the panel opens by itself if something in it is not clear.
	offered bool
	// unfolded holds the numbers of the tables that show all the rows they have kept.
	unfolded map[int]bool
}

// New returns a mapper whose panel is closed.
func New(w *workspace.Workspace, runner *run.Runner, screen platform.Screen) *Mapper {
	return &Mapper{workspace: w, runner: runner, screen: screen, unfolded: map[int]bool{}}
}

// mapping returns that of the current revision, or nil.
func (m *Mapper) mapping() *format.Mapping {
	if reading := m.workspace.Current().Reading(); reading != nil {
		return reading.Mapping
	}
	return nil
}

// Offer has the panel open if the text that has just come needs the user's eye.
func (m *Mapper) Offer() {
	m.offered = true
	clear(m.unfolded)
}

// Hold keeps the panel as it is, so that it does not come and go with each key.
func (m *Mapper) Hold() { m.open, m.offered = m.open || m.Shown(), false }

// Close closes the panel.
func (m *Mapper) Close() { m.open, m.offered = false, false }

// Shown reports whether the panel is in view.
func (m *Mapper) Shown() bool {
	mapping := m.mapping()
	return mapping != nil && (m.open || m.offered && m.needsAttention(mapping))
}

func (m *Mapper) needsAttention(mapping *format.Mapping) bool {
	if _, asked := errors.AsType[*format.Question](m.workspace.Current().Reading().Err); asked {
		return true
	}
	return firstDoubtful(mapping) != nil
}

func firstDoubtful(mapping *format.Mapping) *format.MappedPart {
	for part := range mapping.Parts() {
		if part.Doubtful {
			return part
		}
	}
	return nil
}

// Toggle returns the button that opens and closes the panel. It calls opening first, if it opens.
func (m *Mapper) Toggle(shown bool, opening func()) *Node {
	toggle := func() {
		if !shown {
			opening()
		}
		m.open, m.offered = !shown, false
	}
	return Button("Columns", toggle, State("aria-expanded", shown), Flag("disabled", m.mapping() == nil),
		A("title", "See and change what each table and column is taken to be"))
}

// openAt opens the panel with the focus on the part that a setting is about, or else on the first that is in doubt.
func (m *Mapper) openAt(setting string) {
	mapping := m.mapping()
	m.open = true
	target := firstDoubtful(mapping)
	for part := range mapping.Parts() {
		if part.Setting() == setting {
			target = part
		}
	}
	if target == nil {
		target = mapping.Tables[0].Columns[0]
	}
	m.screen.Focus(menuID(target))
}

// give reads the text with changed answers, and solves it if that is quick.
func (m *Mapper) give(changes format.Answers) {
	m.Hold()
	m.workspace.Enter(changes)
	m.runner.Preview()
}

func (m *Mapper) setRole(part *format.MappedPart, role string) {
	// An answer by address would go before the one by title.
	changes := format.Answers{format.MapSetting + part.Address: ""}
	changes[part.Setting()] = role
	m.give(changes)
}
