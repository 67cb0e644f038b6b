package tables

import (
	"fmt"
	"slices"
	"strings"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// piece is a matrix, a list or one value, with one role. A list has one column.
type piece struct {
	meaning
	// title is what to call it.
	title         string
	rows, columns int
	// rowNames and columnNames are nil where there are none.
	rowNames, columnNames []string
	list                  bool
	// rowAxis is what the rows stand for, if the piece says so.
	rowAxis axis
	text    func(r, c int) string
	place   func(r, c int) string
}

func (p *piece) String() string {
	if p.title == "" {
		return "the table at " + p.place(0, 0)
	}
	return reading.Quote(p.title) + " (" + p.place(0, 0) + ")"
}

func (p *piece) transposed() *piece {
	t := *p
	t.rows, t.columns, t.rowNames, t.columnNames = p.columns, p.rows, p.columnNames, p.rowNames
	t.rowAxis = map[axis]axis{agentAxis: jobAxis, jobAxis: agentAxis}[p.rowAxis]
	t.text = func(r, c int) string { return p.text(c, r) }
	t.place = func(r, c int) string { return p.place(c, r) }
	return &t
}

// part returns the rows and columns within two ranges.
func (p *piece) part(top, bottom, left, right int) *piece {
	part := *p
	part.rows, part.columns = bottom-top, right-left
	if p.rowNames != nil {
		part.rowNames = p.rowNames[top:bottom]
	}
	if p.columnNames != nil {
		part.columnNames = p.columnNames[left:right]
	}
	if top > 0 || left > 0 {
		part.text = func(r, c int) string { return p.text(top+r, left+c) }
		part.place = func(r, c int) string { return p.place(top+r, left+c) }
	}
	return &part
}

func (p *piece) column(c int, m meaning) *piece {
	list := p.part(0, p.rows, c, c+1)
	if list.meaning, list.list = m, true; p.columnNames != nil {
		list.title = p.columnNames[c]
	}
	list.columnNames = nil
	return list
}

// sortColumns brings a column of names to the front, and takes out one of remarks, which it returns as a piece to leave aside.
func (b *block) sortColumns() (remarks []*piece) {
	if b.header == noHeader || len(b.rows) < 2 || len(b.columns) < 3 {
		return nil
	}
	s := b.sheet
	wordy := slices.DeleteFunc(slices.Clone(b.columns), func(c int) bool {
		isWord := func(r int) bool { return cell.IsText(s.cell(r, c)) }
		return slices.ContainsFunc(b.rows, func(r int) bool { return s.cell(r, c) != "" && !isWord(r) }) || !slices.ContainsFunc(b.rows, isWord)
	})
	if len(wordy) > 2 || len(wordy) == 0 || interpret(b.title).role >= allowed || label(s.cell(b.header, b.columns[0])).role == allowed {
		return nil
	}
	for _, c := range wordy {
		heading := s.cell(b.header, c)
		m, at := label(heading), slices.Index(b.columns, c)
		switch named := wordy[0] == b.columns[0]; {
		case at == 0 || m.role > cost:
		case !named && (heading == "" || m.sure):
			b.columns = slices.Insert(slices.Delete(b.columns, at, at+1), 0, c)
			wordy[0] = c
		case heading != "" && m.role == unknown:
			b.columns = slices.Delete(b.columns, at, at+1)
			remarks = append(remarks, &piece{meaning: meaning{role: total}, title: heading, place: func(int, int) string { return s.place(b.header, c) }})
		}
	}
	return remarks
}

// whole returns the block's values, with its names and what its corner or title says of them.
func (b *block) whole(firstColumns map[string]int) *piece {
	s, columns := b.sheet, b.columns
	p := &piece{title: b.title, meaning: interpret(b.title)}
	var names []string
	if b.header != noHeader {
		names = s.cells(b.header, columns)
	}
	if b.hasLabels(firstColumns) {
		p.rowNames, columns = b.firstColumn(), columns[1:]
		// A header typed without a corner is one cell short.
		if last := len(names) - 1; last > 0 && names[last] == "" && names[0] != "" && !label(names[0]).sure {
			names = append([]string{""}, names[:last]...)
		}
		if names != nil {
			p.readCorner(names[0])
			names = names[1:]
		}
	}
	p.rows, p.columns, p.columnNames = len(b.rows), len(columns), names
	p.text = func(r, c int) string { return s.cell(b.rows[r], columns[c]) }
	p.place = func(r, c int) string { return s.place(b.rows[r], columns[c]) }
	return p
}

func (p *piece) readCorner(text string) {
	corner := interpret(text)
	if corner.role == unknown || !strings.ContainsAny(text, ":(") {
		p.rowAxis = corner.axis
	}
	if corner.role != unknown {
		p.meaning, p.title = corner, text
	} else if !corner.sure && text != "" && p.role == unknown {
		p.title = text
	}
}

func (b *block) firstColumn() []string {
	names := make([]string, len(b.rows))
	for at, r := range b.rows {
		names[at] = b.sheet.cell(r, b.columns[0])
	}
	return names
}

// hasLabels reports whether the first column holds names. Numbers are names under a corner, or where other blocks have the same.
func (b *block) hasLabels(firstColumns map[string]int) bool {
	if len(b.columns) < 2 {
		return false
	}
	names, texts := b.firstColumn(), 0
	for _, name := range names {
		if cell.IsText(name) {
			texts++
		}
	}
	if 2*texts >= len(names) && (texts > 1 || len(names) == 1 || b.header != noHeader) {
		return true
	}
	if b.header == noHeader {
		return len(b.columns) == 2 && firstColumns[signature(names)] > 1
	}
	corner := b.sheet.cell(b.header, b.columns[0])
	m := interpret(corner)
	return corner == "" || m.sure || m.role != unknown || strings.ContainsAny(corner, `/\`) || firstColumns[signature(names)] > 1
}

// checkHeadings refuses a value beyond the last heading, as a stray separator makes one.
func (p *piece) checkHeadings() error {
	for c, name := range p.columnNames {
		for r := 0; name == "" && p.columns > 1 && r < p.rows; r++ {
			if p.text(r, c) != "" {
				return fmt.Errorf("%s: %s is in a column without a heading: is there a separator too many in its row?", p.place(r, c), reading.Quote(p.text(r, c)))
			}
		}
	}
	return nil
}

// edges returns the range of names that is left when those with a role are taken off both ends.
// A name that several tables share is an agent's or job's, whatever it sounds like.
func edges(names []string, count int, shared map[string]int) (from, to int) {
	special := func(name string) bool {
		role := label(name).role
		return role == total || role != unknown && (shared[name] < 2 || role >= capacity)
	}
	for to = count; names != nil && to > 0 && special(names[to-1]); {
		to--
	}
	for names != nil && from < to && special(names[from]) {
		from++
	}
	return from, to
}

// split takes lists such as a capacity column and a size row off a table.
func (p *piece) split(shared map[string]int) (pieces []*piece) {
	top, bottom := edges(p.rowNames, p.rows, shared)
	left, right := edges(p.columnNames, p.columns, shared)
	takeLists := func(from *piece, left, right int) {
		for c, name := range from.columnNames {
			if (c < left || c >= right) && from.rows > 0 {
				m := label(name)
				if p.role == capacity && p.sure && m.role == demand {
					m.role = capacity
				}
				pieces = append(pieces, from.column(c, m))
			}
		}
	}
	takeLists(p.part(top, bottom, 0, p.columns), left, right)
	takeLists(p.part(0, p.rows, left, right).transposed(), top, bottom)
	if top == bottom || left == right {
		return pieces
	}
	body := p.part(top, bottom, left, right)
	if len(pieces) > 0 && !body.sure && body.role != cost && body.role != profit {
		body.meaning = meaning{}
	}
	return append(body.lists(), pieces...)
}

// lists turns a table of capacities, pins or the like into its lists, and leaves any other as it is.
func (p *piece) lists() (lists []*piece) {
	if p.role < capacity || p.role == allowed {
		return []*piece{p}
	}
	if p.rows == 1 && p.columns > 1 {
		p = p.transposed()
	}
	for c := range p.columns {
		m := p.meaning
		if p.columns > 1 && p.columnNames != nil {
			m.resource = p.columnNames[c]
		}
		lists = append(lists, p.column(c, m))
	}
	return lists
}

// pairPieces reads a block with one row per pair. A pair without a row is empty in every matrix.
func (b *block) pairPieces() ([]*piece, error) {
	s := b.sheet
	agents, agentOf := b.distinct(b.agent)
	jobs, jobOf := b.distinct(b.job)
	if err := gap.CheckSize(len(agents), len(jobs), 1); err != nil {
		return nil, err
	}
	rowOf := slices.Repeat([]int32{-1}, len(agents)*len(jobs))
	for at, r := range b.rows {
		if s.cell(r, b.agent) == "" || s.cell(r, b.job) == "" {
			return nil, fmt.Errorf("%s: the row needs both an agent and a job", s.place(r, min(b.agent, b.job)))
		}
		pair := &rowOf[agentOf[at]*len(jobs)+jobOf[at]]
		if *pair >= 0 {
			return nil, fmt.Errorf("%s: %s with %s is listed twice, first at %s",
				s.place(r, b.agent), reading.Quote(s.cell(r, b.agent)), reading.Quote(s.cell(r, b.job)), s.place(int(*pair), b.agent))
		}
		*pair = int32(r)
	}
	var pieces []*piece
	for _, c := range b.columns {
		title := s.cell(b.header, c)
		if c == b.agent || c == b.job {
			continue
		}
		p := &piece{meaning: interpret(title), title: title, rows: len(agents), columns: len(jobs), rowNames: agents, columnNames: jobs, rowAxis: agentAxis}
		p.text = func(i, j int) string {
			if r := rowOf[i*len(jobs)+j]; r >= 0 {
				return s.cell(int(r), c)
			}
			return ""
		}
		p.place = func(i, j int) string { return s.place(max(int(rowOf[i*len(jobs)+j]), b.rows[0]), c) }
		if p.role == unknown && cell.IsText(s.cell(b.rows[0], c)) {
			p.role = total
		}
		collapsed, err := p.collapse()
		if err != nil {
			return nil, err
		}
		pieces = append(pieces, collapsed)
	}
	return pieces, nil
}

// distinct returns a column's names in order of appearance, and each row's place among them.
func (b *block) distinct(c int) (names []string, of []int) {
	places := map[string]int{}
	of = make([]int, len(b.rows))
	for at, r := range b.rows {
		name := b.sheet.cell(r, c)
		place, seen := places[cell.Fold(name)]
		if !seen {
			place, places[cell.Fold(name)], names = len(names), len(names), append(names, name)
		}
		of[at] = place
	}
	return names, of
}

// collapse turns a column that repeats one value per agent, or per job, into a list.
func (p *piece) collapse() (*piece, error) {
	switch p.role {
	case capacity, jobLimit:
	case pinned, unassigned:
		p = p.transposed()
	default:
		return p, nil
	}
	source := make([]int, p.rows)
	for r := range source {
		for c := range p.columns {
			first, text := p.text(r, source[r]), p.text(r, c)
			if first == "" {
				source[r] = c
			} else if text != "" && text != first && !cell.SameNumber(first, text) {
				return nil, fmt.Errorf("%s: %s of %s is %s here but %s at %s",
					p.place(r, c), reading.Quote(p.title), reading.Quote(p.rowNames[r]), reading.Quote(text), reading.Quote(first), p.place(r, source[r]))
			}
		}
	}
	list := *p
	list.columns, list.columnNames, list.list = 1, nil, true
	list.text = func(r, _ int) string { return p.text(r, source[r]) }
	list.place = func(r, _ int) string { return p.place(r, source[r]) }
	return &list, nil
}
