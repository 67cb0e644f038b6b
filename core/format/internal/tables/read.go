package tables

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// Reading is an instance, with what the reader assumed or left aside.
type Reading struct {
	Instance *gap.Instance
	// Stated means that the file says what the objective is.
	Stated bool
	Notes  []string
}

// ErrNoTable means that the text has no rows of numbers at all.
var ErrNoTable = errors.New("no table of numbers was found")

// Read assembles one instance from sheets.
func Read(sheets []*Sheet, answers reading.Answers) (*Reading, error) {
	a := newAssembler(sheets, answers)
	c := &cutter{headers: map[string]int{}}
	bands := make([][]band, len(sheets))
	for at, sheet := range sheets {
		sheet.tidy()
		from, err := a.readSettings(sheet)
		if err != nil {
			return nil, err
		}
		bands[at] = sheet.bands(from)
		c.countHeaders(sheet, bands[at])
	}
	for at, sheet := range sheets {
		c.cut(sheet, bands[at])
	}
	if len(c.blocks) > 8*gap.MaxResources {
		return nil, fmt.Errorf("%d separate tables are past the limit of 32 resources", len(c.blocks))
	}
	pieces, err := cutPieces(c.blocks)
	if err != nil {
		return nil, err
	}
	if len(c.titles) > 0 && a.name == "" && !slices.ContainsFunc(pieces, func(p *piece) bool { return p.title == c.titles[0] && p.role != unknown }) {
		a.name = c.titles[0]
	}
	return a.assemble(pieces)
}

func cutPieces(blocks []*block) (pieces []*piece, err error) {
	firstColumns, shared := map[string]int{}, map[string]int{}
	for _, b := range blocks {
		if !b.ofPairs {
			pieces = append(pieces, b.sortColumns()...)
			firstColumns[signature(b.firstColumn())]++
		}
	}
	delete(firstColumns, "")
	wholes := make([]*piece, len(blocks))
	for at, b := range blocks {
		if b.ofPairs {
			continue
		}
		if wholes[at] = b.whole(firstColumns); wholes[at].rows > 1 && wholes[at].columns > 1 && wholes[at].role != unknown && wholes[at].role < capacity {
			for _, name := range slices.Compact(slices.Sorted(slices.Values(slices.Concat(wholes[at].rowNames, wholes[at].columnNames)))) {
				shared[name]++
			}
		}
	}
	for at, b := range blocks {
		var more []*piece
		if b.ofPairs {
			more, err = b.pairPieces()
		} else {
			more, err = wholes[at].split(shared), wholes[at].checkHeadings()
		}
		if err != nil {
			return nil, err
		}
		pieces = append(pieces, more...)
	}
	return pieces, nil
}

// readSettings takes rows such as "Objective, max-profit" from the top of a sheet, and returns the row after them.
func (a *assembler) readSettings(s *Sheet) (int, error) {
	for r, row := range s.Rows {
		if len(row) == 0 {
			continue
		}
		if len(row) < 2 || len(row) > 3 {
			return r, nil
		}
		var err error
		switch key, value := strings.ToLower(row[0]), strings.ToLower(row[1]); {
		case key == "fuzzy":
			a.fuzzy = &gap.Fuzzy{Model: gap.FuzzyModel(value), Alpha: gap.DefaultAlpha}
			if len(row) == 3 {
				if a.fuzzy.Alpha, err = a.numbers.Amount(row[2]); err != nil {
					err = fmt.Errorf("α %s %w", reading.Quote(row[2]), err)
				}
			}
		case len(row) == 3:
			return r, nil
		case key == "version" && value != "1":
			err = fmt.Errorf("these tables are of version %s, and this GAP Lab reads version 1", reading.Quote(row[1]))
		case key == "version":
		case key == "title":
			a.name = strings.TrimPrefix(row[1], "'")
		case key == "objective":
			a.objective, err = gap.ParseObjective(value)
		case key == "rows":
			a.rows = cmp.Or(a.rows, value)
		default:
			return r, nil
		}
		if err != nil {
			return 0, fmt.Errorf("%s: %w", s.place(r, 1), err)
		}
	}
	return len(s.Rows), nil
}
