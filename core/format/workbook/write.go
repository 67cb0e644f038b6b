package workbook

import (
	"errors"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"gaplab/core/format"
	"gaplab/core/gap"
)

const (
	// exactDigits is how many digits a spreadsheet's numbers hold. Longer ones are written as text.
	exactDigits = 15
	// nameWidth is the width of the first two columns, in characters.
	nameWidth = 20
)

// Write returns a workbook of one sheet. The first row and the first nameColumns columns are text;
// other cells are numbers where they can be. No cell is ever a formula.
func Write(name string, rows [][]string, nameColumns int) ([]byte, error) {
	book := excelize.NewFile()
	defer func() { _ = book.Close() }()
	if err := book.SetSheetName("Sheet1", name); err != nil {
		return nil, err
	}
	for r, row := range rows {
		if len(row) > excelize.MaxColumns {
			return nil, errors.New("a workbook cannot hold more than 16,384 columns: use CSV")
		}
		values := make([]any, len(row))
		for c, cell := range row {
			values[c] = cellValue(cell, r, c, nameColumns)
		}
		if err := book.SetSheetRow(name, "A"+strconv.Itoa(r+1), &values); err != nil {
			return nil, err
		}
	}
	if err := book.SetColWidth(name, "A", "B", nameWidth); err != nil {
		return nil, err
	}
	buffer, err := book.WriteToBuffer()
	if err != nil {
		return nil, err
	}
	return buffer.Bytes(), nil
}

func cellValue(cell string, r, c, nameColumns int) any {
	if _, err := gap.ParseAmount(cell); err == nil && r > 0 && c >= nameColumns && len(cell) <= exactDigits {
		number, _ := strconv.ParseFloat(cell, 64)
		return number
	}
	// A text cell needs no apostrophe to stay text. In an instance it also marks a name, so there it stays.
	isInstance := nameColumns <= 1
	if plain := strings.TrimPrefix(cell, "'"); !isInstance && format.TextCell(plain) == cell {
		return plain
	}
	return cell
}
