package workspace

import (
	"time"
	"unicode/utf8"

	"gaplab/core/gap"
	"gaplab/site/library"
	"gaplab/site/link"
)

const (
	// A change of fewer than smallChange bytes is typing, as against pasting or cutting.
	smallChange = 40
	// Keys that follow each other within typingPause are undone together.
	typingPause = 2 * time.Second
	// A text of LongText bytes or more is read once readDelay has passed without a key.
	LongText  = 20_000
	readDelay = 200 * time.Millisecond
)

// Type takes the text box's new text. replacedAll means that all of the old text was selected when it came.
func (w *Workspace) Type(text string, replacedAll bool) {
	current := w.current
	removed, inserted := difference(current.Text(), text)
	if removed == 0 && inserted == 0 {
		return
	}
	isTyping := removed+inserted < smallChange && current.Text() != ""
	source := link.Source{Text: text}
	slot := current.slot
	if w.startsNewWork(removed, inserted, replacedAll) {
		slot = library.NewSlot("")
	}
	// Answers hold for an edit of the same file, but not for another one.
	if isTyping && current.source.Recipe == nil {
		source.Answers = current.source.Answers
		source.Number = current.source.Number
	}
	next := fromSource(source, slot)
	if isTyping && slot == current.slot && w.clock.Now().Sub(w.typedAt) < typingPause {
		w.switchTo(next)
	} else {
		w.push(next)
	}
	w.typedAt = w.clock.Now()
	if len(text) < LongText {
		w.Read()
	} else {
		w.readTimer.Start(readDelay, next.read)
	}
}

// startsNewWork tells another text from an edit of the same, which would be saved over it.
func (w *Workspace) startsNewWork(removed, inserted int, replacedAll bool) bool {
	current := w.current
	length := len(current.Text())
	switch {
	case current.slot == nil:
		return true
	case length < smallChange && current.Instance() == nil:
		// A few keys that mean nothing yet are not worth a line of their own in My work.
		return inserted > utf8.UTFMax
	case current.edited != nil && !current.tablesHoldAll():
		return true
	}
	return replacedAll || 2*removed > length || min(removed, inserted) >= smallChange
}

// tablesHoldAll reports whether the text of an edited instance says all that it holds.
// A forbidden pair is written as a mark, without the cost that it has kept.
func (r *Revision) tablesHoldAll() bool {
	for i, costs := range r.edited.Cost {
		for j := range costs {
			if !r.edited.Allows(i, j) && r.edited.CostTriangle(i, j) != (gap.Triangle{}) {
				return false
			}
		}
	}
	return true
}

// difference returns the lengths of the one stretch in which two texts differ.
func difference(before, after string) (removed, inserted int) {
	for len(before) > 0 && len(after) > 0 && before[0] == after[0] {
		before, after = before[1:], after[1:]
	}
	for len(before) > 0 && len(after) > 0 && before[len(before)-1] == after[len(after)-1] {
		before, after = before[:len(before)-1], after[:len(after)-1]
	}
	return len(before), len(after)
}
