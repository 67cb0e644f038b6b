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

// Read returns the visible sheets' cells. Numbers are as stored, with all their digits. Dates are as in 2026-01-05,
// times as h:mm, and truth values TRUE and FALSE.
func Read(data []byte) (parts []format.Part, err error) {
	archive, err := openArchive(data)
	if err != nil {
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
	r, files := newReader(book), sheetFiles(archive)
	for _, name := range book.GetSheetList() {
		if visible, _ := book.GetSheetVisible(name); !visible {
			continue
		}
		rows, err := r.readSheet(name, files[name])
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

// otherPrograms tells the archives that are no .xlsx workbook by a file that each has.
var otherPrograms = map[string]string{
	"content.xml":        "an OpenDocument file (.ods), which is not read: in LibreOffice choose Save As and .xlsx",
	"xl/workbook.bin":    "a binary workbook (.xlsb), which is not read: in Excel choose Save As and .xlsx",
	"Index/Document.iwa": "a Numbers file, which is not read: in Numbers choose Export To and Excel",
}

func openArchive(data []byte) (*zip.Reader, error) {
	if len(data) > format.MaxFileSize {
		return nil, format.ErrFileTooLarge
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, fmt.Errorf("the workbook is damaged or cut short: %w", err)
	}
	left := uint64(maxUnpacked)
	for _, file := range archive.File {
		if kind := otherPrograms[file.Name]; kind != "" {
			return nil, errors.New("this is " + kind + ", or copy its cells and paste them")
		}
		if file.UncompressedSize64 > left {
			return nil, errors.New("the workbook unpacks past the limit of 64 MB: save it as CSV")
		}
		left -= file.UncompressedSize64
	}
	return archive, nil
}

func (r *reader) readSheet(name string, file *zip.File) ([][]string, error) {
	g := &grid{reader: r, name: name}
	if err := g.readValues(); err != nil {
		return nil, err
	}
	found, err := findSpecials(file, r.kindOfStyle)
	if err != nil {
		return nil, err
	}
	for _, special := range found.cells {
		if err := g.show(special); err != nil {
			return nil, err
		}
	}
	for _, corners := range found.merged {
		if err := g.spread(corners[0], corners[1]); err != nil {
			return nil, err
		}
	}
	for len(g.rows) > 0 && len(g.rows[len(g.rows)-1]) == 0 {
		g.rows = g.rows[:len(g.rows)-1]
	}
	return g.rows, nil
}

func (g *grid) readValues() error {
	rows, err := g.book.Rows(g.name)
	if err != nil {
		return err
	}
	defer func() { _ = rows.Close() }()
	for rows.Next() {
		row, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return err
		}
		if err := g.spend(len(row) + rowOverhead); err != nil {
			return err
		}
		g.rows = append(g.rows, row)
	}
	return rows.Error()
}
