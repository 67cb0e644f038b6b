package tables

import (
	"slices"
	"strings"

	"gaplab/core/format/internal/assemble"
	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
)

// maxLabels bounds the memory for a block's row names. No valid table of agents or jobs has so many.
const maxLabels = 100_000

// cutter turns the bands of a document into blocks.
type cutter struct {
	blocks []*block
	// titles holds the rows of plain text that do not say what a block holds.
	titles []string
	// strays holds the rows of text that head nothing.
	strays []*assemble.Piece
	// headers counts the bands that open with each set of names.
	headers map[string]int

	sheet *Sheet
	// open is the block that takes the rows, or nil, and labels holds the first cells of those that it has.
	open   *block
	labels map[string]bool
	// words holds the texts beyond the first cells of its first rows, if it is wordy.
	words map[string]bool
	// title waits for the next block.
	title string
}

func (c *cutter) cut(sheet *Sheet, bands []band) {
	c.sheet = sheet
	c.title = sheet.Name
	if sheet.array != nil {
		c.blocks = append(c.blocks, sheet.wholeBlock())
		return
	}
	for at, b := range bands {
		for position, r := range b.rows {
			next := none
			if position+1 < len(b.rows) {
				next = b.rows[position+1]
			} else if at+1 < len(bands) {
				next = bands[at+1].rows[0]
			}
			c.take(b, r, next)
		}
	}
	c.close()
}

// wholeBlock returns an array as one block.
func (s *Sheet) wholeBlock() *block {
	b := &block{sheet: s, title: s.Name, header: none, rows: assemble.Span(0, len(s.Rows))}
	b.columns = assemble.Span(0, len(s.Rows[0]))
	if s.array.HasHeader {
		b.header, b.rows = 0, b.rows[1:]
	}
	return b
}

// take files row r of a band as a title, a header or values. The next row may be none.
func (c *cutter) take(b band, r, next int) {
	opensBand := r == b.rows[0]
	columns := b.columns
	if c.open != nil && !opensBand {
		columns = c.open.columns
	}
	current := row{cells: c.sheet.cells(r, columns), opening: opensBand || c.open == nil || c.awaitsValues()}
	if next != none {
		current.nextLabel = c.sheet.cell(next, columns[0])
		current.next = func() []string { return c.sheet.cells(next, columns) }
	}
	// A list of pairs has the same first cell many times, which need not be interpreted again.
	isSeen := current.cells[0] != "" && c.labels[current.cells[0]]
	switch only := onlyCell(current.cells); {
	case c.isTitle(only, opensBand):
		c.close()
		c.retitle(only)
	case c.open != nil && !isSeen && c.open.isFiller(current.cells):
	case c.isRecord(b, r, current):
		c.open.wordy = true
		c.addValues(b, r, current.cells[0])
	case c.isHeader(current):
		c.begin(b, r)
	default:
		c.addValues(b, r, current.cells[0])
	}
}

// awaitsValues reports whether the open block has a header and nothing under it yet.
func (c *cutter) awaitsValues() bool { return c.open != nil && len(c.open.rows) == 0 }

// onlyCell returns the one cell that is not empty, or "" if there are more.
func onlyCell(cells []string) string {
	only := ""
	for _, text := range cells {
		if text != "" && only != "" {
			return ""
		}
		only += text
	}
	return only
}

// isTitle tells a row's only cell from a name, under a header, whose values are all empty.
func (c *cutter) isTitle(only string, opensBand bool) bool {
	underHeader := !opensBand && c.open != nil && c.open.hasHeader()
	return cell.IsText(only) && (!underHeader || roleOf(only) != heading.Unknown)
}

func (c *cutter) addValues(b band, r int, label string) {
	opensBand := r == b.rows[0]
	switch {
	case c.open == nil, opensBand && !c.continues(b, label):
		c.begin(b, none)
	case opensBand:
		c.open.columns = sortedUnion(c.open.columns, b.columns)
	}
	c.open.rows = append(c.open.rows, r)
	c.open.repeats = c.open.repeats || c.labels[label]
	if len(c.labels) < maxLabels {
		c.labels[label] = true
	}
}

func sortedUnion[T int | string](a, b []T) []T {
	union := slices.Concat(a, b)
	slices.Sort(union)
	return slices.Compact(union)
}

// continues reports whether values after an empty row still belong to the open block.
func (c *cutter) continues(b band, label string) bool {
	open := c.open
	if c.awaitsValues() {
		return len(b.columns) <= len(open.columns)+1
	}
	isRepeated := c.labels[label] && !open.ofPairs && !open.wordy && !open.repeats
	if isRepeated || b.columns[0] != open.columns[0] || len(b.columns) > len(open.columns) {
		return false
	}
	if roleOf(label) == heading.Unknown {
		return cell.IsText(label) || open.wordy || open.hasHeader() && len(b.columns) == len(open.columns)
	}
	// A row such as "Size" goes with the table above only if that has its "Capacity" column, and the other way round.
	lastColumn := open.columns[len(open.columns)-1]
	return open.hasHeader() && len(b.columns) > 2 && roleOf(open.heading(lastColumn)) != heading.Unknown
}

func (c *cutter) begin(b band, header int) {
	c.close()
	c.open = &block{sheet: c.sheet, title: c.title, header: header, columns: b.columns}
	c.title = ""
	c.labels, c.words = map[string]bool{}, map[string]bool{}
	if header != none {
		c.open.findPairColumns()
	}
}

func (c *cutter) close() {
	b := c.open
	c.open = nil
	switch {
	case b == nil:
	case len(b.rows) > 0:
		b.dropUnusedColumns()
		c.blocks = append(c.blocks, b)
		// Lines of text above a table do not use up its title.
		if b.wordy && !b.hasNumber() && !b.hasChoiceTitle() {
			c.title = b.title
		}
	default:
		// What looked like a header had nothing under it, so it was a title of several cells.
		c.title = b.title
		c.strays = append(c.strays, b.headerPiece())
		title := strings.Join(filled(b.sheet.cells(b.header, b.columns)), " ")
		if b.sheet.separator == ' ' || heading.Interpret(title).Sure {
			c.retitle(title)
		}
	}
}

// retitle notes a title for the next block. One that says what the block holds stands until another does.
func (c *cutter) retitle(title string) {
	statesRole := func(m heading.Meaning) bool { return m.Sure && m.Role != heading.Unknown }
	meaning := heading.Interpret(title)
	if !statesRole(meaning) {
		c.titles = append(c.titles, title)
	}
	if meaning.Role != heading.Unknown || !statesRole(heading.Interpret(c.title)) {
		c.title = title
	}
}
