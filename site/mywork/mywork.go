// Package mywork is the panel "My work", which lists the user's own instances and studies to open, rename and delete.
package mywork

import (
	"strings"

	"gaplab/site/compare"
	"gaplab/site/library"
	"gaplab/site/link"
	"gaplab/site/notice"
	"gaplab/site/platform"
	"gaplab/site/run"
	"gaplab/site/workspace"
)

// The ids of the elements that take the focus.
const (
	listID    = "work-list"
	nameBoxID = "work-name"
)

// Needs is what the panel works with.
type Needs struct {
	Clock     platform.Clock
	Screen    platform.Screen
	Library   *library.Library
	Workspace *workspace.Workspace
	Runner    *run.Runner
	Lab       *compare.Lab
	Notices   *notice.Board
	// GoTo closes the panel, and turns to a view.
	GoTo func(view string)
}

// Panel is the state of the list.
type Panel struct {
	needs Needs
	// renaming is the lineage of the entry whose name is being typed, since its id may change meanwhile.
	renaming string
	draft    string
}

// New returns the panel.
func New(needs Needs) *Panel { return &Panel{needs: needs} }

// Reset drops a name that was typed and not saved.
func (p *Panel) Reset() { p.renaming = "" }

func (p *Panel) isOpen(entry library.Entry) bool {
	return entry.ID == p.needs.Workspace.EntryID() || entry.ID == p.needs.Lab.EntryID()
}

func (p *Panel) open(entry library.Entry) {
	openEntry, view := p.needs.Workspace.OpenEntry, link.SolveView
	if entry.Kind == library.Study {
		openEntry, view = p.needs.Lab.OpenEntry, link.CompareView
	}
	if err := openEntry(entry.ID); err != nil {
		p.needs.Notices.Report(err)
		return
	}
	p.needs.Notices.Clear()
	p.needs.GoTo(view)
	if entry.Kind == library.Instance && p.needs.Runner.Current() == nil {
		p.needs.Runner.Preview()
	}
}

func (p *Panel) startRenaming(entry library.Entry) {
	p.renaming = entry.Lineage
	p.draft = entry.Name
	p.needs.Screen.Focus(nameBoxID)
}

// finishRenaming takes an empty name to mean that the old one stays.
func (p *Panel) finishRenaming(entry library.Entry) {
	if name := strings.TrimSpace(p.draft); name != "" && name != entry.Name {
		if err := p.needs.Library.Rename(entry.ID, name); err != nil {
			p.needs.Notices.Report(err)
			return
		}
	}
	p.stopRenaming(entry)
}

func (p *Panel) stopRenaming(entry library.Entry) {
	p.Reset()
	p.needs.Screen.Focus(renameButtonID(entry))
}

func renameButtonID(entry library.Entry) string { return "rename-" + entry.ID }

// remove asks nothing, since it can be taken back.
func (p *Panel) remove(entry library.Entry) {
	restore := p.needs.Library.Delete(entry.ID)
	p.sync()
	undo := func() {
		restore()
		p.sync()
	}
	p.needs.Notices.Offer("“"+entry.Name+"” is deleted.", notice.Action{Label: "Bring it back", Do: undo})
	p.needs.Screen.Focus(listID)
}

// sync tells the parts that have an entry open that the list has changed.
func (p *Panel) sync() {
	p.needs.Workspace.Sync()
	p.needs.Lab.Sync()
}

func (p *Panel) newStudy() {
	p.needs.Lab.Show(compare.DefaultForm())
	p.needs.GoTo(link.CompareView)
}
