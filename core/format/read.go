// Package format reads instances from the files that people have, and writes instances and answers.
package format

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"strings"

	"gaplab/core/format/internal/instancejson"
	"gaplab/core/format/internal/reading"
	"gaplab/core/format/internal/tables"
	"gaplab/core/gap"
	"gaplab/core/generate"
	"gaplab/core/internal/published"
)

// Version is the version of the instance JSON.
const Version = 1

func readJSON(text string) ([]*Entry, error) {
	results, err := instancejson.Read(text)
	var entries []*Entry
	for _, result := range results {
		entries = append(entries, &Entry{Instance: result.Instance, Recipe: result.Recipe})
	}
	return entries, err
}

// MaxFileSize is the most bytes that a file may have.
const MaxFileSize = 64 << 20

// ErrFileTooLarge refuses a file past MaxFileSize.
var ErrFileTooLarge = errors.New("the file is past the limit of 64 MB")

type (
	// Question is the error for input that can be read in more than one way.
	Question = reading.Question
	// Choice is one answer to a Question.
	Choice = reading.Choice
	// Answers settle questions, by their Setting. The keys "objective", "fuzzy" (the model) and "alpha" override what any file says.
	Answers = reading.Answers
	// Benchmark is a published instance's name and best known value.
	Benchmark = published.Benchmark
)

// Document is what a file holds.
type Document struct {
	// Format names the kind of file, as in "OR-Library text".
	Format  string
	Entries []*Entry
}

// Entry is one valid instance of a document.
type Entry struct {
	Instance *gap.Instance
	// ObjectiveAssumed means that neither the file nor the caller said whether to minimise or maximise.
	ObjectiveAssumed bool
	// Benchmark is set if the numbers are those of a published instance. It is for display only.
	Benchmark *Benchmark
	// Recipe is set if the instance was generated.
	Recipe *generate.Recipe
	// Notes says what was assumed or left aside.
	Notes []string
}

// Pick returns an instance, counted from 1.
func (d *Document) Pick(number int) (*Entry, error) {
	if number < 1 || number > len(d.Entries) {
		return nil, fmt.Errorf("there is no instance %d: the file holds %s", number, gap.Count(len(d.Entries), "instance"))
	}
	return d.Entries[number-1], nil
}

// Read recognises a text format by its content, and reads every instance in it.
func Read(data []byte, answers Answers) (*Document, error) {
	text, err := Decode(data)
	if err != nil {
		return nil, err
	}
	return ReadText(text, answers)
}

// ReadText is Read for text that is already decoded.
func ReadText(text string, answers Answers) (*Document, error) {
	if len(text) > MaxFileSize {
		return nil, ErrFileTooLarge
	}
	text = unfence(normalise(text))
	var (
		document = &Document{}
		err      error
	)
	switch start := strings.TrimSpace(text); {
	case start == "":
		return nil, errors.New("there is nothing to read: the text is empty")
	case instancejson.Detect(start):
		document.Format = "JSON"
		document.Entries, err = readJSON(text)
	case tables.IsModelData(text):
		document.Format = "model data"
		document.Entries, err = entryOf(tables.ReadModelData(text, answers))
	case isORLibrary(text):
		document.Format = "OR-Library text"
		document.Entries, err = readORLibrary(text)
	default:
		return readTables([]Part{{Text: text}}, answers)
	}
	if err != nil {
		return nil, err
	}
	return document, document.finish(answers)
}

// Part is one of several tables that make up an instance: a text file, or the cells of a worksheet.
type Part struct {
	// Name may say what the table holds, as "cost.csv" does.
	Name string
	Text string
	Rows [][]string
}

// ReadParts reads one instance from several tables.
func ReadParts(parts []Part, answers Answers) (*Document, error) {
	if len(parts) == 1 && parts[0].Rows == nil {
		return ReadText(parts[0].Text, answers)
	}
	return readTables(parts, answers)
}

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
	entries, err := entryOf(tables.Read(sheets, answers))
	if errors.Is(err, tables.ErrNoTable) && len(parts) == 1 && parts[0].Rows == nil {
		text := strings.TrimLeft(parts[0].Text, " \t\n")
		first, _, _ := strings.Cut(text, "\n")
		err = fmt.Errorf("%s: %s is not the start of an instance, and %w. Paste tables of costs, demands and capacities, instance JSON, or OR-Library text",
			lineAt(parts[0].Text, len(parts[0].Text)-len(text)), reading.Quote(first), err)
	}
	if err != nil {
		return nil, err
	}
	document := &Document{"tables", entries}
	return document, document.finish(answers)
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
		if title := strings.TrimSuffix(part.Name, path.Ext(part.Name)); tables.NamesRole(title) {
			rows = append(rows, []string{title})
		} else if len(rows) > 0 {
			rows = append(rows, []string{"Table: " + title})
		}
		rows = append(append(rows, sheet.Rows...), nil)
	}
	return string(WriteRows(rows, separator)), nil
}

func entryOf(result *tables.Reading, err error) ([]*Entry, error) {
	if err != nil {
		return nil, err
	}
	return []*Entry{{Instance: result.Instance, ObjectiveAssumed: !result.Stated, Notes: result.Notes}}, nil
}

func (d *Document) finish(answers Answers) error {
	var objective gap.Objective
	if text := answers["objective"]; text != "" {
		var err error
		if objective, err = gap.ParseObjective(text); err != nil {
			return err
		}
	}
	for at, entry := range d.Entries {
		in := entry.Instance
		known := published.Find(in)
		if len(known) > 0 && entry.ObjectiveAssumed {
			in.Objective = known[0].Objective
		}
		in.Objective = cmp.Or(objective, in.Objective)
		if err := overrideFuzzy(in, answers); err != nil {
			return err
		}
		entry.ObjectiveAssumed = entry.ObjectiveAssumed && objective == "" && len(known) == 0
		for _, benchmark := range known {
			if in.Name = cmp.Or(in.Name, benchmark.Name); benchmark.Objective == in.Objective {
				entry.Benchmark = &benchmark
			}
		}
		if err := in.Validate(); err != nil {
			if len(d.Entries) > 1 {
				return fmt.Errorf("instance %d: %w", at+1, err)
			}
			return err
		}
	}
	return nil
}

func overrideFuzzy(in *gap.Instance, answers Answers) (err error) {
	if in.Fuzzy == nil {
		return nil
	}
	in.Fuzzy.Model = cmp.Or(gap.FuzzyModel(answers["fuzzy"]), in.Fuzzy.Model)
	if text := answers["alpha"]; text != "" {
		if in.Fuzzy.Alpha, err = gap.ParseAmount(text); err != nil {
			return fmt.Errorf("alpha %q %w", text, err)
		}
	}
	return nil
}

// Summary says in one line how the instance was read.
func (e *Entry) Summary() string {
	in := e.Instance
	parts := []string{gap.Count(len(in.Agents), "agent"), gap.Count(len(in.Jobs), "job"), gap.Count(len(in.Resources), "resource")}
	pins, optional := 0, 0
	for j := range in.Jobs {
		if in.Pin(j) != gap.None {
			pins++
		}
		if in.Optional(j) {
			optional++
		}
	}
	for at, count := range []int{in.ForbiddenPairs(), pins, optional} {
		if count > 0 {
			parts = append(parts, gap.Count(count, []string{"forbidden pair", "pin", "optional job"}[at]))
		}
	}
	if in.MaxJobs != nil {
		parts = append(parts, "job limits")
	}
	if in.Fuzzy != nil {
		parts = append(parts, fmt.Sprintf("fuzzy (%s, α = %s)", in.Fuzzy.Model, in.Fuzzy.Alpha))
	}
	summary := strings.Join(append(parts, in.Objective.Describe()), ", ")
	if e.ObjectiveAssumed {
		summary += " (assumed: the file does not say)"
	}
	return summary
}
