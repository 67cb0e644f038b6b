package workbook

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"

	"gaplab/core/format/internal/cell"
)

// cellKind is how a stored value is to be shown.
type cellKind int

const (
	plainCell cellKind = iota
	truthCell
	dateCell
	durationCell
	// unsavedCell is a formula without its value, as programs other than spreadsheets write them.
	unsavedCell
)

const (
	secondsPerDay = 24 * 60 * 60
	// maxFormulas bounds the time for working formulas out.
	maxFormulas = 20_000
)

var (
	// literalText is what a number format shows as it stands: quoted text, an escaped character, a colour or a locale.
	literalText = regexp.MustCompile(`"[^"]*"|[\\_*].|\[[^hms\]][^\]]*\]|\[magenta\]|general|e[+-]`)
	// largeRange matches whole columns or rows, and rows past 99,999. Working those out takes too long.
	largeRange = regexp.MustCompile(`[A-Za-z]:\$?[A-Za-z]+\b[^$\d]|[A-Za-z]:\$?[A-Za-z]+$|` +
		`\d:\$?\d|:\$?[A-Za-z]+\$?\d{6}|:\$?[A-Za-z]{3}`)
)

// kindOfFormat tells dates and durations by a number format's id or code.
func kindOfFormat(id int, custom *string) cellKind {
	if custom != nil {
		code := literalText.ReplaceAllString(strings.ToLower(*custom), "")
		switch {
		case strings.ContainsAny(code, "dy"):
			return dateCell
		case strings.ContainsAny(code, "hs"), strings.Contains(code, "[m"):
			return durationCell
		case strings.Contains(code, "mmm"):
			return dateCell
		}
		return plainCell
	}
	// The ids are those of ECMA-376, part 1, section 18.8.30, with the East Asian ones.
	switch {
	case 18 <= id && id <= 21, 32 <= id && id <= 35, 45 <= id && id <= 47:
		return durationCell
	case 14 <= id && id <= 22, 27 <= id && id <= 36, 50 <= id && id <= 58:
		return dateCell
	}
	return plainCell
}

// reader gives the cells of one workbook the texts that people see.
type reader struct {
	book   *excelize.File
	styles map[int]cellKind
	// budget is the cells that may still be read, and formulas counts those that were worked out.
	budget, formulas int
	from1904         bool
}

func newReader(book *excelize.File) *reader {
	properties, _ := book.GetWorkbookProps()
	from1904 := properties.Date1904 != nil && *properties.Date1904
	return &reader{book: book, styles: map[int]cellKind{}, budget: maxCells, from1904: from1904}
}

func (r *reader) kindOfStyle(index int) cellKind {
	kind, known := r.styles[index]
	if !known {
		if style, err := r.book.GetStyle(index); err == nil {
			kind = kindOfFormat(style.NumFmt, style.CustomNumFmt)
		}
		r.styles[index] = kind
	}
	return kind
}

// grid is a sheet's cells, whose rows grow as they are written to.
type grid struct {
	*reader
	name string
	rows [][]string
}

func (g *grid) get(at position) string {
	if at.row < 0 || at.row >= len(g.rows) || at.column < 0 || at.column >= len(g.rows[at.row]) {
		return ""
	}
	return g.rows[at.row][at.column]
}

func (g *grid) set(at position, text string) error {
	if at.row < 0 || at.column < 0 {
		return errors.New("a cell has no place: the workbook is damaged")
	}
	moreRows := max(0, at.row+1-len(g.rows))
	if err := g.spend(1 + rowOverhead*min(moreRows, maxCells)); err != nil {
		return err
	}
	g.rows = append(g.rows, make([][]string, moreRows)...)
	moreCells := max(0, at.column+1-len(g.rows[at.row]))
	if err := g.spend(moreCells - 1); err != nil {
		return err
	}
	g.rows[at.row] = append(g.rows[at.row], make([]string, moreCells)...)
	g.rows[at.row][at.column] = text
	return nil
}

func (r *reader) spend(cells int) error {
	if r.budget -= cells; r.budget < 0 {
		return errors.New("it is past the limit of 4,000,000 cells")
	}
	return nil
}

// show replaces the stored value of a special cell.
func (g *grid) show(special specialCell) error {
	text := g.get(special.position)
	days, err := strconv.ParseFloat(text, 64)
	const lastDay = 2_958_465
	switch {
	case special.kind == unsavedCell:
		if text, err = g.workOut(special.position); err != nil {
			return err
		}
	case err != nil || days < 0 || days > lastDay:
	case special.kind == truthCell:
		text = strings.ToUpper(strconv.FormatBool(days != 0))
	case special.kind == durationCell:
		seconds := int64(math.Round(days * secondsPerDay))
		text = strings.TrimSuffix(fmt.Sprintf("%d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60), ":00")
	default:
		if moment, err := excelize.ExcelDateToTime(days, g.from1904); err == nil {
			text = moment.Round(time.Second).Format(time.DateTime)
			text = strings.TrimSuffix(strings.TrimSuffix(text, ":00"), " 00:00")
		}
	}
	return g.set(special.position, text)
}

func (g *grid) workOut(at position) (string, error) {
	const advice = "open the workbook in a spreadsheet and save it again"
	reference, err := excelize.CoordinatesToCellName(at.column+1, at.row+1)
	if err != nil {
		return "", err
	}
	if g.formulas++; g.formulas > maxFormulas {
		return "", errors.New("more than 20,000 formulas were saved without their values: " + advice)
	}
	formula, err := g.book.GetCellFormula(g.name, reference)
	if err == nil && !largeRange.MatchString(formula) {
		if text, err := g.book.CalcCellValue(g.name, reference, excelize.Options{RawCellValue: true}); err == nil {
			return text, nil
		}
	}
	return "", fmt.Errorf("the formula in cell %s was saved without its value, and cannot be worked out here: %s",
		reference, advice)
}

// spread gives a merged cell's value to all that it covers. Text across columns is a title, and stays one cell.
func (g *grid) spread(first, last position) error {
	text := g.get(first)
	if text == "" || last.column > first.column && cell.IsText(text) && !cell.SaysNever(text) {
		return nil
	}
	// Only a row that has cells of its own is one of the table.
	for row := first.row; row <= min(last.row, len(g.rows)-1); row++ {
		if err := g.spend(1 + max(0, last.column-first.column)); err != nil {
			return err
		}
		for column := first.column; column <= last.column && len(g.rows[row]) > 0; column++ {
			if err := g.set(position{row, column}, text); err != nil {
				return err
			}
		}
	}
	return nil
}
