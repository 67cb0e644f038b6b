// Package workbook reads and writes .xlsx files. It is apart from package format because of its size.
package workbook

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"gaplab/core/format"
	"gaplab/core/gap"
)

// maxUnpacked holds a million cells as spreadsheets write them, and is as much as a text file may have.
const maxUnpacked = format.MaxFileSize

// Read returns the visible sheets' cells: stored values, not what a number format shows.
func Read(data []byte) (parts []format.Part, err error) {
	if err := checkSize(data); err != nil {
		return nil, err
	}
	// The library has been known to panic on damaged files.
	defer func() {
		if fault := recover(); fault != nil {
			parts, err = nil, fmt.Errorf("the workbook is damaged: %v", fault)
		}
	}()
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{RawCellValue: true, UnzipSizeLimit: maxUnpacked, UnzipXMLSizeLimit: maxUnpacked})
	if err != nil {
		return nil, fmt.Errorf("this is not an .xlsx workbook, or it is damaged: %w", err)
	}
	defer func() { _ = book.Close() }()
	budget := 3 * gap.MaxCells
	for _, name := range book.GetSheetList() {
		if visible, _ := book.GetSheetVisible(name); !visible {
			continue
		}
		rows, err := readSheet(book, name, &budget)
		if err != nil {
			return nil, fmt.Errorf("sheet %q: %w", name, err)
		}
		if len(rows) > 0 {
			parts = append(parts, format.Part{Name: name, Rows: rows})
		}
	}
	if parts == nil {
		return nil, errors.New("the workbook has no cells")
	}
	return parts, nil
}

func checkSize(data []byte) error {
	if len(data) > format.MaxFileSize {
		return format.ErrFileTooLarge
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return fmt.Errorf("the workbook is damaged or cut short: %w", err)
	}
	left := uint64(maxUnpacked)
	for _, file := range archive.File {
		if file.UncompressedSize64 > left {
			return errors.New("the workbook unpacks past the limit of 64 MB: save it as CSV")
		}
		left -= file.UncompressedSize64
	}
	return nil
}

func readSheet(book *excelize.File, name string, budget *int) (cells [][]string, err error) {
	rows, err := book.Rows(name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = rows.Close() }()
	for rows.Next() {
		row, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return nil, err
		}
		if *budget -= len(row) + 2; *budget < 0 {
			return nil, errors.New("it is past the limit of 4,000,000 cells")
		}
		cells = append(cells, row)
	}
	for len(cells) > 0 && len(cells[len(cells)-1]) == 0 {
		cells = cells[:len(cells)-1]
	}
	return cells, rows.Error()
}

// Write returns a workbook of one sheet. The first row and the first nameColumns columns are text; other cells are numbers
// where they can be. No cell is ever a formula.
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
			values[c] = cell
			if _, err := gap.ParseAmount(cell); err == nil && r > 0 && c >= nameColumns && len(cell) <= 15 {
				values[c], _ = strconv.ParseFloat(cell, 64)
			} else if plain := strings.TrimPrefix(cell, "'"); nameColumns > 1 && format.TextCell(plain) == cell {
				// A text cell needs no apostrophe to stay text. In an instance it also marks a name, so there it stays.
				values[c] = plain
			}
		}
		if err := book.SetSheetRow(name, "A"+strconv.Itoa(r+1), &values); err != nil {
			return nil, err
		}
	}
	if err := book.SetColWidth(name, "A", "B", 20); err != nil {
		return nil, err
	}
	buffer, err := book.WriteToBuffer()
	if err != nil {
		return nil, err
	}
	return buffer.Bytes(), nil
}
