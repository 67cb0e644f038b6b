package workbook

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// The library streams a sheet's values but not their types. Asking for those cell by cell loads the whole sheet,
// which takes many times its size, so a second pass over the XML finds the few cells that are not what they seem.

// position is a cell's row and column, counted from 0.
type position struct{ row, column int }

// specialCell is one whose stored value is not what people see.
type specialCell struct {
	position
	kind cellKind
}

// specials are a sheet's special cells, and its merged ranges by their corners.
type specials struct {
	cells  []specialCell
	merged [][2]position
}

// sheetFiles returns the archive's file for each sheet, by the sheet's name.
func sheetFiles(archive *zip.Reader) map[string]*zip.File {
	var book struct {
		Sheets []struct {
			Name string `xml:"name,attr"`
			ID   string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
	}
	var links struct {
		Links []struct {
			ID     string `xml:"Id,attr"`
			Target string `xml:"Target,attr"`
		} `xml:"Relationship"`
	}
	byName := map[string]*zip.File{}
	for _, file := range archive.File {
		name := strings.ToLower(path.Base(strings.ReplaceAll(file.Name, `\`, "/")))
		byName[name] = file
	}
	for name, into := range map[string]any{"workbook.xml": &book, "workbook.xml.rels": &links} {
		if byName[name] == nil {
			return nil
		}
		if reader, err := byName[name].Open(); err == nil {
			// A part that is damaged leaves its sheets with no file, which the caller reports.
			_ = newDecoder(reader).Decode(into)
		}
	}
	targets := map[string]string{}
	for _, link := range links.Links {
		targets[link.ID] = strings.ToLower(path.Base(link.Target))
	}
	files := map[string]*zip.File{}
	for _, sheet := range book.Sheets {
		files[sheet.Name] = byName[targets[sheet.ID]]
	}
	return files
}

// newDecoder takes any encoding for UTF-8, since only attributes in ASCII are wanted.
func newDecoder(reader io.Reader) *xml.Decoder {
	decoder := xml.NewDecoder(reader)
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	return decoder
}

func attribute(element xml.StartElement, name string) string {
	if at := slices.IndexFunc(element.Attr, func(a xml.Attr) bool { return a.Name.Local == name }); at >= 0 {
		return element.Attr[at].Value
	}
	return ""
}

func positionOf(reference string) (position, bool) {
	column, row, err := excelize.CellNameToCoordinates(reference)
	return position{row: row - 1, column: column - 1}, err == nil
}

// cellScan follows a sheet's XML.
type cellScan struct {
	specials
	kindOfStyle func(style int) cellKind
	at          position
	// kind, holdsText, hasFormula and hasValue are of the cell that is open.
	kind                                     cellKind
	holdsText, hasFormula, inValue, hasValue bool
}

func findSpecials(file *zip.File, kindOfStyle func(int) cellKind) (specials, error) {
	if file == nil {
		return specials{}, errors.New("its cells cannot be found: the workbook is damaged")
	}
	reader, err := file.Open()
	if err != nil {
		return specials{}, err
	}
	decoder := newDecoder(reader)
	scan := &cellScan{kindOfStyle: kindOfStyle, at: position{row: -1}}
	for {
		token, err := decoder.RawToken()
		if errors.Is(err, io.EOF) {
			return scan.specials, nil
		}
		if err != nil {
			return specials{}, err
		}
		switch token := token.(type) {
		case xml.StartElement:
			scan.open(token)
		case xml.CharData:
			scan.hasValue = scan.hasValue || scan.inValue
		case xml.EndElement:
			scan.inValue = false
			if token.Name.Local == "c" {
				scan.closeCell()
			}
		}
	}
}

func (s *cellScan) open(element xml.StartElement) {
	switch element.Name.Local {
	case "row":
		// Rows and cells need not give their places.
		s.at = position{row: s.at.row + 1, column: -1}
		if row, err := strconv.Atoi(attribute(element, "r")); err == nil {
			s.at.row = row - 1
		}
	case "c":
		s.at.column++
		if at, ok := positionOf(attribute(element, "r")); ok {
			s.at = at
		}
		s.openCell(element)
	case "f":
		s.hasFormula = true
	case "v":
		s.inValue = true
		// A formula may well come to the empty text.
		s.hasValue = s.holdsText
	case "is":
		s.hasValue = true
	case "mergeCell":
		from, to, _ := strings.Cut(attribute(element, "ref"), ":")
		first, hasFirst := positionOf(from)
		if last, hasLast := positionOf(to); hasFirst && hasLast {
			s.merged = append(s.merged, [2]position{first, last})
		}
	}
}

func (s *cellScan) openCell(element xml.StartElement) {
	stored := attribute(element, "t")
	s.kind, s.holdsText, s.hasFormula, s.hasValue = plainCell, stored == "str", false, false
	switch stored {
	case "b":
		s.kind = truthCell
	case "", "n":
		style, _ := strconv.Atoi(attribute(element, "s"))
		s.kind = s.kindOfStyle(style)
	}
}

func (s *cellScan) closeCell() {
	if s.hasFormula && !s.hasValue {
		s.cells = append(s.cells, specialCell{position: s.at, kind: unsavedCell})
		s.hasValue = true
	}
	if s.kind != plainCell && s.hasValue {
		s.cells = append(s.cells, specialCell{position: s.at, kind: s.kind})
	}
}
