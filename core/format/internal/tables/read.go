// Package tables reads instances from tables as people keep them, and writes them as tables.
//
// Text becomes sheets of cells. Empty rows and columns cut a sheet into bands, titles and headers cut those into
// blocks, and each block yields pieces that play one role each. Package assemble makes an instance of the pieces.
package tables

import (
	"fmt"
	"slices"

	"gaplab/core/format/internal/assemble"
	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// maxBlocks is far more than the most resources need, and bounds the work of matching blocks up.
const maxBlocks = 8 * gap.MaxResources

// Read assembles one instance from sheets.
func Read(sheets []*Sheet, answers reading.Answers) (*reading.Result, error) {
	if result := readWithPlainNames(sheets, answers); result != nil {
		return result, nil
	}
	return readSheets(sheets, answers)
}

func readSheets(sheets []*Sheet, answers reading.Answers) (*reading.Result, error) {
	document := &assemble.Document{Answers: answers}
	document.Numbers = cell.Numbers{
		Mark:     answers["decimal"],
		FindMark: func(doubtful string) string { return findMark(sheets, doubtful, &document.Notes) },
	}
	c := &cutter{headers: map[string]int{}}
	bands := make([][]band, len(sheets))
	for at, sheet := range sheets {
		sheet.trim()
		from, err := readSettings(sheet, document)
		if err != nil {
			return nil, err
		}
		document.GroupBlocks = append(document.GroupBlocks, sheet.takeGroups(from)...)
		bands[at] = sheet.bands(from)
		c.countHeaders(sheet, bands[at])
	}
	for at, sheet := range sheets {
		c.cut(sheet, bands[at])
	}
	if len(c.blocks) > maxBlocks {
		return nil, fmt.Errorf("%d separate tables are past the limit of 32 resources", len(c.blocks))
	}
	pieces, err := piecesOf(c.blocks, document.HasVersion)
	if err != nil {
		return nil, err
	}
	if document.Name == "" && len(c.titles) > 0 && !titlesPiece(c.titles[0], pieces) {
		document.Name = c.titles[0]
	}
	document.Strays = c.strays
	return document.Instance(pieces)
}

// titlesPiece reports whether a title has given a piece its role.
func titlesPiece(title string, pieces []*assemble.Piece) bool {
	return slices.ContainsFunc(pieces, func(p *assemble.Piece) bool {
		return p.Title == title && p.Role != heading.Unknown
	})
}

// piecesOf reads each block in the light of the others: what several have in common is names.
func piecesOf(blocks []*block, written bool) ([]*assemble.Piece, error) {
	var pieces []*assemble.Piece
	firstColumns := map[string]int{}
	for _, b := range blocks {
		b.ofPairs = b.ofPairs && !b.countsAgents()
		if !b.ofPairs {
			pieces = append(pieces, b.sortColumns()...)
			firstColumns[signature(b.firstColumn())]++
		}
	}
	delete(firstColumns, "")
	matrices := make([]*assemble.Piece, len(blocks))
	edges := margins{shared: map[string]int{}, written: written}
	for at, b := range blocks {
		if !b.ofPairs {
			matrices[at] = b.matrix(firstColumns)
			countNames(matrices[at], edges.shared)
		}
	}
	for at, b := range blocks {
		if b.ofPairs {
			more, err := b.pairPieces()
			if err != nil {
				return nil, err
			}
			pieces = append(pieces, more...)
			continue
		}
		if err := checkHeadings(matrices[at]); err != nil {
			return nil, err
		}
		pieces = append(pieces, edges.split(matrices[at])...)
	}
	return pieces, nil
}

// countNames counts the names of a table of costs, profits or demands.
func countNames(p *assemble.Piece, counts map[string]int) {
	if p.Rows > 1 && p.Columns > 1 && p.Role != heading.Unknown && p.Role.MayBeMain() {
		for _, name := range sortedUnion(p.RowNames, p.ColumnNames) {
			counts[name]++
		}
	}
}
