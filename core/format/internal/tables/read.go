// Package tables reads instances from tables as people keep them, and writes them as tables.
//
// Text becomes sheets of cells. Empty rows and columns cut a sheet into bands, and titles and headers cut those into
// blocks. The user's mapping, and guesses where that is silent, then give each block a layout, by which it yields
// pieces that play one role each. Package assemble makes an instance of the pieces.
package tables

import (
	"fmt"
	"slices"

	"gaplab/core/format/internal/assemble"
	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/mapping"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// maxBlocks is far more than the most resources need, and bounds the work of matching blocks up.
const maxBlocks = 8 * gap.MaxResources

// Outcome is an instance, or why there is none, with the mapping as far as the reading got.
type Outcome struct {
	Result  *reading.Result
	Mapping *mapping.Mapping
	Err     error
}

// Read assembles one instance from sheets. The document holds what is known beside them.
func Read(sheets []*Sheet, document assemble.Document) Outcome {
	plain, isPlain := readWithPlainNames(sheets, document)
	if isPlain && !plain.doubted {
		return plain.Outcome
	}
	outcome := readSheets(sheets, document)
	if isPlain && outcome.Err != nil {
		return plain.Outcome
	}
	return outcome
}

func readSheets(sheets []*Sheet, document assemble.Document) (outcome Outcome) {
	if document.Mapping, outcome.Err = mapping.New(document.Answers); outcome.Err != nil {
		return outcome
	}
	outcome.Mapping = document.Mapping
	document.Notes = slices.Clone(document.Notes)
	document.Numbers = cell.Numbers{
		Mark:     document.Answers["decimal"],
		FindMark: func(doubtful string) string { return findMark(sheets, doubtful, &document.Notes) },
	}
	c, err := cutSheets(sheets, &document)
	if err != nil {
		return Outcome{Err: err}
	}
	pieces, err := piecesOf(c.blocks, &document)
	if err != nil {
		outcome.Err = err
		return outcome
	}
	if document.Name == "" && len(c.titles) > 0 && !titlesPiece(c.titles[0], pieces) {
		document.Name = c.titles[0]
	}
	document.Strays = c.strays
	outcome.Result, outcome.Err = document.Instance(pieces)
	return outcome
}

// cutSheets finds the blocks, and gives the document the settings and groups that stand among them.
func cutSheets(sheets []*Sheet, document *assemble.Document) (*cutter, error) {
	c := &cutter{headers: map[string]int{}}
	bands := make([][]band, len(sheets))
	for at, sheet := range sheets {
		if sheet.array != nil {
			continue
		}
		sheet.trim()
		from, err := readSettings(sheet, document)
		if err != nil {
			return nil, err
		}
		document.GroupBlocks = append(document.GroupBlocks, sheet.takeGroups(from)...)
		bands[at] = sheet.takeRoster(sheet.bands(from), document)
		c.countHeaders(sheet, bands[at])
	}
	for at, sheet := range sheets {
		c.cut(sheet, bands[at])
	}
	c.blocks = joinBroken(c.blocks)
	if len(c.blocks) > maxBlocks {
		return nil, fmt.Errorf("%d separate tables are past the limit of 32 resources", len(c.blocks))
	}
	return c, nil
}

// titlesPiece reports whether a title has given a piece its role.
func titlesPiece(title string, pieces []*assemble.Piece) bool {
	return slices.ContainsFunc(pieces, func(p *assemble.Piece) bool {
		return p.Title == title && p.Role != heading.Unknown
	})
}

// piecesOf reads each block in the light of the others: what several have in common is names.
func piecesOf(blocks []*block, document *assemble.Document) ([]*assemble.Piece, error) {
	layouts := arrange(blocks, document)
	if err := document.Mapping.Seal(); err != nil {
		return nil, err
	}
	var pieces []*assemble.Piece
	matrices := make([]*assemble.Piece, len(layouts))
	edges := margins{shared: map[string]int{}, anywhere: map[string]int{}, written: document.HasVersion}
	edges.mapped = document.Mapping.HasGiven()
	for at, l := range layouts {
		pieces = append(pieces, l.asidePieces()...)
		if l.isMatrix() {
			matrices[at] = l.matrix()
			edges.count(matrices[at])
		}
	}
	for at, l := range layouts {
		more, err := l.pieces(matrices[at], edges)
		if err != nil {
			return nil, err
		}
		pieces = append(pieces, more...)
		document.Labels = append(document.Labels, l.labelPieces()...)
	}
	return pieces, nil
}

// pieces returns what a block holds. The matrix is nil unless the block is one.
func (l *layout) pieces(matrix *assemble.Piece, edges margins) ([]*assemble.Piece, error) {
	switch {
	case l.isAside():
		return nil, nil
	case l.ofPairs:
		return l.pairPieces()
	case l.choices != nil:
		return l.choicePieces()
	case matrix == nil:
		l.table.Values = nil
		return nil, nil
	}
	if err := l.checkRows(matrix); err != nil {
		return nil, err
	}
	pieces := edges.split(matrix, l.sheet.array != nil)
	if !slices.ContainsFunc(pieces, func(p *assemble.Piece) bool { return p.Source == l.table.Values }) &&
		l.table.Values.Role == mapping.Unexplained {
		l.table.Values = nil
	}
	return pieces, nil
}
