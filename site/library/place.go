package library

import (
	"cmp"
	"encoding/json"

	"gaplab/site/link"
)

// Reference leads back to a slot after a reload.
type Reference struct {
	ID       string `json:"id"`
	Lineage  string `json:"lineage"`
	Borrowed bool   `json:"borrowed,omitempty"`
}

// Reference returns the way back to what storage has of the slot. It is nil if that is nothing, and for a nil slot.
func (s *Slot) Reference() *Reference {
	if s == nil || s.storedID == "" {
		return nil
	}
	return &Reference{ID: s.storedID, Lineage: s.entry.Lineage, Borrowed: s.borrowed}
}

// Follow loads the entry that a reference names, or the one that has replaced it. It returns nil if there is neither.
func (l *Library) Follow(reference *Reference, into any) (*Slot, error) {
	if reference == nil {
		return nil, nil
	}
	entry, found := l.find(reference.ID)
	if !found {
		entry, found = l.successor(reference.Lineage)
	}
	if !found {
		return nil, nil
	}
	slot, err := l.Load(entry.ID, into)
	if err != nil {
		return nil, err
	}
	slot.borrowed = reference.Borrowed
	return slot, nil
}

// mostRemembered is the most bytes that new tabs are told of. A large link would take the room of the user's work.
const mostRemembered = 100_000

// Remember notes what a part of the page has open: for this tab's next reload, and for the next new tab.
func (l *Library) Remember(part string, open any) {
	text := link.JSON(open)
	l.setInTab(part, text)
	if len(text) > mostRemembered {
		return
	}
	if err := l.shared.Set(l.prefix+openPrefix+part, text); err != nil {
		l.faults[part] = err
	}
}

// RememberInTab is Remember for a change that the user did not make here, which new tabs should not follow.
func (l *Library) RememberInTab(part string, open any) { l.setInTab(part, link.JSON(open)) }

func (l *Library) setInTab(part, text string) {
	delete(l.faults, part)
	key := l.prefix + openPrefix + part
	if err := l.tab.Set(key, text); err != nil {
		l.tab.Remove(key)
		l.faults[part] = err
	}
}

// Recall reads what this tab had open in a part of the page, or else what the last tab to change that part had.
func (l *Library) Recall(part string, into any) bool {
	key := l.prefix + openPrefix + part
	text := l.tab.Get(key)
	if text == "" {
		text = l.shared.Get(key)
		// From here on, what other tabs open is no business of this one. Failing that, a reload follows them.
		_ = l.tab.Set(key, cmp.Or(text, nothingOpen))
	}
	return text != "" && text != nothingOpen && json.Unmarshal([]byte(text), into) == nil
}

// nothingOpen marks a part that a tab has left as the page begins.
const nothingOpen = "null"
