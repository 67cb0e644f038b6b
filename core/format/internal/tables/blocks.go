package tables

import (
	"gaplab/core/format/internal/cell"
	"slices"
	"strings"
)

// block is a rectangle of a sheet: rows of values, perhaps under a title and a header.
type block struct {
	sheet   *Sheet
	title   string
	header  int
	rows    []int
	columns []int
	// agent and job are the columns that name them, if the block has one row per pair.
	agent, job int
	ofPairs    bool
}

const noHeader = -1

// band is a run of rows between empty ones, cut down to the columns that one table uses.
type band struct{ rows, columns []int }

// bands cuts a sheet at its empty rows, and at empty columns that have a table of its own to their right.
func (s *Sheet) bands(from int) (bands []band) {
	var rows []int
	for r := from; r <= len(s.Rows); r++ {
		if r < len(s.Rows) && len(s.Rows[r]) > 0 {
			rows = append(rows, r)
		} else if rows != nil {
			bands, rows = append(bands, s.sideBySide(rows)...), nil
		}
	}
	return bands
}

func (s *Sheet) sideBySide(rows []int) (bands []band) {
	var used []bool
	for _, r := range rows {
		used = append(used, make([]bool, max(0, len(s.Rows[r])-len(used)))...)
		for c, cell := range s.Rows[r] {
			used[c] = used[c] || cell != ""
		}
	}
	for c := range used {
		if !used[c] {
			continue
		}
		if bands == nil || !used[c-1] && len(bands[len(bands)-1].columns) > 1 && s.startsTable(rows, c) {
			bands = append(bands, band{})
		}
		last := &bands[len(bands)-1]
		last.columns = append(last.columns, c)
	}
	for at := range bands {
		b := &bands[at]
		b.rows = slices.DeleteFunc(slices.Clone(rows), func(r int) bool {
			return !slices.ContainsFunc(b.columns, func(c int) bool { return s.cell(r, c) != "" })
		})
	}
	return bands
}

// startsTable reports whether a column holds names of its own, or a title over more columns.
func (s *Sheet) startsTable(rows []int, c int) bool {
	names, wide := 0, false
	for _, r := range rows[1:] {
		if cell.IsText(s.cell(r, c)) {
			names++
		}
		wide = wide || s.cell(r, c+1) != ""
	}
	top := label(s.cell(rows[0], c))
	return wide && (names > 1 || top.role == cost || top.role == profit || top.axis != eitherAxis && top.role == unknown ||
		top.role == demand && (s.cell(rows[0], c+1) == "" || label(s.cell(rows[0], c+1)).role == unknown))
}

// cutter turns the bands of a document into blocks.
type cutter struct {
	blocks []*block
	// titles holds the rows of plain text that no block took as its own.
	titles []string
	// headers counts the bands that open with each set of names.
	headers map[string]int

	sheet  *Sheet
	open   *block
	title  string
	labels map[string]bool
}

func (s *Sheet) cells(r int, columns []int) []string {
	if first, last := columns[0], columns[len(columns)-1]; last-first+1 == len(columns) && last < len(s.Rows[r]) {
		return s.Rows[r][first : last+1]
	}
	cells := make([]string, len(columns))
	for at, c := range columns {
		cells[at] = s.cell(r, c)
	}
	return cells
}

func filled(cells []string) []string {
	return slices.DeleteFunc(slices.Clone(cells), func(cell string) bool { return cell == "" })
}

// signature is the same for the same names in any order, and empty if a name repeats.
func signature(names []string) string {
	names = filled(names)
	slices.Sort(names)
	if count := len(names); count < 2 || len(slices.Compact(names)) < count {
		return ""
	}
	return strings.Join(names, "\x00")
}

func (c *cutter) countHeaders(sheet *Sheet, bands []band) {
	for _, b := range bands {
		for _, r := range b.rows[:min(2, len(b.rows))] {
			if cells := sheet.cells(r, b.columns); len(filled(cells)) > 1 {
				c.headers[signature(cells[1:])]++
				break
			}
		}
	}
	delete(c.headers, "")
}

func (c *cutter) cut(sheet *Sheet, bands []band) {
	c.sheet, c.open, c.title = sheet, nil, sheet.Name
	for at, b := range bands {
		for position, r := range b.rows {
			next := -1
			if position+1 < len(b.rows) {
				next = b.rows[position+1]
			} else if at+1 < len(bands) {
				next = bands[at+1].rows[0]
			}
			c.take(b, r, next, position == 0)
		}
	}
	c.close()
}

func (c *cutter) close() {
	switch b := c.open; {
	case b == nil:
	case len(b.rows) > 0:
		b.dropUnusedColumns()
		c.blocks = append(c.blocks, b)
	default:
		// What looked like a header had nothing under it, so it was a title of several cells.
		c.title = b.title
		if title := strings.Join(filled(b.sheet.cells(b.header, b.columns)), " "); b.sheet.separator == ' ' || interpret(title).sure {
			c.retitle(title)
		}
	}
	c.open = nil
}

// dropUnusedColumns narrows a block that shares its band with wider ones.
func (b *block) dropUnusedColumns() {
	b.columns = slices.DeleteFunc(slices.Clone(b.columns), func(c int) bool {
		used := func(r int) bool { return r != noHeader && len(b.sheet.Rows[r]) > c }
		return !used(b.header) && !slices.ContainsFunc(b.rows, used)
	})
}

// retitle notes a title for the next block. One that says what the block holds stands until another does.
func (c *cutter) retitle(title string) {
	if interpret(title).role == unknown || !interpret(title).sure {
		c.titles = append(c.titles, title)
	}
	if !interpret(c.title).sure || interpret(c.title).role == unknown || interpret(title).role != unknown {
		c.title = title
	}
}

func (c *cutter) begin(b band, header int) {
	c.close()
	c.open = &block{sheet: c.sheet, title: c.title, header: header, columns: b.columns}
	c.title, c.labels = "", map[string]bool{}
	if header != noHeader {
		c.open.findPairColumns()
	}
}

// take files one row as a title, a header or values. first means that it opens a band.
func (c *cutter) take(b band, r, next int, first bool) {
	columns := b.columns
	if c.open != nil && !first {
		columns = c.open.columns
	}
	cells := c.sheet.cells(r, columns)
	opening := first || c.open == nil || len(c.open.rows) == 0 && c.open.header != noHeader
	if only := onlyCell(cells); cell.IsText(only) && (first || c.open == nil || c.open.header == noHeader || label(only).role != unknown) {
		c.close()
		c.retitle(only)
		return
	}
	if c.open != nil && c.open.isFiller(cells) {
		return
	}
	if c.isHeader(cells, c.nextLabel(next, columns[0]), opening) {
		c.begin(b, r)
		return
	}
	if c.open == nil || first && !c.continues(b, cells[0]) {
		c.begin(b, noHeader)
	} else if first {
		c.open.columns = slices.Compact(slices.Sorted(slices.Values(slices.Concat(c.open.columns, b.columns))))
	}
	c.open.rows = append(c.open.rows, r)
	if len(c.labels) < 100_000 {
		c.labels[cells[0]] = true
	}
}

// isFiller reports whether a row is only a line of dashes under a header, or the total under a list of pairs.
func (b *block) isFiller(cells []string) bool {
	if b.ofPairs && label(cells[0]).role == total {
		return true
	}
	return b.header != noHeader && cells[0] == "" && b.sheet.cell(b.header, b.columns[0]) == b.corner() && !slices.ContainsFunc(cells, func(text string) bool { return !cell.IsMarker(text) })
}

// corner returns the first heading, if it stands over names.
func (b *block) corner() string {
	if first := b.sheet.cell(b.header, b.columns[0]); label(first).sure {
		return first
	}
	return ""
}

func (c *cutter) nextLabel(next, column int) string {
	if next < 0 {
		return ""
	}
	return c.sheet.cell(next, column)
}

func onlyCell(cells []string) (only string) {
	for _, cell := range cells {
		if cell != "" && only != "" {
			return ""
		}
		only += cell
	}
	return only
}

// continues reports whether values after an empty row still belong to the open block.
func (c *cutter) continues(b band, name string) bool {
	open := c.open
	if len(open.rows) == 0 {
		return len(b.columns) <= len(open.columns)+1
	}
	named := cell.IsText(name) || open.header != noHeader && len(b.columns) == len(open.columns)
	if label(name).role != unknown {
		// A row such as "Size" goes with the table above only if that has its "Capacity" column, and the other way round.
		named = open.header != noHeader && len(b.columns) > 2 && label(c.sheet.cell(open.header, open.columns[len(open.columns)-1])).role != unknown
	}
	return named && (!c.labels[name] || open.ofPairs) && b.columns[0] == open.columns[0] && len(b.columns) <= len(open.columns)
}

// isHeader decides whether a row holds the names of columns, which may be numbers.
func (c *cutter) isHeader(cells []string, nextLabel string, opening bool) bool {
	if len(cells) < 2 {
		return false
	}
	fresh := c.open != nil && len(c.open.rows) == 0
	var corner meaning
	if !opening && c.open.ofPairs {
		return false
	}
	if opening || cells[0] == "" || cells[0][0] > '9' {
		corner = label(cells[0])
	}
	marked := cells[0] == "" || corner.role != unknown || corner.axis != eitherAxis
	if !opening && !marked {
		return false
	}
	texts, values := 0, 0
	for _, text := range cells[1:] {
		if cell.IsText(text) {
			texts++
		} else if !cell.IsMarker(text) {
			values++
		}
	}
	switch {
	case corner.role == pinned, fresh && (c.open.ofPairs || c.open.hasColumn(pinned)):
		return false
	case texts > values || texts > 0 && corner.axis != eitherAxis && corner.role == unknown:
		return !fresh || marked || values == 0 && len(cells) > len(c.open.columns) || values == 0 && texts > 1
	case fresh && len(cells) <= len(c.open.columns) && !marked, signature(cells[1:]) == "" && len(cells) > 2, nextLabel == "":
		return false
	case c.headers[signature(cells[1:])] > 1:
		// Numbers that open several tables are names.
		return marked || opening && cell.IsText(cells[0]) && ascending(cells[1:])
	}
	below := label(nextLabel).role
	return opening && marked && (corner.role == unknown && (cells[0] != "" || cell.IsText(nextLabel) || ascending(cells[1:])) ||
		(corner.role == cost || corner.role == profit) && below == unknown ||
		corner.role == demand && below == unknown && (c.open == nil || c.labels[nextLabel]))
}

func (b *block) hasColumn(wanted role) bool {
	return slices.ContainsFunc(b.columns, func(c int) bool { return label(b.sheet.cell(b.header, c)).role == wanted })
}

func ascending(cells []string) bool {
	for at := 1; at < len(cells); at++ {
		if a, b := cells[at-1], cells[at]; cell.IsNumber(b) && (len(a) > len(b) || len(a) == len(b) && a >= b) {
			return false
		}
	}
	return true
}

// findPairColumns looks in the header for a column of agents and one of jobs.
func (b *block) findPairColumns() {
	b.agent, b.job = -1, -1
	for _, c := range b.columns {
		switch m := label(b.sheet.cell(b.header, c)); {
		case m.role != unknown:
		case m.axis == agentAxis && b.agent < 0:
			b.agent = c
		case m.axis == jobAxis && b.job < 0:
			b.job = c
		}
	}
	b.ofPairs = b.agent >= 0 && b.job >= 0
}
