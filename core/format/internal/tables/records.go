package tables

import (
	"slices"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
)

// maxWords bounds the memory for the texts by which a block's later rows are recognised.
const maxWords = 10_000

// isRecord reports whether a row of text belongs under the open header, as an answer to a form does,
// though on its own it looks like another header.
func (c *cutter) isRecord(b band, at int, r row) bool {
	open := c.open
	if open == nil || !open.hasHeader() || open.ofPairs || !open.wordy && !c.awaitsValues() {
		return false
	}
	isTitled := open.hasChoiceTitle()
	// Between spaces, any sentence is a row of text.
	if c.sheet.separator == ' ' && !isTitled || len(c.sheet.Rows[at]) > len(c.sheet.Rows[open.header]) {
		return false
	}
	texts := slices.DeleteFunc(slices.Clone(r.cells[1:]), func(text string) bool { return !cell.IsText(text) })
	known := countIf(texts, func(text string) bool { return c.words[text] })
	over, all := r.textsOverNumbers()
	headsNumbers := 2*over > all || over > 0 && isKeyword(r.cells[0])
	isKnown := 2*known > len(texts) || known > 0 && over == 0
	var belongs bool
	switch {
	case !open.wordy:
		belongs = len(texts) > 0 && !headsNumbers && (isTitled || r.isFollowedByText() && !isKeyword(r.cells[0]))
	case at == b.rows[0]:
		belongs = isKnown || len(b.rows) == 1 && len(texts) > 0 && !headsNumbers
	default:
		belongs = isKnown || !headsNumbers
	}
	if belongs && len(c.words) < maxWords {
		for _, text := range texts {
			c.words[text] = true
		}
	}
	return belongs
}

// textsOverNumbers counts the row's texts beyond its first cell, and those under which the next row has a number.
func (r row) textsOverNumbers() (over, texts int) {
	if r.next == nil {
		return 0, 0
	}
	for at, below := range r.next()[1:] {
		if cell.IsText(r.cells[at+1]) {
			texts++
			if cell.IsNumber(below) {
				over++
			}
		}
	}
	return over, texts
}

// isFollowedByText reports whether the next row has text under one of this one's, beyond the first cell.
func (r row) isFollowedByText() bool {
	if r.next == nil || isKeyword(r.nextLabel) {
		return false
	}
	for at, below := range r.next()[1:] {
		if cell.IsText(r.cells[at+1]) && cell.IsText(below) && !isValueWord(below) {
			return true
		}
	}
	return false
}

// hasChoiceTitle reports whether the header has a title such as "First choice".
func (b *block) hasChoiceTitle() bool {
	if b.choiceTitle == nil {
		isChoice := func(c int) bool {
			choice, found := heading.AsChoice(b.heading(c))
			return found && choice.Sure
		}
		b.choiceTitle = new(slices.ContainsFunc(b.columns[1:min(len(b.columns), maxFormColumns)], isChoice))
	}
	return *b.choiceTitle
}
