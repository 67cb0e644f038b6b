package grid

import (
	"fmt"

	"gaplab/core/gap"
)

// paste writes a block of cells from one corner, and adds agents, jobs and groups where it overhangs.
func (s sheet) paste(corner cell, block [][]string) error {
	width := 0
	for _, row := range block {
		width = max(width, len(row))
	}
	if err := s.growTo(corner.row+len(block), corner.column+width); err != nil {
		return err
	}
	// The block's columns from kept on make new groups.
	kept := width
	if s.groups != nil {
		kept = min(width, s.columns()-1-corner.column)
	}
	for r, row := range block {
		if err := s.pasteRow(cell{row: corner.row + r, column: corner.column}, row[:min(kept, len(row))]); err != nil {
			return err
		}
	}
	for c := kept; c < width; c++ {
		s.pasteGroups(corner.row, columnOf(block, c))
	}
	return nil
}

// pasteRow writes cells from one on. A matrix's plain numbers, of which there may be millions, take a short cut.
func (s sheet) pasteRow(from cell, texts []string) error {
	inMatrix, firstJob := s.pairs != nil && from.row > 0, from.column-s.firstJobColumn()
	for at, text := range texts {
		var err error
		if number, isPlain := plainNumber(text); isPlain && inMatrix && firstJob+at >= 0 {
			err = s.pairs.setNumber(from.row-1, firstJob+at, gap.Triangle{number, number, number})
		} else {
			err = s.set(cell{row: from.row, column: from.column + at}, text)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// plainNumber reads a few digits, with a minus or a decimal point, that need no rounding and no guess.
func plainNumber(text string) (number gap.Amount, isPlain bool) {
	// So few digits stay below gap.MaxAmount.
	const longest = 12
	sign := gap.Amount(1)
	if text != "" && text[0] == '-' {
		sign, text = -1, text[1:]
	}
	if text == "" || len(text) > longest {
		return 0, false
	}
	// unit is what the last digit so far is worth.
	unit, hasPoint := gap.One, false
	for at := range len(text) {
		switch c := text[at]; {
		case c == '.' && !hasPoint && at > 0 && at < len(text)-1:
			hasPoint = true
			continue
		case c < '0' || c > '9' || unit == 1:
			return 0, false
		case hasPoint:
			unit /= 10
		}
		number = 10*number + gap.Amount(text[at]-'0')
	}
	return sign * number * unit, true
}

func columnOf(block [][]string, c int) []string {
	cells := make([]string, len(block))
	for r, row := range block {
		if c < len(row) {
			cells[r] = row[c]
		}
	}
	return cells
}

func (s sheet) growTo(rows, columns int) error {
	if s.pairs == nil && s.groups == nil && columns > s.columns() {
		return fmt.Errorf("the pasted cells reach past the last column, %q", s.text(cell{column: s.columns() - 1}))
	}
	// The last cell says how many agents and jobs the block needs.
	i, j := s.subject(cell{row: rows - 1, column: columns - 1})
	agents, jobs := max(len(s.in.Agents), i+1), max(len(s.in.Jobs), j+1)
	if err := gap.CheckSize(agents, jobs, len(s.in.Resources)); err != nil {
		return err
	}
	for len(s.in.Agents) < agents {
		s.in.AddAgent()
	}
	for len(s.in.Jobs) < jobs {
		s.in.AddJob()
	}
	return nil
}
