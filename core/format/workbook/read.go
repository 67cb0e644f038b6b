// Package workbook reads and writes .xlsx files. It is apart from package format because of its size.
package workbook

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"

	"github.com/xuri/excelize/v2"

	"gaplab/core/format"
	"gaplab/core/gap"
)

// maxUnpacked holds a million cells as spreadsheets write them, and is as much as a text file may have.
const maxUnpacked = format.MaxFileSize

// maxCells is what the costs, demands and qualifications of the largest instance come to.
const maxCells = 3 * gap.MaxCells

// rowOverhead counts against maxCells for each row, so that empty rows are limited too.
const rowOverhead = 2

// Read returns the visible sheets' cells: stored values, not what a number format shows.
func Read(data []byte) (parts []format.Part, err error) {
	if err := checkSize(data); err != nil {
		return nil, err
	}
	// The library has been known to panic on damaged files.
	defer func() {
		if fault := recover(); fault != nil {
			parts = nil
			err = fmt.Errorf("the workbook is damaged: %v", fault)
		}
	}()
	options := excelize.Options{RawCellValue: true, UnzipSizeLimit: maxUnpacked, UnzipXMLSizeLimit: maxUnpacked}
	book, err := excelize.OpenReader(bytes.NewReader(data), options)
	if err != nil {
		return nil, fmt.Errorf("this is not an .xlsx workbook, or it is damaged: %w", err)
	}
	defer func() { _ = book.Close() }()
	budget := maxCells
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
		*budget -= len(row) + rowOverhead
		if *budget < 0 {
			return nil, errors.New("it is past the limit of 4,000,000 cells")
		}
		cells = append(cells, row)
	}
	for len(cells) > 0 && len(cells[len(cells)-1]) == 0 {
		cells = cells[:len(cells)-1]
	}
	return cells, rows.Error()
}
