package workbook_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"gaplab/core/format"
	"gaplab/core/format/workbook"
)

func TestNamesAreTextCells(t *testing.T) {
	data, _ := workbook.Write("Assignment", [][]string{{"Job", "Agent", "Cost"}, {"007", "'=1+1", "2.5"}}, 2)
	book, _ := excelize.OpenReader(bytes.NewReader(data))
	rows, _ := book.GetRows("Assignment")
	formula, _ := book.GetCellFormula("Assignment", "B2")
	if formula != "" || strings.Join(rows[1], " ") != "007 =1+1 2.5" {
		t.Errorf("got %q and the formula %q", rows, formula)
	}
}

func readSheets(middle any) (*format.Document, error) {
	book := excelize.NewFile()
	for name, rows := range map[string][][]any{
		"Costs":    {{nil, "A", "B", "C"}, {"Ada", 0.30000000000000004, 1234.567, 1}, {"Ben", 3, middle, 5}},
		"Hours":    {{nil, "A", "B", "C"}, {"Ada", 1, 1, 1}, {"Ben", 1, 1, 1}},
		"Capacity": {{"Ada", 2}, {"Ben", 2}},
	} {
		_, _ = book.NewSheet(name)
		for r, row := range rows {
			cell, _ := excelize.CoordinatesToCellName(2, r+3)
			_ = book.SetSheetRow(name, cell, &row)
		}
	}
	buffer, _ := book.WriteToBuffer()
	parts, _ := workbook.Read(buffer.Bytes())
	return format.ReadParts(parts, nil)
}

func TestASheetEach(t *testing.T) {
	if _, err := readSheets("oops"); err == nil || err.Error() != `sheet "Costs", cell D5: "oops" is not a number` {
		t.Errorf("got %v", err)
	}
	document, err := readSheets(6)
	if err != nil || fmt.Sprint(document.Entries[0].Instance.Cost) != "[[0.3 1234.567 1] [3 6 5]]" {
		t.Errorf("got %v", err)
	}
}

func TestWhatUnpacksToGigabytesIsRefused(t *testing.T) {
	var buffer bytes.Buffer
	archive := zip.NewWriter(&buffer)
	header := &zip.FileHeader{Name: "xl/worksheets/sheet1.xml", Method: zip.Deflate, UncompressedSize64: 3 << 30}
	_, _ = archive.CreateRaw(header)
	_ = archive.Close()
	if _, err := workbook.Read(buffer.Bytes()); err == nil || !strings.Contains(err.Error(), "limit of 64 MB") {
		t.Errorf("got %v", err)
	}
}
