package app

import (
	"slices"

	"gaplab/site/compare"
	"gaplab/site/examples"
	"gaplab/site/library"
	"gaplab/site/link"
	"gaplab/site/workspace"
)

// migrate brings the work in version 1 of browser storage into My work, and goes on where it left off.
func (a *App) migrate() {
	saved, err := a.library.Version1()
	if err != nil {
		a.notices.Report(err)
	}
	if saved == nil {
		return
	}
	work := saved.Work
	var current, earlier, study *library.Slot
	if saved.Earlier != nil && !saved.Earlier.IsEmpty() {
		earlier = a.library.Migrate(workspace.Content(*saved.Earlier, nil))
	}
	if !work.Source.IsEmpty() && (work.Source.Own || !isExample(work.Source)) {
		current = a.library.Migrate(workspace.Content(work.Source, &work.Settings))
	}
	if work.Study != nil && !compare.IsDefault(*work.Study) {
		study = a.library.Migrate(compare.Content(*work.Study))
		a.lab.Resume(*work.Study, study)
	}
	a.library.FinishMigration()
	a.workspace.Resume(saved, current, earlier)
	a.save()
}

func isExample(source link.Source) bool {
	return slices.ContainsFunc(examples.All(), func(e examples.Example) bool { return e.Text == source.Text })
}
