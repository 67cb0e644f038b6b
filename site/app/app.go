// Package app is the shell of the page. It wires the parts together, and holds only which view and panel are open.
package app

import (
	"gaplab/site/attempt"
	"gaplab/site/change"
	"gaplab/site/companions"
	"gaplab/site/compare"
	"gaplab/site/curve"
	"gaplab/site/display"
	"gaplab/site/editor"
	"gaplab/site/examples"
	"gaplab/site/files"
	"gaplab/site/fuzzy"
	"gaplab/site/grid"
	"gaplab/site/learn"
	"gaplab/site/library"
	"gaplab/site/link"
	"gaplab/site/mapper"
	"gaplab/site/mywork"
	"gaplab/site/notice"
	"gaplab/site/overview"
	"gaplab/site/plan"
	"gaplab/site/platform"
	"gaplab/site/remedy"
	"gaplab/site/replay"
	"gaplab/site/result"
	"gaplab/site/run"
	"gaplab/site/settings"
	"gaplab/site/share"
	"gaplab/site/ui/figure"
	"gaplab/site/workspace"
)

// App is the page.
type App struct {
	platform platform.Platform
	// view is one of the views of package link.
	view  string
	panel panel
	// linked means that the address still holds the link that the work came from.
	linked    bool
	saveTimer *platform.Timer
	printing  bool

	display   *display.Display
	notices   *notice.Board
	files     *files.Exchange
	library   *library.Library
	settings  *settings.Form
	workspace *workspace.Workspace
	runner    *run.Runner

	grid   *grid.Grid
	editor *editor.Editor
	replay *replay.Player
	curve  *curve.Panel
	result *result.Card
	lab    *compare.Lab
	course *learn.Course
	share  *share.Panel
	myWork *mywork.Panel
}

// New opens the link in the address, or else the saved work, or else an example.
func New(p platform.Platform, query, fragment string) *App {
	a := &App{platform: p, view: link.SolveView, saveTimer: platform.NewTimer(p), notices: &notice.Board{}}
	a.display = display.New(p, p.SharedStorage(), query)
	a.files = files.New(p, a.notices)
	figures := figure.New(a.display, p)
	a.wireWorkspace()
	a.wireSolve(figures)
	a.wireOtherViews(figures)
	a.migrate()
	a.Navigate(fragment)
	if a.runner.Latest() == nil {
		a.runner.Preview()
	}
	return a
}

func (a *App) wireWorkspace() {
	p := a.platform
	shared, tab := p.SharedStorage(), p.TabStorage()
	if a.display.Embedded() {
		// A page inside another leaves its visitor's work alone.
		shared, tab = platform.Memory{}, platform.Memory{}
	}
	a.library = library.Open(shared, tab, p, p.Address())
	a.settings = settings.New(p, a.library, a.changed)
	needs := workspace.Needs{Workers: p, Clock: p, Library: a.library, Notices: a.notices, Settings: a.settings}
	a.workspace = workspace.New(needs, link.Source{Text: examples.All()[0].Text})
	a.workspace.OnChange(a.changed)
}

func (a *App) wireSolve(figures *figure.Figures) {
	p, w := a.platform, a.workspace
	a.runner = run.New(run.Needs{
		Workers: p, Clock: p, Screen: p, Workspace: w, Settings: a.settings, Notices: a.notices,
	})
	a.grid = grid.New(w, p)
	board, changes := attempt.New(w, a.settings, a.runner, p), change.New(w, a.runner)
	a.editor = editor.New(editor.Needs{
		Workspace: w, Settings: a.settings, Runner: a.runner, Grid: a.grid, Notices: a.notices,
		Mapper: mapper.New(w, a.runner, p), Overview: overview.New(a.runner, board, p),
	})
	a.replay = replay.New(replay.Needs{
		Clock: p, Screen: p, Display: a.display, Figures: figures, Workspace: w, Runner: a.runner,
	})
	a.curve = curve.New(curve.Needs{Workers: p, Workspace: w, Settings: a.settings, Runner: a.runner, Figures: figures})
	a.result = result.New(result.Needs{
		Display:    a.display,
		Figures:    figures,
		Runner:     a.runner,
		Replay:     a.replay,
		Attempt:    board,
		Changes:    changes,
		Plan:       plan.New(plan.Needs{Runner: a.runner, Figures: figures, Changes: changes, Print: p.Print}),
		Remedy:     remedy.New(w, a.runner),
		Fuzzy:      fuzzy.New(w, a.runner, figures),
		Curve:      a.curve,
		Companions: companions.New(w, a.runner, a.display),
	})
}

func (a *App) wireOtherViews(figures *figure.Figures) {
	p := a.platform
	a.lab = compare.New(compare.Needs{
		Workers: p, Clock: p, Screen: p,
		Workspace: a.workspace, Library: a.library, Notices: a.notices, Figures: figures, Files: a.files,
		OnChange: a.changed, OpenRun: a.openRun, UseSettings: a.useSettings,
	})
	a.course = learn.New(learn.Needs{Workers: p, Screen: p, Figures: figures, Watch: a.watch})
	a.share = share.New(share.Needs{Location: p, Screen: p, Display: a.display, Files: a.files})
	a.myWork = mywork.New(mywork.Needs{
		Clock: p, Screen: p,
		Library: a.library, Workspace: a.workspace, Runner: a.runner, Lab: a.lab, Notices: a.notices,
		GoTo: a.goTo,
	})
}

// Workspace returns the instance on the page and its history.
func (a *App) Workspace() *workspace.Workspace { return a.workspace }

// ReaderArrived follows the end of the download that a text was waiting for.
func (a *App) ReaderArrived() {
	a.workspace.ReaderArrived()
	// My work's line for the instance was written without knowing it.
	a.save()
}

// SetPrinting tells the page that it is about to be printed, or has been.
func (a *App) SetPrinting(printing bool) { a.printing = printing }
