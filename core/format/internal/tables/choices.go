package tables

import (
	"slices"
	"strconv"
	"strings"

	"gaplab/core/format/internal/assemble"
	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/mapping"
	"gaplab/core/gap"
)

// findChoices looks for columns that name each person's choices: by their titles, and else by their values.
func (l *layout) findChoices(around *surroundings) {
	if around.written || around.hasCostsBeside(l.block) || l.mayHoldWords() {
		return
	}
	columns := l.unmapped(maxFormColumns)
	l.findTitledChoices(columns, around)
	if l.choices != nil || l.ofPairs || len(l.rows) < 2 || len(columns) == 0 || l.isTitledAsCosts() {
		return
	}
	// The first column names the people.
	if l.findUntitledChoices(columns[1:], around); l.choices != nil {
		for _, c := range l.choices {
			l.columnPart(c).Doubt()
		}
	}
}

func (l *layout) takeChoice(c int, role mapping.Role) {
	l.take(c, role)
	l.choices = append(l.choices, c)
}

func (l *layout) findTitledChoices(columns []int, around *surroundings) {
	var numbered []int
	orders := map[int]int{}
	for _, c := range columns {
		title := l.heading(c)
		choice, found := heading.AsChoice(title)
		// In a form's grid, the end of the title is either an option or the rank.
		if _, end := cutQuestion(title); end != "" && l.sharesQuestion(c) {
			choice.Order = heading.RankIn(end)
			choice.Sure = !cell.IsNumber(end)
			found = choice.Order > 0
		}
		switch {
		case !found || l.holdsRankWords(c) || heading.Interpret(title).Form == heading.Ranks && c == l.columns[0]:
		case choice.Order == 0:
			if l.holdsLists(c) {
				l.takeChoice(c, mapping.Choices)
			}
		case l.anyIn(c, isName):
			l.takeChoice(c, mapping.Choice.Numbered(choice.Order))
		case around.refersTo(l.block, []string{title}):
		case choice.Sure && !l.hasListByAgent() || around.refersTo(l.block, l.column(c)):
			numbered = append(numbered, c)
			orders[c] = choice.Order
		}
	}
	if l.choices != nil || len(numbered) > 1 && l.areChoices(numbered) && !l.anyIn(numbered[0], isFraction) {
		for _, c := range numbered {
			l.takeChoice(c, mapping.Choice.Numbered(orders[c]))
		}
	}
}

// hasListByAgent reports whether a column is titled as a list by agent, which makes the others look like jobs.
func (b *block) hasListByAgent() bool {
	return slices.ContainsFunc(b.columns[:min(len(b.columns), maxFormColumns)], func(c int) bool {
		return roleOf(b.heading(c)).ListAxis() == heading.Agents
	})
}

func isName(text string) bool { return cell.IsText(text) && !cell.SaysNever(text) }

func isFraction(text string) bool { return cell.IsNumber(text) && !isWhole(optionName(text)) }

// optionName returns an option's number without the decimals that some programs give it, and any other text as it is.
func optionName(text string) string {
	if amount, err := gap.ParseAmount(text); err == nil && amount%gap.One == 0 && !isWhole(text) {
		return amount.String()
	}
	return text
}

// findUntitledChoices takes columns of text that draw on the same few names, numbered columns whose numbers another
// table lists, or one column of lists.
func (l *layout) findUntitledChoices(columns []int, around *surroundings) {
	isUnknown := func(c int) bool { return roleOf(l.heading(c)) == heading.Unknown && !heading.IsRemark(l.heading(c)) }
	texts := slices.DeleteFunc(slices.Clone(columns), func(c int) bool { return !l.holdsOnlyText(c) || !isUnknown(c) })
	found := l.sharingValues(texts)
	if len(found) < 2 {
		found = l.numberedInTurn(columns, around)
	}
	if len(found) > 1 && l.areChoices(found) {
		for at, c := range found {
			l.takeChoice(c, mapping.Choice.Numbered(at+1))
		}
		return
	}
	hasGrid := countNumeric(l.block, columns) > 1
	if at := slices.IndexFunc(texts, l.holdsLists); at >= 0 && !hasGrid {
		l.takeChoice(texts[at], mapping.Choices)
	}
}

func countNumeric(b *block, columns []int) int {
	return len(slices.DeleteFunc(slices.Clone(columns), func(c int) bool { return !b.anyIn(c, cell.IsNumber) }))
}

// sharingValues returns those of the columns in which at least half of the texts also stand in another.
func (b *block) sharingValues(columns []int) []int {
	const several = -2
	columnOf := map[string]int{}
	for _, c := range columns {
		for _, text := range filled(b.column(c)) {
			if other, seen := columnOf[text]; seen && other != c {
				columnOf[text] = several
			} else {
				columnOf[text] = c
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(columns), func(c int) bool {
		texts := filled(b.column(c))
		return 2*countIf(texts, func(text string) bool { return columnOf[text] == several }) < len(texts)
	})
}

// numberedInTurn returns the columns titled with one word and 1, 2, 3 and so on, if their values are names elsewhere
// and their titles are not.
func (b *block) numberedInTurn(columns []int, around *surroundings) []int {
	var found []int
	stem := ""
	for _, c := range columns {
		title := b.heading(c)
		before, isNext := strings.CutSuffix(title, strconv.Itoa(len(found)+1))
		if !isNext || before == "" || found != nil && before != stem ||
			heading.Interpret(title).Axis != heading.NoAxis {
			continue
		}
		if around.refersTo(b, []string{title}) || !around.refersTo(b, filled(b.column(c))) {
			return nil
		}
		stem = before
		found = append(found, c)
	}
	return found
}

// areChoices reports whether most rows have different texts in these columns. A few people repeat their favourite.
func (b *block) areChoices(columns []int) bool {
	repeating := 0
	for _, r := range b.rows {
		var texts []string
		for _, c := range columns {
			texts = append(texts, b.sheet.cell(r, c))
		}
		if texts = slices.DeleteFunc(texts, cell.IsMarker); len(texts) > 1 && signature(texts) == "" {
			repeating++
		}
	}
	return 4*repeating <= len(b.rows)
}

// cutQuestion parts a title such as "Rank the clubs [Choir]" or "Rank the clubs - Choir". The option is "" for others.
func cutQuestion(title string) (question, option string) {
	question, option, found := strings.Cut(title, "[")
	if found && strings.HasSuffix(option, "]") {
		return cell.Trim(question), cell.Trim(strings.TrimSuffix(option, "]"))
	}
	for _, separator := range []string{" - ", ": "} {
		question, option, found = strings.Cut(title, separator)
		if found && heading.Interpret(question).Form != heading.Plain {
			return question, cell.Trim(option)
		}
	}
	return "", ""
}

// sharesQuestion reports whether a column's title asks the same as its neighbour's.
func (b *block) sharesQuestion(c int) bool {
	question, _ := cutQuestion(b.heading(c))
	isSame := func(other int) bool {
		asked, option := cutQuestion(b.heading(other))
		return asked == question && option != ""
	}
	return c > 0 && isSame(c-1) || isSame(c+1)
}

// findQuestion notes the question of a form's grid, unless other tables know its columns by their whole titles.
func (l *layout) findQuestion(around *surroundings) {
	for _, c := range l.open[:min(len(l.open), maxFormColumns)] {
		question, option := cutQuestion(l.heading(c))
		if option == "" || question == "" || l.ofPairs || !l.sharesQuestion(c) {
			continue
		}
		role := heading.Interpret(question).Role
		if (role.IsCostOrProfit() || role == heading.Unknown) && !around.refersTo(l.block, []string{l.heading(c)}) {
			l.question = question
			return
		}
	}
}

// choicePieces reads a block of choices as ranks, with a column for each option. Its other columns are lists.
func (l *layout) choicePieces() ([]*assemble.Piece, error) {
	values := l.values()
	ranks, err := l.readChoices()
	if err != nil {
		return nil, err
	}
	ranks.RowNames, ranks.RowKey = values.RowNames, values.RowKey
	if l.key != none {
		ranks.Corner = l.heading(l.key)
	}
	pieces := []*assemble.Piece{ranks}
	for at, c := range l.open {
		pieces = append(pieces, values.Column(at, heading.Label(l.heading(c))))
	}
	return pieces, nil
}

// chosen is one person's rank for an option, and the column that says so.
type chosen struct{ rank, column int }

func (l *layout) readChoices() (*assemble.Piece, error) {
	slices.Sort(l.choices)
	p := &assemble.Piece{
		Meaning: heading.Meaning{Role: heading.Cost, Form: heading.Ranks, Sure: true},
		Title:   l.heading(l.choices[0]), Rows: len(l.rows), RowAxis: heading.Jobs, Open: true, Fixed: true,
	}
	options := map[string]int{}
	byPair := map[[2]int]chosen{}
	for at, r := range l.rows {
		for _, c := range l.choices {
			role, first := l.columnPart(c).Role.Split()
			names := []string{l.sheet.cell(r, c)}
			if role == mapping.Choices {
				names = listedChoices(names[0])
			}
			for later, name := range names {
				if cell.IsMarker(name) {
					continue
				}
				name = optionName(name)
				option, isKnown := options[cell.Fold(name)]
				if !isKnown {
					option = len(options)
					options[cell.Fold(name)] = option
					p.ColumnNames = append(p.ColumnNames, name)
				}
				// Whoever names an option twice has it at the better rank.
				if before, twice := byPair[[2]int{at, option}]; !twice || first+later < before.rank {
					byPair[[2]int{at, option}] = chosen{rank: first + later, column: c}
				}
			}
		}
		if err := gap.CheckSize(max(1, len(options)), len(l.rows), 1); err != nil {
			return nil, err
		}
	}
	p.Columns = len(options)
	p.Text = func(r, option int) string {
		if choice, found := byPair[[2]int{r, option}]; found {
			return strconv.Itoa(choice.rank)
		}
		return ""
	}
	p.Place = func(r, option int) string {
		return l.sheet.place(l.rows[r], max(l.choices[0], byPair[[2]int{r, option}].column))
	}
	return p, nil
}
