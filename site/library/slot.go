package library

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"

	"gaplab/site/link"
)

// Slot is a tab's hold on one piece of work, through all the entries that its changes make.
// The zero Slot has no entry yet.
type Slot struct {
	// entry and data are the work as the tab last saved it, or tried to.
	entry Entry
	data  string
	// storedID is the entry in storage that the next one will replace, or "".
	storedID string
	// borrowed means that the entry was there before with the same data. It is not this slot's to replace.
	borrowed bool
	// fault is why storage refused the data.
	fault error
}

// NewSlot returns a slot whose entry will have the given name. With none, it follows the content's title.
func NewSlot(name string) *Slot { return &Slot{entry: Entry{Name: name, Renamed: name != ""}} }

// ID returns the id of the slot's entry, or "" if it has none or the slot is nil.
func (s *Slot) ID() string {
	if s == nil {
		return ""
	}
	return s.entry.ID
}

// Name returns the name of the slot's entry.
func (s *Slot) Name() string { return s.entry.Name }

// Settings returns the algorithm's form that was saved with an instance, or nil.
func (s *Slot) Settings() *link.Settings { return s.entry.Settings }

// detach follows the deletion of the slot's entry.
func (s *Slot) detach() {
	s.entry.ID = ""
	s.storedID = ""
	s.borrowed = false
	s.fault = nil
}

// Content is work to be saved.
type Content struct {
	Kind           Kind
	Title, Summary string
	// Data is a [link.Source] or a [link.Study].
	Data     any
	Settings *link.Settings
}

// Save makes the content the slot's entry. If storage refuses it, the entry is kept in memory: see [Library.Fault].
func (l *Library) Save(slot *Slot, content Content) {
	l.Refresh()
	data := link.JSON(content.Data)
	if data == slot.data && slot.fault == nil {
		l.saveSettings(slot, content.Settings)
		l.Keep(slot)
		return
	}
	slot.data = data
	entry := slot.entry
	if stored, found := l.find(slot.storedID); found && !slot.borrowed {
		// Another tab may have renamed it.
		entry.Name = stored.Name
		entry.Renamed = stored.Renamed
	} else if slot.fault == nil {
		if l.borrow(slot, content.Kind) {
			return
		}
		entry = l.branch(slot)
	}
	if !entry.Renamed && entry.Title != content.Title {
		entry.Name = content.Title
	}
	if entry.Name != slot.entry.Name || entry.Lineage != slot.entry.Lineage {
		entry.Name = l.unusedName(entry.Name, entry.Lineage)
	}
	entry.Kind = content.Kind
	entry.Title = content.Title
	entry.Summary = content.Summary
	entry.Settings = content.Settings
	entry.Changed = l.clock.Now().UnixMilli()
	l.write(slot, entry)
}

// Keep gives the slot's work an entry of its own if another tab has replaced the one it had, and reports whether so.
// Work that was deleted stays deleted.
func (l *Library) Keep(slot *Slot) bool {
	if slot == nil || slot.storedID == "" || slot.fault != nil {
		return false
	}
	if stored, found := l.find(slot.storedID); found {
		slot.entry.Name = stored.Name
		slot.entry.Renamed = stored.Renamed
		return false
	}
	if _, broughtBack := l.successor(slot.entry.Lineage); l.wasDeleted(slot.storedID) && !broughtBack {
		// storedID stays, since the deletion may yet be taken back.
		slot.entry.ID = ""
		return false
	}
	if l.borrow(slot, slot.entry.Kind) {
		return false
	}
	entry := l.branch(slot)
	entry.Name = l.unusedName(entry.Name, entry.Lineage)
	l.write(slot, entry)
	return true
}

// Discard removes the slot's entry, because nothing is left of its content.
func (l *Library) Discard(slot *Slot) {
	if !slot.borrowed && slot.storedID != "" {
		l.removeEntry(slot.storedID)
	}
	*slot = Slot{}
	l.Refresh()
}

// branch cuts the slot loose from its entry, and returns that entry in a new lineage.
func (l *Library) branch(slot *Slot) Entry {
	slot.storedID = ""
	slot.borrowed = false
	entry := slot.entry
	entry.Lineage = newID()
	return entry
}

// borrow points the slot at an entry that has its data already, so that opening a file twice lists it once.
func (l *Library) borrow(slot *Slot, kind Kind) bool {
	twin, found := l.findBy(func(entry Entry) bool {
		mayMatch := entry.Kind == kind && entry.Size == len(slot.data)
		return mayMatch && l.shared.Get(l.prefix+dataPrefix+entry.ID) == slot.data
	})
	if found {
		slot.entry = twin
		slot.storedID = twin.ID
		slot.borrowed = true
		l.track(slot)
	}
	return found
}

// saveSettings writes settings that this tab has changed. They make no new entry: each tab also keeps its own.
func (l *Library) saveSettings(slot *Slot, settings *link.Settings) {
	if link.JSON(settings) == link.JSON(slot.entry.Settings) {
		return
	}
	slot.entry.Settings = settings
	if stored, found := l.find(slot.storedID); found && !slot.borrowed {
		stored.Settings = settings
		// If storage is full, saving the tab's own settings says so.
		_ = l.writeEntry(stored)
		l.Refresh()
	}
}

// write stores the slot's data as a new entry, and then removes the one that it follows from.
func (l *Library) write(slot *Slot, entry Entry) {
	entry.ID = newID()
	entry.Size = len(slot.data)
	slot.entry = entry
	l.track(slot)
	slot.fault = l.add(entry, slot.data)
	if slot.fault != nil && slot.storedID != "" {
		slot.fault = l.addInPlaceOf(slot.storedID, entry, slot.data)
	}
	if slot.fault == nil {
		l.removeEntry(slot.storedID)
		slot.storedID = entry.ID
		l.noteMigrated(slot)
	}
	l.Refresh()
}

// add writes the data first, so that no tab lists an entry without any.
func (l *Library) add(entry Entry, data string) error {
	if err := l.shared.Set(l.prefix+dataPrefix+entry.ID, data); err != nil {
		return err
	}
	err := l.writeEntry(entry)
	if err != nil {
		l.removeEntry(entry.ID)
	}
	return err
}

// addInPlaceOf is for storage that has no room for the old data and the new at once.
func (l *Library) addInPlaceOf(oldID string, entry Entry, data string) error {
	oldKey := l.prefix + dataPrefix + oldID
	oldData := l.shared.Get(oldKey)
	// Storage that refuses even what it holds would not take the old data back.
	if err := l.shared.Set(oldKey, oldData); err != nil {
		return err
	}
	l.shared.Remove(oldKey)
	err := l.add(entry, data)
	if err != nil {
		return cmp.Or(l.shared.Set(oldKey, oldData), err)
	}
	return nil
}

// unusedName numbers a name that an entry of another lineage has.
func (l *Library) unusedName(name, lineage string) string {
	entries := l.Entries()
	candidate := name
	taken := func(entry Entry) bool { return entry.Name == candidate && entry.Lineage != lineage }
	for number := 2; slices.ContainsFunc(entries, taken); number++ {
		candidate = fmt.Sprintf("%s (%d)", name, number)
	}
	return candidate
}

func newID() string { return strconv.FormatUint(rand.Uint64(), 36) }
