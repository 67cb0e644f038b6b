package format

import (
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"gaplab/core/format/internal/assemble"
	"gaplab/core/format/internal/cut"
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
	r := Inspect(parts, answers)
	return r.Document, r.Err
}

// Inspect is ReadParts with the mapping, which is there even if the reading fails.
func Inspect(parts []Part, answers Answers) Reading {
	if isOneText(parts) {
		return inspectText(parts[0].Text, answers)
	}
	if text, isCode := joinCode(parts); isCode {
		r := inspectText(text, answers)
		if r.Err != nil && strings.HasPrefix(r.Err.Error(), "line ") {
			r.Err = fmt.Errorf("with the files taken as one text, %w", r.Err)
		}
		return r
	}
	return inspectTables(parts, answers)
}

// joinCode returns several texts as one, if each is code, as a model and its data are.
func joinCode(parts []Part) (text string, isCode bool) {
	var texts []string
	for _, part := range parts {
		isModel := slices.Contains([]string{".mod", ".mzn", ".dzn"}, strings.ToLower(path.Ext(part.Name)))
		if part.Rows != nil || !isModel && !cut.LooksLikeCode(part.Text) {
			return "", false
		}
		texts = append(texts, strings.TrimSuffix(normalise(part.Text), "\n"))
	}
	return strings.Join(texts, "\n") + "\n", len(parts) > 0
}

func isOneText(parts []Part) bool { return len(parts) == 1 && parts[0].Rows == nil }

func (p Part) sheet() (*tables.Sheet, error) {
	if p.Rows != nil {
		return &tables.Sheet{Name: p.Name, Rows: p.Rows}, nil
	}
	return tables.Split(p.Name, normalise(p.Text))
}

func inspectTables(parts []Part, answers Answers) Reading {
	var sheets []*tables.Sheet
	for _, part := range parts {
		sheet, err := part.sheet()
		if err != nil {
			return Reading{Err: err}
		}
		sheets = append(sheets, sheet)
	}
	outcome := tables.Read(sheets, assemble.Document{Answers: answers})
	if errors.Is(outcome.Err, assemble.ErrNoTable) && isOneText(parts) {
		outcome.Err = unrecognised(parts[0].Text)
	}
	return fromOutcome("tables", outcome, answers)
}

func fromOutcome(name string, outcome tables.Outcome, answers Answers) Reading {
	r := Reading{Err: outcome.Err}
	if outcome.Mapping != nil && len(outcome.Mapping.Tables) > 0 {
		r.Mapping = outcome.Mapping
	}
	if r.Err == nil {
		r.Document, r.Err = newDocument(name, []*reading.Result{outcome.Result}, answers)
	}
	return r
}

// unrecognised returns the error for a text that is of no format.
func unrecognised(text string) error {
	trimmed := strings.TrimLeft(text, " \t\n")
	firstLine, _, _ := strings.Cut(trimmed, "\n")
	return fmt.Errorf("%s: %s is not the start of an instance, and %w. "+
		"Paste tables of costs or choices, matrices from code, instance JSON, or OR-Library text",
		reading.LineAt(text, len(text)-len(trimmed)), reading.Quote(firstLine), assemble.ErrNoTable)
}

// JoinParts returns several tables as one text that reads the same, each under its name.
func JoinParts(parts []Part) (string, error) {
	if text, isCode := joinCode(parts); isCode {
		return text, nil
	}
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
