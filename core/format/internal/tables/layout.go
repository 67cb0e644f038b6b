package tables

import (
	"slices"

	"gaplab/core/format/internal/assemble"
	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/mapping"
)

// layout is a block with its columns sorted: which name its rows, which hold choices, and which hold values.
type layout struct {
	*block
	table *mapping.Table
	// allRows are the block's rows before any was left aside.
	allRows []int
	// key is the column that names the rows, or none. A block of pairs has two instead.
	key int
	// open are the columns that are not sorted yet, and in the end those that hold values.
	open          []int
	aside, labels []int
	choices       []int
	// question is what the titles of a form's grid have in common.
	question string
}

// surroundings is what the other blocks say of one.
type surroundings struct {
	// costs are those of the blocks that are titled as costs or profits.
	blocks, costs []*block
	// written means that the project wrote the tables, so that there is nothing to guess.
	written bool
	// names holds the folded texts that each block could have as names. It is filled on first use.
	names []map[string]bool
}

// arrange gives each block its layout and its table in the mapping.
func arrange(blocks []*block, document *assemble.Document) []*layout {
	around := &surroundings{blocks: blocks, written: document.HasVersion}
	around.costs = slices.DeleteFunc(slices.Clone(blocks), func(b *block) bool { return !b.isTitledAsCosts() })
	layouts := make([]*layout, len(blocks))
	firstColumns := map[string]int{}
	for at, b := range blocks {
		l := newLayout(b, document.Mapping, around)
		layouts[at] = l
		if b.sheet.array == nil {
			l.findChoices(around)
		}
		if b.sheet.array == nil || len(l.givenKeys()) > 1 {
			l.findPairs(around)
		}
		if !l.ofPairs {
			firstColumns[signature(b.firstColumn())]++
		}
	}
	delete(firstColumns, "")
	for _, l := range layouts {
		if !l.ofPairs {
			l.findKey(around, firstColumns)
		}
		if l.sheet.array == nil && !around.written {
			l.findQuestion(around)
		}
		l.findRemarks()
		l.show(document.Mapping)
	}
	return layouts
}

// newLayout begins a block's table, and sorts the columns to which the user has given a role.
func newLayout(b *block, m *mapping.Mapping, around *surroundings) *layout {
	top := b.rows[0]
	if b.hasHeader() {
		top = b.header
	}
	l := &layout{block: b, table: m.AddTable(b.sheet.place(top, b.columns[0])), key: none}
	if b.sheet.array == nil {
		l.settleHeader(around)
	}
	l.allRows = b.rows
	l.table.RowCount, l.table.ColumnCount = len(b.rows), len(b.columns)
	for _, c := range b.columns {
		role := mapping.Grid
		if m.HasGiven() {
			role, _ = l.columnPart(c).Role.Split()
		}
		switch role {
		case mapping.Aside:
			l.aside = append(l.aside, c)
		case mapping.Label:
			l.labels = append(l.labels, c)
		case mapping.Choice, mapping.Choices:
			l.choices = append(l.choices, c)
		default:
			l.open = append(l.open, c)
		}
	}
	return l
}

// settleHeader overrules the cutter on whether the first row holds titles: for the user, or if those recur as values.
func (l *layout) settleHeader(around *surroundings) {
	part := l.table.NewPart(mapping.FirstRow, "")
	l.table.FirstRow = part
	part.Propose(mapping.Data)
	if l.hasHeader() && (around.written || !l.wordy || !l.headerRecurs()) {
		part.Propose(mapping.Titles)
	}
	switch {
	case part.Role == mapping.Data && l.hasHeader():
		l.rows = slices.Insert(l.rows, 0, l.header)
		l.header, l.ofPairs = none, false
	case part.Role == mapping.Titles && !l.hasHeader() && len(l.rows) > 1:
		l.header, l.rows = l.rows[0], l.rows[1:]
		l.findPairColumns()
	}
}

// headerRecurs reports whether each title but the first is also a value, as in choices with no header.
func (b *block) headerRecurs() bool {
	columns := b.columns[1:min(len(b.columns), maxFormColumns)]
	values := map[string]bool{}
	for _, c := range columns {
		for _, text := range b.column(c) {
			values[text] = true
		}
	}
	return !slices.ContainsFunc(columns, func(c int) bool { return b.heading(c) != "" && !values[b.heading(c)] })
}

func isPlainCosts(m heading.Meaning) bool { return m.Role.IsCostOrProfit() && m.Form == heading.Plain }

func (b *block) isTitledAsCosts() bool {
	return isPlainCosts(heading.Label(b.title)) || isPlainCosts(heading.Interpret(b.corner()))
}

// hasCostsBeside reports whether there are costs whatever a block's columns are: in another block, or by its corner.
func (s *surroundings) hasCostsBeside(b *block) bool {
	isOther := func(other *block) bool { return other != b }
	return slices.ContainsFunc(s.costs, isOther) || isPlainCosts(heading.Interpret(b.corner()))
}

// columnPart returns the part of the mapping for a column of the sheet.
func (l *layout) columnPart(c int) *mapping.Part {
	at, _ := slices.BinarySearch(l.columns, c)
	// Over a form's answers the first title is only that of a column.
	isCorner := at == 0 && len(l.columns) > 2 && cell.IsText(l.sheet.cell(l.rows[0], c)) && !l.wordy && !l.ofPairs &&
		!heading.IsRemark(l.corner())
	return l.table.Column(at, l.heading(c), isCorner)
}

// rowPart returns the part of the mapping for a row of the sheet.
func (l *layout) rowPart(r int) *mapping.Part {
	at, _ := slices.BinarySearch(l.allRows, r)
	if l.key == none {
		return l.table.Row(at, "")
	}
	return l.table.Row(at, l.sheet.cell(r, l.key))
}

// take gives an open column a role that is not for values.
func (l *layout) take(c int, role mapping.Role) {
	l.open = slices.DeleteFunc(l.open, func(other int) bool { return other == c })
	l.columnPart(c).Propose(role)
}

// unmapped returns the first open columns, at most so many, to which the user has given no role.
func (l *layout) unmapped(most int) []int {
	isGiven := func(c int) bool { return l.columnPart(c).Given }
	return slices.DeleteFunc(slices.Clone(l.open[:min(most, len(l.open))]), isGiven)
}

func (l *layout) isMatrix() bool {
	return !l.ofPairs && l.choices == nil && len(l.open) > 0 && !l.isAside()
}

// isAside reports whether the whole block is left aside.
func (l *layout) isAside() bool {
	return l.table.Values != nil && l.table.Values.Role == mapping.Aside || len(l.rows) == 0
}

// show completes the block's table in the mapping.
func (l *layout) show(m *mapping.Mapping) {
	t := l.table
	t.HasGrid = !l.ofPairs && l.choices == nil
	if t.HasGrid || l.ofPairs && len(l.open) == 0 {
		t.Values = t.NewPart(mapping.Values, l.gridTitle())
	}
	if l.key == none && !l.ofPairs && l.choices == nil {
		t.RowsAre = t.NewPart(mapping.RowsAre, "")
	}
	if l.sheet.array != nil {
		l.declare()
	} else if l.isProse() {
		t.Values.Propose(mapping.Aside)
	}
	t.Show(
		func(c int) *mapping.Part { return l.columnPart(l.columns[c]) },
		func(r int) *mapping.Part { return l.rowPart(l.allRows[r]) },
		func(r, c int) string { return l.sheet.cell(l.allRows[r], l.columns[c]) })
	if m.HasGiven() {
		// A role may be given to a row that is not shown.
		kept := slices.DeleteFunc(slices.Clone(l.rows), func(r int) bool { return l.rowPart(r).Role == mapping.Aside })
		if !t.HasGrid && len(kept) > 0 {
			l.rows = kept
		}
	}
}

// isProse reports whether the block is lines of text that nothing gives a role.
func (l *layout) isProse() bool {
	holdsWords := func(c int) bool {
		return l.columnPart(c).Given || !roleOf(l.heading(c)).MayBeMain() || l.anyIn(c, cell.IsNumber)
	}
	return l.wordy && l.table.HasGrid && l.labels == nil && !l.mayHoldWords() && !l.ranksInWords() &&
		!slices.ContainsFunc(l.open, holdsWords)
}

// gridTitle returns what the block's owner would call its values.
func (l *layout) gridTitle() string {
	if l.question != "" {
		return l.question
	}
	if l.key == l.columns[0] && l.sheet.array == nil {
		corner := heading.Interpret(l.corner())
		if corner.Role != heading.Unknown || l.title == "" && len(l.columns) > 2 {
			return l.corner()
		}
	}
	return l.title
}

// declare enters in the mapping what a model states of an array.
func (l *layout) declare() {
	// What is stated of a grid does not hold once the user has made choices or pairs of it.
	if !l.table.HasGrid {
		return
	}
	array := l.sheet.array
	rows := l.table.RowsAre
	if l.key != none {
		rows = l.columnPart(l.key)
	}
	if array.RowsDeclared && !rows.Given {
		rows.Role, rows.Declared = mapping.Naming(array.RowAxis), true
	}
	if values := l.table.Values; !values.Given && (array.Declared || array.Meaning.Role == heading.Total) {
		values.Role, values.Declared = mapping.Holding(array.Meaning), true
	}
}

// asidePieces returns what is left aside on a guess, for the notes.
func (l *layout) asidePieces() []*assemble.Piece {
	piece := func(title string, c int) *assemble.Piece {
		top := l.allRows[0]
		if l.hasHeader() {
			top = l.header
		}
		place := func(int, int) string { return l.sheet.place(top, c) }
		return &assemble.Piece{Meaning: heading.Meaning{Role: heading.Total}, Title: title, Place: place}
	}
	if l.isAside() {
		if l.table.Values.Given {
			return nil
		}
		return []*assemble.Piece{piece(l.title, l.columns[0])}
	}
	var pieces []*assemble.Piece
	for _, c := range l.aside {
		if !l.columnPart(c).Given {
			pieces = append(pieces, piece(l.heading(c), c))
		}
	}
	return pieces
}

// labelPieces returns the columns of names to show, each by the ids that it goes with.
func (l *layout) labelPieces() []*assemble.Piece {
	var pieces []*assemble.Piece
	for _, c := range l.labels {
		key := l.key
		if l.ofPairs {
			key = l.keyThatSettles(c)
		}
		if key != none {
			p := &assemble.Piece{Rows: len(l.rows), Columns: 1, RowNames: l.column(key), List: true}
			p.RowKey = l.columnPart(key)
			p.Text = func(r, _ int) string { return l.sheet.cell(l.rows[r], c) }
			pieces = append(pieces, p)
		}
	}
	return pieces
}
