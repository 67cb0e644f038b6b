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
		for c, text := range row[:min(kept, len(row))] {
			if err := s.set(cell{row: corner.row + r, column: corner.column + c}, text); err != nil {
				return err
			}
		}
	}
	for c := kept; c < width; c++ {
		s.pasteGroups(corner.row, columnOf(block, c))
	}
	return nil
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
