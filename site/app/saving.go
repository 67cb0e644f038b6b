package app

import (
	"time"

	"gaplab/site/workspace"
)

const (
	// saveDelay gathers a burst of changes into one save.
	saveDelay = 400 * time.Millisecond
	// firstSaveDelay is for work that has no entry yet. The tab must note that entry well before it leaves, since
	// a browser may hand the next page its tab's storage as it was a moment earlier.
	firstSaveDelay = 30 * time.Millisecond
	// busyDelay is how long saving a large instance waits for a run, which it would make stutter.
	busyDelay = time.Second
)

// changed follows every change of the instance, the settings or the study.
func (a *App) changed() {
	if a.linked {
		// A reload must now bring back the changed work, not the link's.
		a.linked = false
		a.platform.SetFragment("#" + a.view)
	}
	delay := saveDelay
	if a.workspace.EntryID() == "" && a.workspace.Current().Size() < workspace.LongText {
		delay = firstSaveDelay
	}
	a.saveTimer.Start(delay, a.saveWhenIdle)
}

func (a *App) saveWhenIdle() {
	if a.runner.Busy() && a.workspace.Current().Size() > workspace.LargeText {
		a.saveTimer.Start(busyDelay, a.saveWhenIdle)
		return
	}
	a.save()
}

func (a *App) save() {
	a.saveTimer.Stop()
	a.workspace.Save()
	a.settings.Save()
	a.lab.Save()
}

// Leave saves at once what is due, along with a cell that is being typed. The page may not run again.
func (a *App) Leave() {
	a.grid.Commit()
	if a.saveTimer.Running() {
		a.save()
	}
	a.Sync()
}

// Sync follows a change that another tab has made to storage.
func (a *App) Sync() {
	a.library.Refresh()
	a.workspace.Sync()
	a.lab.Sync()
}
