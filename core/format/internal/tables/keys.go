package tables

import (
	"slices"
	"strings"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/mapping"
	"gaplab/core/gap"
)

const (
	// maxKeyColumns is how many of a block's first columns may hold ids.
	maxKeyColumns = 8
	// maxFormColumns is how many are searched for choices. No form has more questions.
	maxFormColumns = 200
)

// givenKeys returns the open columns that the user has said name the rows.
func (l *layout) givenKeys() []int {
	return slices.DeleteFunc(slices.Clone(l.open[:min(len(l.open), maxFormColumns)]), func(c int) bool {
		part := l.columnPart(c)
		return !part.Given || !part.Role.IsKey()
	})
}

// findKey finds the column that names the rows, if one does.
// firstColumns counts the blocks by the signature of their first column.
func (l *layout) findKey(around *surroundings, firstColumns map[string]int) {
	first := l.columns[0]
	isFirstOpen := len(l.open) > 0 && l.open[0] == first && !l.columnPart(first).Given
	switch given := l.givenKeys(); {
	case len(given) > 0:
		l.key = given[0]
		// Of several columns of names the first counts.
		for _, c := range given[1:] {
			l.take(c, mapping.Aside)
		}
	case l.sheet.array != nil:
		if l.sheet.array.HasNames && isFirstOpen {
			l.key = first
		}
	default:
		if isFirstOpen && (l.hasRowNames(firstColumns) || l.choices != nil && l.isKeyLike(first)) {
			l.key = first
		}
		if !around.written && len(l.columns) > 1 && len(l.rows) > 1 && !l.mayHoldWords() {
			l.key = l.bestKey(around)
		}
	}
	if l.key != none {
		axis := heading.Label(l.heading(l.key)).Axis
		if l.choices != nil {
			axis = heading.Jobs
		}
		l.take(l.key, mapping.Naming(axis))
	}
}

// bestKey chooses among the columns of names and ids. One that other tables refer to goes before one that tells all
// rows apart, and that before one with a telling title.
func (l *layout) bestKey(around *surroundings) int {
	const (
		isPlain = iota + 1
		isTitled
		isUsual
		isUnique = 10
		isShared = 100
	)
	candidates := slices.DeleteFunc(l.unmapped(len(l.open)), func(c int) bool {
		label := heading.Label(l.heading(c))
		isValues := !label.Role.MayBeMain() || label.Hint != heading.NoHint
		// Numbers under a title such as "Project" are names if the first column is a list.
		isNumbered := namesAxisOnly(label) && roleOf(l.corner()).ListAxis() != heading.NoAxis && l.isKeyLike(c)
		return c != l.key && (isValues || !l.holdsOnlyText(c) && !l.holdsIDs(c) && !isNumbered || l.lacksNames(c))
	})
	if len(candidates) == 0 || len(candidates) == 1 && candidates[0] == l.key {
		return l.key
	}
	corner := l.corner()
	// Bare numbers in the first column may be values after all, but a remark or an id is not.
	isKeyAside := l.key != none && (heading.IsRemark(corner) || l.holdsIDs(l.key) || l.anyIn(l.key, cell.IsText))
	isKeyWeak := l.key == none || heading.IsRemark(corner) || !l.anyIn(l.key, cell.IsText)
	best, bestScore := l.key, 0
	for _, c := range candidates[:min(len(candidates), maxKeyColumns)] {
		title := l.heading(c)
		score := 0
		switch {
		case heading.IsMoment(title):
			continue
		case c == l.key && !isKeyWeak:
			score = isUsual
		case c == l.key || l.holdsIDs(c) || heading.IsRemark(title):
		case title == "" || heading.Label(title).Sure || heading.IsName(title):
			score = isTitled
		case isKeyAside || l.choices != nil || len(l.aside) > 0:
			score = isPlain
		case !around.refersTo(l.block, l.column(c)):
			// Beside numbers that have no names, a column of text with some other title holds remarks.
			continue
		}
		if c == l.key && isKeyWeak && !isKeyAside && roleOf(title) != heading.Unknown &&
			!roleOf(title).IsCostOrProfit() {
			continue
		}
		if names, _ := l.distinct(c); len(names) == len(l.rows) {
			score += isUnique
		}
		if around.refersTo(l.block, l.column(c)) {
			score += isShared
		}
		if score > bestScore {
			best, bestScore = c, score
		}
	}
	if isKeyAside && best != l.key {
		l.take(l.key, mapping.Aside)
		l.aside = append(l.aside, l.key)
	}
	return best
}

// lacksNames reports whether a column has too many empty cells to name the rows. A few people leave their name out.
func (b *block) lacksNames(c int) bool {
	const rowsPerBlank = 4
	if heading.IsName(b.heading(c)) {
		return rowsPerBlank*countIf(b.column(c), isEmpty) > len(b.rows)
	}
	return b.anyIn(c, isEmpty)
}

// refersTo reports whether another block than the given one has most of these names.
func (s *surroundings) refersTo(own *block, names []string) bool {
	if s.names == nil {
		for _, b := range s.blocks {
			s.names = append(s.names, b.possibleNames())
		}
	}
	for at, b := range s.blocks {
		found := countIf(names, func(name string) bool { return b != own && s.names[at][cell.Fold(name)] })
		if 2*found > len(names) {
			return true
		}
	}
	return false
}

// possibleNames returns the block's titles, and the cells of its first column and of others with text or ids, folded.
func (b *block) possibleNames() map[string]bool {
	names := map[string]bool{}
	for at, c := range b.columns {
		_, option := cutQuestion(b.heading(c))
		names[cell.Fold(b.heading(c))], names[cell.Fold(option)] = true, true
		isKey := b.ofPairs && (c == b.agentColumn || c == b.jobColumn)
		if at == 0 || isKey || at < maxFormColumns && (b.holdsOnlyText(c) || b.holdsIDs(c)) {
			for _, r := range b.rows[:min(len(b.rows), maxLabels)] {
				names[cell.Fold(b.sheet.cell(r, c))] = true
			}
		}
	}
	delete(names, "")
	return names
}

// findRemarks leaves aside the columns of text and of ids that do not name the rows.
// Where ids do, a column of names is shown in their place.
func (l *layout) findRemarks() {
	isGrid := !l.ofPairs && l.choices == nil
	isDirectory := isGrid && l.key != none && l.holdsIDs(l.key)
	if l.sheet.array != nil || isGrid && !isDirectory && (len(l.columns) < 3 || len(l.rows) < 2) ||
		!l.ofPairs && l.mayHoldWords() {
		return
	}
	isRemark := func(c int) bool { return l.isRemark(c) && !l.columnPart(c).Given }
	remarks := slices.DeleteFunc(slices.Clone(l.open), func(c int) bool { return !isRemark(c) })
	// A table of nothing but yes and no holds flags.
	if len(remarks) == len(l.open) && isGrid && !isDirectory {
		return
	}
	for _, c := range remarks {
		key := l.key
		if l.ofPairs {
			key = l.keyThatSettles(c)
		}
		labelsKey := func(label int) bool { return !l.ofPairs || l.keyThatSettles(label) == key }
		isLabelled := slices.ContainsFunc(l.labels, labelsKey)
		if key != none && !isLabelled && heading.IsName(l.heading(c)) && !l.anyIn(key, cell.IsText) {
			l.take(c, mapping.Label)
			l.labels = append(l.labels, c)
		} else {
			l.take(c, mapping.Aside)
			l.aside = append(l.aside, c)
		}
	}
}

// isRemark reports whether a column has no bearing on the problem.
func (l *layout) isRemark(c int) bool {
	title := l.heading(c)
	isForm := l.choices != nil || l.question != ""
	mayBeID := l.key != none && c < l.key+2
	// A wide grid has many columns of numbers, whose titles need not be interpreted here.
	if !isForm && !l.ofPairs && !mayBeID && c != l.columns[0] && l.anyIn(c, cell.IsNumber) {
		return false
	}
	switch question, _ := cutQuestion(title); {
	case l.question != "" && question == l.question:
		return false
	case heading.IsMoment(title):
		return isForm || l.ofPairs || !l.anyIn(c, cell.IsNumber) || c == l.columns[0]
	case l.ofPairs && heading.Interpret(title).Role != heading.Unknown, roleOf(title) != heading.Unknown:
		return false
	case isForm || l.ofPairs:
		return !l.anyIn(c, cell.IsNumber) && (!l.ofPairs || l.anyIn(c, cell.IsText)) ||
			heading.IsRemark(title) || heading.IsIdentifier(title) || isForm && l.anyIn(c, cell.IsText)
	case title == "" && l.hasHeader():
		return false
	}
	return l.holdsOnlyText(c) || mayBeID && l.holdsIDs(c)
}

// mayHoldWords reports whether words are no stranger than numbers as the block's values, such as "yes" or a name.
func (b *block) mayHoldWords() bool {
	role := heading.Interpret(b.title).Role
	return role.IsRule() || role == heading.Total || roleOf(b.corner()).Holds(gap.FlagValue)
}

// holdsOnlyText reports whether a column has text, and nothing that could be a value.
func (b *block) holdsOnlyText(c int) bool {
	isValue := func(text string) bool { return text != "" && (cell.IsNumber(text) || cell.SaysNever(text)) }
	return !b.anyIn(c, isValue) && b.anyIn(c, cell.IsText) && !b.holdsRankWords(c)
}

// holdsRankWords reports whether a column has only the likes of "2nd choice".
func (b *block) holdsRankWords(c int) bool {
	isOther := func(text string) bool {
		return !cell.SaysNever(text) && (cell.IsNumber(text) || heading.RankIn(text) == 0)
	}
	return !b.anyIn(c, isOther) && b.anyIn(c, func(text string) bool { return !cell.SaysNever(text) })
}

// holdsIDs reports whether a column is of whole numbers under a title such as "ID".
func (b *block) holdsIDs(c int) bool {
	isOther := func(text string) bool { return !isWhole(text) }
	return heading.IsIdentifier(b.heading(c)) && !b.anyIn(c, isOther)
}

func isWhole(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// isKeyLike reports whether every cell of a column is a text or a whole number.
func (b *block) isKeyLike(c int) bool {
	return !b.anyIn(c, func(text string) bool { return !isWhole(text) && !cell.IsText(text) })
}
