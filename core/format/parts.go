package format

import (
	"errors"
	"fmt"
	"path"
	"strings"

	"gaplab/core/format/internal/assemble"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/reading"
	"gaplab/core/format/internal/tables"
)

// Part is one of several tables that make up an instance: a text file, or the cells of a worksheet.
type Part struct {
	// Name may say what the table holds, as "cost.csv" does.
	Name string
	Text string
	Rows [][]string
}

// ReadParts reads one instance from several tables.
func ReadParts(parts []Part, answers Answers) (*Document, error) {
	if isOneText(parts) {
		return ReadText(parts[0].Text, answers)
	}
	return readTables(parts, answers)
}

func isOneText(parts []Part) bool { return len(parts) == 1 && parts[0].Rows == nil }

func (p Part) sheet() (*tables.Sheet, error) {
	if p.Rows != nil {
		return &tables.Sheet{Name: p.Name, Rows: p.Rows}, nil
	}
	return tables.Split(p.Name, normalise(p.Text))
}

func readTables(parts []Part, answers Answers) (*Document, error) {
	var sheets []*tables.Sheet
	for _, part := range parts {
		sheet, err := part.sheet()
		if err != nil {
			return nil, err
		}
		sheets = append(sheets, sheet)
	}
	result, err := tables.Read(sheets, answers)
	if errors.Is(err, assemble.ErrNoTable) && isOneText(parts) {
		return nil, unrecognised(parts[0].Text)
	}
	if err != nil {
		return nil, err
	}
	return newDocument("tables", []*reading.Result{result}, answers)
}

// unrecognised returns the error for a text that is of no format.
func unrecognised(text string) error {
	trimmed := strings.TrimLeft(text, " \t\n")
	firstLine, _, _ := strings.Cut(trimmed, "\n")
	return fmt.Errorf("%s: %s is not the start of an instance, and %w. "+
		"Paste tables of costs, demands and capacities, instance JSON, or OR-Library text",
		reading.LineAt(text, len(text)-len(trimmed)), reading.Quote(firstLine), assemble.ErrNoTable)
}

// JoinParts returns several tables as one text that reads the same, each under its name.
func JoinParts(parts []Part) (string, error) {
	var rows [][]string
	separator := ','
	for _, part := range parts {
		sheet, err := part.sheet()
		if err != nil {
			return "", err
		}
		// Semicolons are a sign of decimal commas, which must not be lost.
		if sheet.UsesSemicolons() {
			separator = ';'
		}
		title := strings.TrimSuffix(part.Name, path.Ext(part.Name))
		if heading.Interpret(title).Role != heading.Unknown {
			rows = append(rows, []string{title})
		} else if len(rows) > 0 {
			rows = append(rows, []string{"Table: " + title})
		}
		rows = append(rows, sheet.Rows...)
		rows = append(rows, nil)
	}
	return string(WriteRows(rows, separator)), nil
}
