package workbook_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"gaplab/core/format"
	"gaplab/core/format/workbook"
)

func readBook(t *testing.T, book *excelize.File, errs ...error) (string, error) {
	t.Helper()
	buffer, err := book.WriteToBuffer()
	if err := errors.Join(append(errs, err)...); err != nil {
		t.Fatal(err)
	}
	parts, err := workbook.Read(buffer.Bytes())
	if err != nil {
		return "", err
	}
	return fmt.Sprintf("%q", parts[0].Rows), nil
}

func TestCellsAreReadAsTheirTypes(t *testing.T) {
	for _, c := range []struct {
		value  any
		id     int
		custom string
		want   string
	}{
		{value: false, want: "FALSE"},
		{value: true, id: 14, want: "TRUE"},
		{value: 1.0 / 72, id: 20, want: "0:20"},
		{value: 1.0 / 24, id: 21, want: "1:00"},
		{value: 1.5, custom: "[h]:mm", want: "36:00"},
		{value: 90.0 / 86400, id: 45, want: "0:01:30"},
		{value: 46027, id: 14, want: "2026-01-05"},
		{value: 46027, custom: `[$-407]ddd, d\. mmm`, want: "2026-01-05"},
		{value: 46027.5, id: 22, want: "2026-01-05 12:00"},
		{value: 0.4, id: 9, want: "0.4"},
		{value: 7.5, custom: `0.0 "hours";[Red]\-0.0\ \h`, want: "7.5"},
		{value: 1200, custom: `#,##0.00 [$USD]`, want: "1200"},
		{value: 1200, custom: `0.00E+00`, want: "1200"},
		{value: "3", id: 14, want: "3"},
	} {
		book := excelize.NewFile()
		style := &excelize.Style{NumFmt: c.id}
		if c.custom != "" {
			style.CustomNumFmt = &c.custom
		}
		id, err := book.NewStyle(style)
		got, err := readBook(t, book, err, book.SetCellValue("Sheet1", "A1", c.value),
			book.SetCellStyle("Sheet1", "A1", "A1", id))
		if want := fmt.Sprintf("[[%q]]", c.want); got != want {
			t.Errorf("%v as %d %s: got %s %v, want %s", c.value, c.id, c.custom, got, err, want)
		}
	}
}

func TestMergedValuesSpreadAndMergedTitlesDoNot(t *testing.T) {
	book := excelize.NewFile()
	got, err := readBook(t, book,
		book.SetSheetRow("Sheet1", "A1", &[]any{"Costs"}), book.MergeCell("Sheet1", "A1", "C1"),
		book.SetSheetRow("Sheet1", "A2", &[]any{"Ada", 2}), book.MergeCell("Sheet1", "B2", "C2"),
		book.SetSheetRow("Sheet1", "B3", &[]any{3, 4}), book.MergeCell("Sheet1", "A2", "A3"))
	if want := `[["Costs"] ["Ada" "2" "2"] ["Ada" "3" "4"]]`; got != want {
		t.Errorf("got %s %v", got, err)
	}
}

func TestAFormulaWithoutItsValueIsWorkedOutOrRefused(t *testing.T) {
	for formula, want := range map[string]string{
		"A1*2":             `[["21" "42"]]`,
		"SUM(A1:A9,1)":     `[["21" "22"]]`,
		"IF(A1>99,7)":      `[["21" "FALSE"]]`,
		"NOSUCH(A1)":       "the formula in cell B1 was saved without its value",
		"SUM(C:XFD)":       "the formula in cell B1 was saved without its value",
		"SUM(C1:C1000000)": "the formula in cell B1 was saved without its value",
	} {
		book := excelize.NewFile()
		got, err := readBook(t, book, book.SetCellValue("Sheet1", "A1", 21),
			book.SetCellFormula("Sheet1", "B1", formula))
		if !strings.Contains(fmt.Sprint(got, err), want) {
			t.Errorf("%s: got %s %v", formula, got, err)
		}
	}
}

func archiveOf(files map[string]string) []byte {
	var buffer bytes.Buffer
	archive := zip.NewWriter(&buffer)
	for name, text := range files {
		file, _ := archive.CreateHeader(&zip.FileHeader{Name: name})
		_, _ = file.Write([]byte(text))
	}
	_ = archive.Close()
	return buffer.Bytes()
}

func TestAnOpenDocumentFileSaysWhatToDo(t *testing.T) {
	_, err := workbook.Read(archiveOf(map[string]string{"content.xml": "<a/>"}))
	if err == nil || !strings.Contains(err.Error(), "(.ods), which is not read: in LibreOffice choose Save As") {
		t.Errorf("got %v", err)
	}
}

// withSheet returns a workbook of one sheet, whose styles 1 and 2 are a date and a time.
func withSheet(xml string) []byte {
	const (
		kinds     = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
		namespace = ` xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"`
	)
	relation := func(kind, target string) string {
		return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">` +
			`<Relationship Id="a" Type="` + kinds + "/" + kind + `" Target="` + target + `"/></Relationships>`
	}
	return archiveOf(map[string]string{
		"_rels/.rels":                relation("officeDocument", "xl/workbook.xml"),
		"xl/_rels/workbook.xml.rels": relation("worksheet", "worksheets/sheet1.xml"),
		"xl/workbook.xml": "<workbook" + namespace + ` xmlns:r="` + kinds + `">` +
			`<sheets><sheet name="S" sheetId="1" r:id="a"/></sheets></workbook>`,
		"xl/styles.xml": "<styleSheet" + namespace + ">" +
			`<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="20"/></cellXfs></styleSheet>`,
		"xl/worksheets/sheet1.xml": "<worksheet" + namespace + ">" + xml + "</worksheet>",
	})
}

const typedSheet = `<sheetData><row r="1"><c r="A1" s="1"><v>46027</v></c><c t="b"><v>0</v></c></row>` +
	`<row><c s="2"><v>0.5</v></c><c r="B2"><f>A2+1</f></c><c t="str"><f>""</f><v></v></c></row></sheetData>` +
	`<mergeCells><mergeCell ref="A1:A1"/></mergeCells>`

func TestCellsNeedNotGiveTheirPlaces(t *testing.T) {
	parts, err := workbook.Read(withSheet(typedSheet))
	if got := fmt.Sprint(parts, err); !strings.Contains(got, "[[2026-01-05 FALSE] [12:00 1.5") {
		t.Error(got)
	}
}

func TestAMergeOverTheWholeSheetIsRefused(t *testing.T) {
	rows := strings.Repeat(`<row><c><v>1</v></c></row>`, 1000)
	_, err := workbook.Read(withSheet("<sheetData>" + rows +
		`</sheetData><mergeCells><mergeCell ref="A1:XFD1000"/></mergeCells>`))
	if err == nil || !strings.Contains(err.Error(), "past the limit") {
		t.Errorf("got %v", err)
	}
}

func FuzzSheet(f *testing.F) {
	f.Add(typedSheet)
	f.Fuzz(func(t *testing.T, xml string) {
		parts, err := workbook.Read(withSheet(xml))
		if err == nil && len(parts) == 0 {
			t.Error("neither cells nor an error")
		}
		if err == nil {
			_, _ = format.ReadParts(parts, nil)
		}
	})
}
