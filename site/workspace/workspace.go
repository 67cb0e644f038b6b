// Package workspace holds the instance on the page, its history and its saving. It has no views.
package workspace

import (
	"errors"
	"maps"
	"slices"
	"strings"
	"time"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/site/library"
	"gaplab/site/link"
	"gaplab/site/notice"
	"gaplab/site/platform"
)

// ErrUnreadable refuses to work on a text that holds no instance.
var ErrUnreadable = errors.New("the instance cannot be read yet: see the message under it")

// Settings is the algorithm's form, which is saved with each of the user's instances.
type Settings interface {
	Get() link.Settings
	Set(link.Settings)
}

// Needs is what a workspace works with.
type Needs struct {
	Workers  platform.Workers
	Clock    platform.Clock
	Library  *library.Library
	Notices  *notice.Board
	Settings Settings
}

// Workspace is the instance and its history.
type Workspace struct {
	workers  platform.Workers
	clock    platform.Clock
	library  *library.Library
	notices  *notice.Board
	settings Settings

	current      *Revision
	past, future []*Revision
	listeners    []func()
	// saved is the revision that storage last heard of.
	saved *Revision
	// recalled means that the page began with what had been open, not with the fallback.
	recalled bool
	// typedAt is when the last key changed the text, and readTimer waits for a pause in the typing of a long one.
	typedAt   time.Time
	readTimer *platform.Timer
	// writeTimer waits to write a large edited instance as text.
	writeTimer *platform.Timer
	// entered is the revision that the last key in a control of the mapping made, with that control and the time.
	entered   *Revision
	enteredIn string
	enteredAt time.Time
	// waiting holds what is to be done once a reader has been fetched.
	waiting []func()
}

// New opens what the tab had open, or else the given source.
func New(needs Needs, fallback link.Source) *Workspace {
	w := &Workspace{
		workers:    needs.Workers,
		clock:      needs.Clock,
		library:    needs.Library,
		notices:    needs.Notices,
		settings:   needs.Settings,
		current:    fromSource(fallback, nil),
		readTimer:  platform.NewTimer(needs.Clock),
		writeTimer: platform.NewTimer(needs.Clock),
	}
	w.recalled = w.recall()
	w.current.read()
	w.saved = w.current
	return w
}

// OnChange has a function called whenever another revision becomes the current one.
func (w *Workspace) OnChange(listener func()) { w.listeners = append(w.listeners, listener) }

// Current returns the revision on the page. While a long text is being typed, it has not been read.
func (w *Workspace) Current() *Revision { return w.current }

// Read returns the current revision once it has been read. It is for actions; a view takes [Workspace.Current].
func (w *Workspace) Read() *Revision {
	w.readTimer.Stop()
	w.current.read()
	return w.current
}

// Show opens an instance that is not the user's own, such as an example. It is saved once the user changes it.
func (w *Workspace) Show(source link.Source) {
	if w.current.slot != nil || !w.current.Source().Equal(source) {
		w.replace(fromSource(source, nil))
	}
}

// Import opens the user's own text as a new piece of work. With no name, it gets one from what it holds.
func (w *Workspace) Import(text, name string) {
	w.replace(fromSource(link.Source{Text: text}, library.NewSlot(name)))
}

// replace opens another instance, and offers the way back if the user's own gave way to it.
func (w *Workspace) replace(next *Revision) {
	previous := w.current
	w.push(next)
	w.Read()
	w.notices.Clear()
	if previous.slot.ID() != "" {
		w.offerUndo("“" + previous.slot.Name() + "” is kept in My work.")
	}
}

func (w *Workspace) offerUndo(text string) {
	revision := w.current
	isCurrent := func() bool { return w.current == revision }
	w.notices.Offer(text, notice.Action{Label: "Bring mine back", Do: w.Undo, While: isCurrent})
}

// Answer reads the same text with one more choice, such as the goal.
func (w *Workspace) Answer(setting, value string) {
	w.reread(withChanges(w.current.source.Answers, format.Answers{setting: value}), w.current.source.Number)
}

// Enter is Answer for a box or a menu, which changes with each key. Quick changes to one control are undone together.
func (w *Workspace) Enter(changes format.Answers) {
	control := strings.Join(slices.Sorted(maps.Keys(changes)), "\n")
	goesOn := w.entered == w.current && w.enteredIn == control && w.clock.Now().Sub(w.enteredAt) < typingPause
	w.reread(withChanges(w.current.source.Answers, changes), w.current.source.Number)
	if goesOn {
		w.past = w.past[:len(w.past)-1]
	}
	w.entered, w.enteredIn, w.enteredAt = w.current, control, w.clock.Now()
}

// Pick turns to another instance of the same file, counted from 1.
func (w *Workspace) Pick(number int) { w.reread(w.current.source.Answers, number) }

// ForgetChoices reads the text as if nothing had been chosen.
func (w *Workspace) ForgetChoices() { w.reread(nil, 0) }

func (w *Workspace) reread(answers format.Answers, number int) {
	source := w.current.Source()
	source.Answers = answers
	source.Number = number
	w.push(fromSource(source, w.current.slot))
	w.Read()
}

// Edit changes a copy of the instance, and makes that the current one if it is valid.
func (w *Workspace) Edit(change func(*gap.Instance) error) error {
	revision := w.Read()
	if revision.Entry() == nil {
		return ErrUnreadable
	}
	in := revision.Instance().Clone()
	if err := change(in); err != nil {
		return err
	}
	in.RemoveEmptyRules()
	if err := in.Validate(); err != nil {
		return err
	}
	// An edit drops whatever else the text holds, so such a text stays in My work as it is.
	severalInstances := len(revision.reading.File.Entries) > 1
	slot := revision.slot
	ranking, mapping := revision.Entry().Ranking, revision.reading.Mapping
	isMapped := mapping != nil && (ranking != nil || mapping.HasGiven())
	if slot == nil || severalInstances || isMapped || len(revision.Entry().Notes) > 0 {
		slot = library.NewSlot("")
	}
	w.push(w.edited(in, slot))
	if severalInstances {
		w.offerUndo("The edit keeps only this instance of the file.")
	}
	return nil
}

// Branch opens a valid variant of the instance as a new piece of work, so that the original stays in My work.
func (w *Workspace) Branch(variant *gap.Instance) { w.replace(w.edited(variant, library.NewSlot(""))) }

// edited returns the revision for a changed copy of the current instance.
func (w *Workspace) edited(in *gap.Instance, slot *library.Slot) *Revision {
	next := fromEdit(in, slot)
	if entry := w.current.Entry(); entry != nil && entry.Ranking != nil && in.Objective == entry.Instance.Objective {
		next.keepRanking(entry.Ranking)
	}
	return next
}
