package tables

import (
	"slices"

	"gaplab/core/format/internal/assemble"
	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
)

// roster returns the names in a band that is one column under a title such as "Workers", and nil for any other band.
func (s *Sheet) roster(b band) *assemble.Piece {
	const fewestAgents = 2
	if len(b.columns) != 1 || len(b.rows) <= fewestAgents {
		return nil
	}
	list := &block{sheet: s, header: b.rows[0], rows: b.rows[1:], columns: b.columns}
	if title := heading.Label(list.corner()); !namesAxisOnly(title) || title.Axis != heading.Agents {
		return nil
	}
	names := list.firstColumn()
	isNoName := func(text string) bool { return !cell.IsText(text) || roleOf(text) != heading.Unknown }
	if slices.ContainsFunc(names, isNoName) {
		return nil
	}
	return &assemble.Piece{Rows: len(names), RowNames: names}
}

// takeRoster gives the document the sheet's first list of agents, unless it has one, and returns the other bands.
func (s *Sheet) takeRoster(bands []band, document *assemble.Document) []band {
	for at := 0; at < len(bands) && document.Roster == nil; at++ {
		if document.Roster = s.roster(bands[at]); document.Roster != nil {
			return slices.Delete(bands, at, at+1)
		}
	}
	return bands
}
