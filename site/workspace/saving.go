package workspace

import (
	"slices"
	"strings"
	"time"

	"gaplab/site/library"
	"gaplab/site/link"
)

// storagePart names the workspace in the library's record of what is open.
const storagePart = "instance"

// writeDelay is half of the time that the shell lets pass between a change and its save.
const writeDelay = 200 * time.Millisecond

// open is what a reload brings back: an entry of the library, or a source that is not the user's own.
type open struct {
	Entry  *library.Reference `json:"entry,omitempty"`
	Source *link.Source       `json:"source,omitempty"`
	// Earlier is the user's instance that was open before, which Undo returns to.
	Earlier *library.Reference `json:"earlier,omitempty"`
}

// Save writes the current revision and the settings to the library.
func (w *Workspace) Save() {
	entryBefore := w.current.slot.ID()
	w.saveEntry()
	if w.saved != w.current || entryBefore != w.current.slot.ID() {
		w.saved = w.current
		w.library.Remember(storagePart, w.whatIsOpen())
	}
}

// prepareSave writes a large edited instance as text ahead of its save, so that the page can draw between the two.
// A save that comes sooner writes the text itself.
func (w *Workspace) prepareSave() {
	w.writeTimer.Stop()
	if revision := w.current; revision.snapshot != nil && revision.Size() > LargeText {
		w.writeTimer.Start(writeDelay, func() { revision.snapshot() })
	}
}

func (w *Workspace) saveEntry() {
	switch revision := w.current; {
	case revision.slot == nil:
	case revision.edited == nil && strings.TrimSpace(revision.source.File()) == "":
		w.library.Discard(revision.slot)
	default:
		w.library.Save(revision.slot, w.Read().content(new(w.settings.Get())))
	}
}

func (w *Workspace) whatIsOpen() open {
	state := open{Entry: w.current.slot.Reference()}
	if w.current.slot == nil {
		state.Source = new(w.current.Source())
	}
	for _, revision := range slices.Backward(w.past) {
		if revision.slot != w.current.slot && revision.slot.Reference() != nil {
			state.Earlier = revision.slot.Reference()
			break
		}
	}
	return state
}

// recall opens what the tab had open, and reports whether there is such a thing.
func (w *Workspace) recall() bool {
	var state open
	if !w.library.Recall(storagePart, &state) {
		return false
	}
	revision := w.follow(state.Entry)
	if revision == nil && state.Source != nil {
		revision = fromSource(*state.Source, nil)
	}
	if revision != nil {
		w.current = revision
	}
	if earlier := w.follow(state.Earlier); earlier != nil && earlier.slot != w.current.slot {
		w.past = []*Revision{earlier}
	}
	return revision != nil
}

func (w *Workspace) follow(reference *library.Reference) *Revision {
	var source link.Source
	slot, err := w.library.Follow(reference, &source)
	if err != nil {
		w.notices.Report(err)
	}
	if slot == nil {
		return nil
	}
	return fromSource(source, slot)
}

// Sync follows a change that another tab has made to the library, which must not take this tab's instance away.
func (w *Workspace) Sync() {
	slot := w.current.slot
	if w.library.Keep(slot) {
		w.notices.Say("Another tab has changed this instance. What you see here is kept as “" + slot.Name() + "”.")
	}
	if slot.Reference() != nil {
		w.library.RememberInTab(storagePart, w.whatIsOpen())
	}
}

// OpenEntry opens an instance of the library, with the settings that it last had.
func (w *Workspace) OpenEntry(id string) error {
	if id == w.EntryID() {
		return nil
	}
	var source link.Source
	slot, err := w.library.Load(id, &source)
	if err != nil {
		return err
	}
	w.push(fromSource(source, slot))
	w.restoreSettings()
	w.Read()
	return nil
}

func (w *Workspace) restoreSettings() {
	if slot := w.current.slot; slot != nil && slot.Settings() != nil {
		w.settings.Set(*slot.Settings())
	}
}

// EntryID returns the id of the open instance's entry in the library, or "".
func (w *Workspace) EntryID() string { return w.current.slot.ID() }

// Adopt makes the instance the user's own as it stands, and saves it.
func (w *Workspace) Adopt() {
	// The instance is the same, so the revision stays and nothing goes stale.
	w.current.slot = library.NewSlot("")
	w.saved = nil
	w.Save()
}

// Content returns a source as an entry of the library.
func Content(source link.Source, settings *link.Settings) library.Content {
	revision := fromSource(source, nil)
	revision.read()
	return revision.content(settings)
}

// Resume begins where version 1 of browser storage left off, unless the page had something else open.
// The slots are those that its instances were migrated to, and may be nil.
func (w *Workspace) Resume(saved *link.Saved, current, earlier *library.Slot) {
	if w.recalled {
		return
	}
	if earlier != nil {
		w.past = []*Revision{fromSource(*saved.Earlier, earlier)}
	}
	w.settings.Set(saved.Work.Settings)
	w.switchTo(fromSource(saved.Work.Source, current))
	w.Read()
}
