// Package library keeps "My work", the user's own instances and studies, in browser storage. It has no views.
//
// Storage has no locks, and tabs and other copies of the site share it. So:
//   - every key begins with the folder that the site is served from;
//   - there is no index to rewrite, since each entry has keys of its own;
//   - an entry's data never changes. Saving writes a new entry, and then removes the one that it follows from.
//     Two tabs that change the same entry end up with one each.
package library

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"gaplab/site/link"
	"gaplab/site/platform"
)

// The keys of version 2 of browser storage are versionPrefix, the site's folder, a space, and one of the others.
const (
	versionPrefix = "gaplab.2 "
	// entryPrefix and dataPrefix are followed by an entry's id.
	entryPrefix = "entry "
	dataPrefix  = "data "
	// openPrefix is followed by the name of a part of the page.
	openPrefix  = "open "
	deletedKey  = "deleted"
	migratedKey = "migrated"
)

// rememberedDeletions is how many deletions a tab can sleep through and still hear of.
const rememberedDeletions = 100

// Kind says what an entry holds.
type Kind string

// The kinds. An instance's data is a [link.Source], and a study's a [link.Study].
const (
	Instance Kind = "instance"
	Study    Kind = "study"
)

// Entry is a line of the list. Its data lies under another key, so that listing reads little.
type Entry struct {
	ID string `json:"-"`
	// Lineage is the same for an entry and those that follow from it.
	Lineage string `json:"lineage"`
	Kind    Kind   `json:"kind"`
	Name    string `json:"name"`
	// Title is what the data calls itself. The name follows it until the user has Renamed the entry.
	Title   string `json:"title"`
	Renamed bool   `json:"renamed,omitempty"`
	Summary string `json:"summary"`
	// Changed is in milliseconds since 1970, and Size is the length of the data.
	Changed int64 `json:"changed"`
	Size    int   `json:"size"`
	// Settings is the algorithm's form as it last was with an instance.
	Settings *link.Settings `json:"settings,omitempty"`
	// Unsaved marks work that storage refused, and that only this tab has.
	Unsaved bool `json:"-"`
}

// Library is one tab's view of the saved work.
type Library struct {
	shared, tab platform.Storage
	clock       platform.Clock
	prefix      string
	// stored is what storage held when it was last read, with the latest change first.
	stored []Entry
	// slots holds this tab's slots that have, or should have, an entry.
	slots []*Slot
	// faults holds why storage last refused a part's place, by the part's name.
	faults map[string]error
	// unmigrated holds the slots of version 1's work that storage had no room for, with their fingerprints.
	unmigrated map[*Slot]string
}

// Open returns the library of the site at an address.
func Open(shared, tab platform.Storage, clock platform.Clock, address string) *Library {
	folder := address[:strings.LastIndexByte(address, '/')+1]
	if _, afterScheme, found := strings.Cut(folder, "://"); found {
		folder = afterScheme[max(0, strings.IndexByte(afterScheme, '/')):]
	}
	l := &Library{
		shared:     shared,
		tab:        tab,
		clock:      clock,
		prefix:     versionPrefix + folder + " ",
		faults:     map[string]error{},
		unmigrated: map[*Slot]string{},
	}
	l.Refresh()
	return l
}

// Refresh reads the list again, since another tab may have changed it.
func (l *Library) Refresh() {
	l.stored = nil
	for _, key := range l.shared.Keys() {
		id, isEntry := strings.CutPrefix(key, l.prefix+entryPrefix)
		entry := Entry{ID: id}
		if isEntry && json.Unmarshal([]byte(l.shared.Get(key)), &entry) == nil {
			l.stored = append(l.stored, entry)
		}
	}
	slices.SortFunc(l.stored, latestFirst)
}

func latestFirst(a, b Entry) int {
	return cmp.Or(cmp.Compare(b.Changed, a.Changed), cmp.Compare(a.ID, b.ID))
}

// Entries returns the list, with the latest change first.
func (l *Library) Entries() []Entry {
	entries := slices.Clone(l.stored)
	for _, slot := range l.slots {
		if slot.fault != nil {
			unsaved := slot.entry
			unsaved.Unsaved = true
			entries = append(entries, unsaved)
		}
	}
	slices.SortFunc(entries, latestFirst)
	return entries
}

// Fault returns why some of the work is not saved, or nil.
func (l *Library) Fault() error {
	for _, slot := range l.slots {
		if slot.fault != nil {
			return slot.fault
		}
	}
	for _, fault := range l.faults {
		return fault
	}
	return nil
}

func (l *Library) find(id string) (Entry, bool) {
	return l.findBy(func(entry Entry) bool { return entry.ID == id })
}

// successor returns the entry of a lineage, which is the latest if tabs have raced to make several.
func (l *Library) successor(lineage string) (Entry, bool) {
	return l.findBy(func(entry Entry) bool { return entry.Lineage == lineage })
}

func (l *Library) findBy(matches func(Entry) bool) (Entry, bool) {
	for _, entry := range l.stored {
		if matches(entry) {
			return entry, true
		}
	}
	return Entry{}, false
}

// Load returns a slot on an entry, and puts its data into a [link.Source] or a [link.Study].
func (l *Library) Load(id string, into any) (*Slot, error) {
	l.Refresh()
	slot := l.slotOf(id)
	if slot == nil {
		entry, found := l.find(id)
		if !found {
			return nil, errors.New("that is no longer in My work: another tab has changed or deleted it")
		}
		slot = &Slot{entry: entry, storedID: id, data: l.shared.Get(l.prefix + dataPrefix + id)}
	}
	if json.Unmarshal([]byte(slot.data), into) != nil {
		return nil, fmt.Errorf("the saved work %q is damaged", slot.entry.Name)
	}
	l.track(slot)
	return slot, nil
}

// slotOf returns this tab's slot that would change the entry, or nil.
func (l *Library) slotOf(id string) *Slot {
	for _, slot := range l.slots {
		if slot.entry.ID == id && !slot.borrowed {
			return slot
		}
	}
	return nil
}

func (l *Library) track(slot *Slot) {
	if !slices.Contains(l.slots, slot) {
		l.slots = append(l.slots, slot)
	}
}

// Rename gives an entry a name that stays, whatever its data calls itself.
func (l *Library) Rename(id, name string) error {
	l.Refresh()
	if entry, found := l.find(id); found {
		entry.Name = name
		entry.Renamed = true
		if err := l.writeEntry(entry); err != nil {
			return fmt.Errorf("the name cannot be saved, because %w", err)
		}
	}
	for _, slot := range l.slots {
		if slot.entry.ID == id {
			slot.entry.Name = name
			slot.entry.Renamed = true
		}
	}
	l.Refresh()
	return nil
}

// Delete removes an entry, and returns a function that puts it back.
// A slot on the entry saves nothing more until its data changes.
func (l *Library) Delete(id string) (restore func()) {
	l.Refresh()
	slot := l.slotOf(id)
	entry, isStored := l.find(id)
	switch {
	case slot == nil:
		slot = &Slot{entry: entry, data: l.shared.Get(l.prefix + dataPrefix + id)}
	case isStored:
		slot.entry = entry
	}
	deleted := *slot
	l.deleteEntry(id)
	slot.detach()
	l.dropUnmigrated(slot)
	l.Refresh()
	l.retryUnsaved()
	return func() {
		l.Refresh()
		if slot.data != deleted.data {
			// The slot has gone on to other data, which must stay.
			slot = &Slot{entry: deleted.entry, data: deleted.data}
		}
		if slot.data != "" {
			l.write(slot, deleted.entry)
		}
	}
}

// retryUnsaved tries again to store what storage has refused.
func (l *Library) retryUnsaved() {
	for _, slot := range l.slots {
		if slot.fault != nil {
			l.write(slot, slot.entry)
		}
	}
}

func (l *Library) writeEntry(entry Entry) error {
	return l.shared.Set(l.prefix+entryPrefix+entry.ID, link.JSON(entry))
}

// deleteEntry removes an entry for good. It notes that first, so that a tab which has it open does not keep a copy.
func (l *Library) deleteEntry(id string) {
	ids := append(strings.Fields(l.shared.Get(l.prefix+deletedKey)), id)
	recent := strings.Join(ids[max(0, len(ids)-rememberedDeletions):], " ")
	// Full storage may have room for the note once the data is gone. Without the note, too much is kept.
	l.shared.Remove(l.prefix + dataPrefix + id)
	_ = l.shared.Set(l.prefix+deletedKey, recent)
	l.removeEntry(id)
}

func (l *Library) wasDeleted(id string) bool {
	return slices.Contains(strings.Fields(l.shared.Get(l.prefix+deletedKey)), id)
}

func (l *Library) removeEntry(id string) {
	l.shared.Remove(l.prefix + entryPrefix + id)
	l.shared.Remove(l.prefix + dataPrefix + id)
}
