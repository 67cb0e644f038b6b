package workspace

import (
	"slices"
	"strings"
	"time"
)

const (
	// historyBytes bounds the memory of the undo history. Each revision counts revisionBytes more than its size.
	historyBytes  = 64 << 20
	revisionBytes = 100_000
)

// CanUndo reports whether there is an earlier revision.
func (w *Workspace) CanUndo() bool { return len(w.past) > 0 }

// CanRedo reports whether a revision has been undone.
func (w *Workspace) CanRedo() bool { return len(w.future) > 0 }

// Undo returns to the revision before.
func (w *Workspace) Undo() { w.travel(&w.past, &w.future) }

// Redo takes an undo back.
func (w *Workspace) Redo() { w.travel(&w.future, &w.past) }

// OnUndoKey takes a key that was pressed with Ctrl, and reports whether it is one for undo or redo.
func (w *Workspace) OnUndoKey(key string, shift bool) bool {
	key = strings.ToLower(key)
	switch {
	case key == "y" || key == "z" && shift:
		w.Redo()
	case key == "z":
		w.Undo()
	default:
		return false
	}
	return true
}

func (w *Workspace) travel(from, to *[]*Revision) {
	last := len(*from) - 1
	if last < 0 {
		return
	}
	previous, next := w.current, (*from)[last]
	*from = (*from)[:last]
	*to = append(*to, previous)
	w.switchTo(next)
	if next.slot != previous.slot {
		w.restoreSettings()
	}
	w.Read()
}

// push makes a new revision the current one, as a step that can be undone.
func (w *Workspace) push(next *Revision) {
	previous := w.current
	w.switchTo(next)
	w.past = append(w.past, previous)
	w.future = nil
	total := 0
	for at, revision := range slices.Backward(w.past) {
		total += revision.Size() + revisionBytes
		if total > historyBytes && at < len(w.past)-1 {
			w.past = slices.Clone(w.past[at+1:])
			break
		}
	}
}

// switchTo is the one place where the current revision changes. Work that is left is saved first.
func (w *Workspace) switchTo(next *Revision) {
	if next.slot != w.current.slot {
		w.saveEntry()
	}
	w.current = next
	w.typedAt = time.Time{}
	w.readTimer.Stop()
	w.prepareSave()
	for _, listener := range w.listeners {
		listener()
	}
}
