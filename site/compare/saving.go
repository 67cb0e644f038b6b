package compare

import (
	"strings"

	"gaplab/core/gap"
	"gaplab/site/library"
	"gaplab/site/link"
	"gaplab/site/ui/form"
)

// storagePart names the lab in the library's record of what is open.
const storagePart = "study"

// open is what a reload brings back: an entry of the library, or a form that is not the user's own.
type open struct {
	Entry *library.Reference `json:"entry,omitempty"`
	Form  *link.Study        `json:"form,omitempty"`
}

// Save writes the form to the library, if it has changed.
func (l *Lab) Save() {
	if !l.unsaved {
		return
	}
	l.unsaved = false
	if l.slot != nil {
		l.needs.Library.Save(l.slot, Content(l.form))
	}
	l.needs.Library.Remember(storagePart, l.whatIsOpen())
}

func (l *Lab) whatIsOpen() open {
	if l.slot == nil {
		return open{Form: &l.form}
	}
	return open{Entry: l.slot.Reference()}
}

// recall takes the form that the tab had open, and reports whether there is such a thing.
func (l *Lab) recall() bool {
	var state open
	if !l.needs.Library.Recall(storagePart, &state) {
		return false
	}
	var form link.Study
	slot, err := l.needs.Library.Follow(state.Entry, &form)
	switch {
	case err != nil:
		l.needs.Notices.Report(err)
		return false
	case slot != nil:
		l.setForm(form)
		l.slot = slot
	case state.Form != nil:
		l.setForm(*state.Form)
	default:
		return false
	}
	return true
}

// Sync follows a change that another tab has made to the library, which must not take this tab's study away.
func (l *Lab) Sync() {
	if l.needs.Library.Keep(l.slot) {
		l.needs.Notices.Say("Another tab has changed this study. What you see here is kept as “" + l.slot.Name() + "”.")
	}
	if l.slot.Reference() != nil {
		l.needs.Library.RememberInTab(storagePart, l.whatIsOpen())
	}
}

// switchTo is the one place where another form takes this one's place. The one that is left is saved first.
func (l *Lab) switchTo(form link.Study, slot *library.Slot) {
	l.Save()
	l.Stop()
	l.setForm(form)
	l.slot = slot
	l.study = nil
	l.fault = nil
	l.unsaved = true
	l.needs.OnChange()
}

// Show opens a form that is not the user's own, such as a link's. It is saved once the user changes it.
func (l *Lab) Show(form link.Study) {
	left := l.slot
	l.switchTo(form, nil)
	if left.ID() != "" {
		l.needs.Notices.Say("Your study “" + left.Name() + "” is kept in My work.")
	}
}

// OpenEntry opens a study of the library.
func (l *Lab) OpenEntry(id string) error {
	if id == l.EntryID() {
		return nil
	}
	var form link.Study
	slot, err := l.needs.Library.Load(id, &form)
	if err == nil {
		l.switchTo(form, slot)
	}
	return err
}

// EntryID returns the id of the open study's entry in the library, or "".
func (l *Lab) EntryID() string { return l.slot.ID() }

// Resume begins with the form of version 1 of browser storage, unless the page had another open.
// The slot is the one that it was migrated to, and may be nil.
func (l *Lab) Resume(form link.Study, slot *library.Slot) {
	if !l.recalled {
		l.switchTo(form, slot)
	}
}

// Content returns a form as an entry of the library.
func Content(form link.Study) library.Content {
	content := library.Content{Kind: library.Study, Data: completed(form)}
	switch {
	case form.Tune:
		content.Title = "Tuning " + briefName(form.Base)
	case form.Paper != "":
		content.Title = paperOf(form.Paper).Name
	default:
		content.Title = "Comparing " + firstContenders(form.Variants)
	}
	switch form.On {
	case onFiles:
		content.Summary = "on " + gap.Count(len(form.Files), "file")
	case onCurrent:
		content.Summary = "on the instance under Solve"
	default:
		content.Summary = "on generated instances"
	}
	return content
}

func briefName(variant string) string { return form.BriefName(readContender(variant).id) }

func firstContenders(variants []string) string {
	const shown = 4
	var names []string
	for _, variant := range variants[:min(shown, len(variants))] {
		names = append(names, briefName(variant))
	}
	switch {
	case len(variants) == 0:
		return "nothing yet"
	case len(variants) > shown:
		return strings.Join(names, ", ") + " and others"
	}
	return strings.Join(names, ", ")
}
