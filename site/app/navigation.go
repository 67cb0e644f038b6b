package app

import (
	"strings"

	"gaplab/site/link"
	"gaplab/site/share"
)

// Navigate follows a change of the URL's fragment: to a view, a lesson or shared work.
func (a *App) Navigate(fragment string) {
	fragment = strings.TrimPrefix(fragment, "#")
	a.panel = noPanel
	a.replay.Pause()
	switch view, lesson, _ := strings.Cut(fragment, "/"); {
	case fragment == "":
	case view == link.SolveView || view == link.CompareView || view == link.LearnView:
		a.view = view
		a.linked = false
		if lesson != "" {
			a.course.Open(lesson)
		}
	default:
		a.openLink(fragment)
	}
}

func (a *App) goTo(view string) {
	a.view = view
	a.panel = noPanel
	a.linked = false
	a.platform.SetFragment("#" + view)
	a.platform.Reveal("top")
}

// openLink shows what a link holds. None of it is the user's own, so none of it is saved over their work.
func (a *App) openLink(fragment string) {
	work, err := link.Decode(fragment)
	if err != nil {
		a.notices.Report(err)
		return
	}
	// Or the changes below would take this link out of the address.
	a.linked = false
	if !work.Source.IsEmpty() {
		a.workspace.Show(work.Source)
		a.settings.Set(work.Settings)
		a.runner.Follow(work)
	}
	if work.Study != nil {
		a.lab.Show(*work.Study)
	}
	a.linked = true
	switch work.View {
	case link.CompareView:
		a.view = work.View
		a.lab.StartLink(work.Revisions)
	case link.LearnView:
		a.view = work.View
		a.course.Open(work.Lesson)
	default:
		a.view = link.SolveView
		a.runner.OpenLink()
		if !a.display.Embedded() {
			a.platform.Reveal("result")
		}
	}
}

// offer returns what a link to the open view holds.
func (a *App) offer() share.Offer {
	switch {
	case a.view == link.LearnView:
		return share.Lesson(a.course.Lesson().ID)
	case a.view == link.CompareView && !a.lab.UsesCurrentInstance():
		return share.Study(a.lab.Shared(), link.Source{}, a.runner.Settings())
	case a.view == link.CompareView:
		return share.Study(a.lab.Shared(), a.workspace.Current().Source(), a.runner.Settings())
	}
	return share.Instance(a.workspace.Current().Source(), a.runner)
}

// openRun solves an instance of a study or a lesson under Solve.
func (a *App) openRun(source link.Source, settings link.Settings) {
	if !a.workspace.Current().Source().Equal(source) {
		a.workspace.Show(source)
	}
	a.settings.Set(settings)
	a.goTo(link.SolveView)
	a.runner.Solve()
}

func (a *App) watch(source link.Source, settings link.Settings, replay bool) {
	a.openRun(source, settings)
	if replay {
		a.replay.OpenWhenDone()
	}
}

func (a *App) useSettings(settings link.Settings) {
	a.settings.Set(settings)
	a.goTo(link.SolveView)
	a.notices.Say("The tuned parameters are set.")
}
