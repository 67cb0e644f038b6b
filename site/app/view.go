package app

import (
	"errors"

	"gaplab/site/display"
	"gaplab/site/export"
	"gaplab/site/files"
	"gaplab/site/link"
	"gaplab/site/plan"
	"gaplab/site/platform"
	. "gaplab/site/ui"
)

// panel is a sheet under the header, named as the id of its button ends.
type panel string

const (
	noPanel     panel = ""
	myWorkPanel panel = "work"
	sharePanel  panel = "share"
	exportPanel panel = "export"
)

func (p panel) buttonID() string { return "open-" + string(p) }

// PageClass returns the classes of the root element, which set the theme and the size of type.
func (a *App) PageClass() string { return a.display.PageClass() }

// View describes the page as it should look now. It changes nothing.
func (a *App) View() *Node {
	var view, printout *Node
	switch a.view {
	case link.CompareView:
		view = a.lab.View()
	case link.LearnView:
		view = a.course.View()
	default:
		view, printout = a.solveView(), plan.Printout(a.runner.Current(), a.printing)
	}
	footer := El("footer", "Everything runs on your device, and nothing is sent anywhere. ",
		El("a", A("href", "NOTICES.txt"), "Licences"))
	return El("div", On("keydown", a.onKey), On("files", a.onFiles),
		a.header(), a.panelView(), a.noticesView(), view.With(Key(a.view)), If(!a.display.Embedded(), footer),
		printout, Class("has-printout", printout != nil))
}

func (a *App) solveView() *Node {
	if a.replay.Shown() {
		return a.replay.View()
	}
	var problem, instance *Node
	var algorithm []*Node
	if a.display.Shows(display.Instance) {
		problem, instance = a.editor.Problem(), a.editor.View()
	}
	if a.display.Shows(display.Algorithm) {
		algorithm = a.settings.View(a.workspace.Current().Instance(), a.runner.Buttons())
	}
	hasSide := instance != nil || algorithm != nil
	return El("main.solve", Class("editing", a.grid.Shown() || a.editor.ShowsMapping()), Class("alone", !hasSide),
		problem, If(hasSide, El("div.side", instance, algorithm)), a.result.View())
}

func (a *App) header() *Node {
	if a.display.Embedded() {
		open := Button("Open in a new tab…", func() { a.togglePanel(sharePanel) })
		return El("header.top", El("h1", "GAP Lab"), El("div.actions", open))
	}
	tab := func(view, name string) *Node {
		return El("a", A("href", "#"+view), Current("page", a.view == view), name)
	}
	opener := func(p panel, name string) *Node {
		return Button(name, func() { a.togglePanel(p) }, A("id", p.buttonID()), State("aria-expanded", a.panel == p))
	}
	return El("header.top", A("id", "top"), El("h1", "GAP Lab"),
		El("p.tagline", "The generalized assignment problem"),
		El("nav", tab(link.SolveView, "Solve"), tab(link.CompareView, "Compare"), tab(link.LearnView, "Learn")),
		El("div.actions",
			opener(myWorkPanel, "My work"), opener(sharePanel, "Share"), opener(exportPanel, "Export"),
			a.display.Toggles()))
}

func (a *App) togglePanel(p panel) {
	// Share always shows a link to what is on the page now, so pressing it again renews the link.
	if a.panel == p && p != sharePanel {
		a.panel = noPanel
		return
	}
	a.panel = p
	a.grid.Commit()
	a.workspace.Read()
	switch p {
	case sharePanel:
		a.share.Open(a.offer())
	case myWorkPanel:
		a.Leave()
		a.myWork.Reset()
	}
}

func (a *App) closePanel() {
	a.platform.Focus(a.panel.buttonID())
	a.panel = noPanel
}

func (a *App) panelView() *Node {
	sheet := func(title string, content *Node) *Node {
		return El("section.card.sheet", Key(a.panel), Heading(title, Button("Close", a.closePanel)), content)
	}
	switch in := a.workspace.Current().Instance(); a.panel {
	case myWorkPanel:
		return sheet("My work", a.myWork.View())
	case sharePanel:
		return sheet("Send this to someone", a.share.View(in))
	case exportPanel:
		return sheet("Export", export.View(a.files, in, a.runner.Current()))
	}
	return nil
}

func (a *App) noticesView() *Node {
	var unsaved *Node
	if fault := a.library.Fault(); fault != nil {
		advice := "Export it to keep it."
		if errors.Is(fault, platform.ErrStorageFull) {
			advice = "Export it to keep it, or delete something from My work."
		}
		text := "Your work is not being saved, because " + fault.Error() + ". " + advice
		unsaved = El("p.notice.warning", El("span", text))
	}
	return El("div.notices", A("aria-live", "polite"), a.notices.View(), unsaved)
}

func (a *App) onKey(e *Event) {
	switch {
	case e.Key == "Enter" && e.Ctrl && a.view == link.SolveView:
		a.grid.Commit()
		a.runner.SolveAndReveal()
	case e.Key == "Enter" && e.Ctrl && a.view == link.CompareView:
		a.lab.Start()
	case e.Key == "Escape" && a.panel != noPanel:
		a.closePanel()
	case e.Key == "Escape" && a.view == link.SolveView && a.replay.Shown() && !a.replay.Playing():
		a.replay.Close()
	case e.Key == "Escape":
		a.runner.Stop()
		a.curve.Stop()
		a.lab.Stop()
		a.replay.Pause()
	case e.Typing || a.view != link.SolveView:
		return
	case e.Ctrl && a.workspace.OnUndoKey(e.Key, e.Shift):
	case !e.Ctrl && a.replay.OnKey(e.Key):
	default:
		return
	}
	e.Handled = true
}

// onFiles takes files as the instances of a study in Compare, and otherwise as the tables of one instance.
func (a *App) onFiles(e *Event) {
	a.files.Read(e.Files, func(read []files.File) {
		if a.view == link.CompareView {
			a.lab.AddFiles(read)
		} else if a.editor.OpenFiles(read) && a.view != link.SolveView {
			a.goTo(link.SolveView)
		}
	})
}
