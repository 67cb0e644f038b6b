package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"gaplab/core/format"
	"gaplab/core/format/workbook"
)

// answers adds the flags that say how to read a file.
func (f flags) answers() format.Answers {
	answers := format.Answers{}
	add := func(name, usage string, allowed ...string) {
		f.Func(name, usage, func(value string) error {
			if allowed != nil && !slices.Contains(allowed, value) {
				return fmt.Errorf("choose from %q", allowed)
			}
			answers[name] = value
			return nil
		})
	}
	add("objective", "override the file's `GOAL`: min-cost, max-profit or min-max-load",
		"min-cost", "max-profit", "min-max-load")
	add("fuzzy", "override a fuzzy instance's `MODEL`: weighted-mean or max-min", "weighted-mean", "max-min")
	add("alpha", "override a fuzzy instance's `ALPHA`, from 0 to 1")
	add("rows", "`WHAT` a table's rows are, if it does not show: agents or jobs", "agents", "jobs")
	add("cost-table", "take the `K`th candidate as the costs, if several tables could be")
	add("max-jobs", "let each agent take `N` jobs, or any, if a table of costs comes alone")
	add("capacity-of", "`WHAT` capacities limit, if there are no demands: jobs or cost", "jobs", "cost")
	add("decimal", "the decimal `MARK`, if the numbers do not show: point or comma", "point", "comma")
	add("layout", "the `LAYOUT` of a facility location file, if its lines do not show: holmberg, warehouses or neither",
		"holmberg", "warehouses", "neither")
	add("agents", "share sizes that come alone among `N` agents")
	add("ranks", "`HOW` the kth choice counts: linear for k, or squared", "linear", "squared")
	add("unlisted", "allow an option that was not ranked, at this `PRICE`")
	f.Func("capacity", "give each agent the capacity `N` if the file has none, or one as NAME=N; may be repeated",
		func(text string) error {
			setting := format.CapacitySetting
			if at := strings.LastIndexByte(text, '='); at >= 0 {
				setting, text = setting+" "+text[:at], text[at+1:]
			}
			answers[setting] = text
			return nil
		})
	f.Func("forbid", "read the cost `VALUE` as forbidden, or none; may be repeated", func(text string) error {
		for value := range strings.FieldsSeq(text) {
			if _, err := strconv.ParseFloat(value, 64); err != nil && value != "none" {
				return errors.New("give a number, or none")
			}
		}
		answers["forbid"] = strings.TrimSpace(answers["forbid"] + " " + text)
		return nil
	})
	f.Func("map", "say what a table, column or row is, as `PART=ROLE`; may be repeated; see gaplab map",
		func(text string) error {
			at := strings.LastIndexByte(text, '=')
			if at < 0 {
				return errors.New("write it as PART=ROLE, as in Hours=size or T1C3=capacity")
			}
			answers[format.MapSetting+text[:at]] = text[at+1:]
			return nil
		})
	return answers
}

// readBytes reads a file, or standard input for "-".
func (c *console) readBytes(path string) ([]byte, error) {
	if path == "-" {
		return readStream(c.in)
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	info, err := file.Stat()
	switch {
	case err == nil && info.Size() > format.MaxFileSize:
		return nil, fmt.Errorf("%s: %w", path, format.ErrFileTooLarge)
	case err == nil && info.Mode().IsRegular():
		return os.ReadFile(path)
	}
	return readStream(file)
}

// readStream stops one byte past the largest file, which is enough for the decoder to refuse it.
func readStream(stream io.Reader) ([]byte, error) {
	return io.ReadAll(io.LimitReader(stream, format.MaxFileSize+1))
}

// readParts returns a workbook's sheets, or a text file as one part.
func (c *console) readParts(path string) (parts []format.Part, err error) {
	data, err := c.readBytes(path)
	if err != nil {
		return nil, err
	}
	if format.IsWorkbook(data) {
		parts, err = workbook.Read(data)
	} else {
		parts = []format.Part{{Name: filepath.Base(path)}}
		parts[0].Text, err = format.Decode(data)
	}
	return parts, inFile(path, err)
}

// inFile adds a file's name to an error, if there is both.
func inFile(path string, err error) error {
	if err == nil || path == "-" {
		return err
	}
	return fmt.Errorf("%s: %w", path, err)
}

// inspect reads one file, or several that make up one instance.
func (c *console) inspect(paths []string, answers format.Answers) format.Reading {
	if len(paths) == 0 {
		return format.Reading{Err: errors.New("name a file, or - for standard input")}
	}
	var parts []format.Part
	for _, path := range paths {
		more, err := c.readParts(path)
		if err != nil {
			return format.Reading{Err: err}
		}
		parts = append(parts, more...)
	}
	reading := format.Inspect(parts, answers)
	if len(paths) == 1 {
		reading.Err = inFile(paths[0], reading.Err)
	}
	return reading
}

// readDocument is inspect with a question's last answer added: that none of the others fits.
func (c *console) readDocument(paths []string, answers format.Answers) (*format.Document, error) {
	reading := c.inspect(paths, answers)
	if _, asked := errors.AsType[*format.Question](reading.Err); asked && reading.Mapping != nil {
		return nil, fmt.Errorf("%w\nIf none of these fits, gaplab map shows how each table and column is read, "+
			"and the flags that change it", reading.Err)
	}
	return reading.Document, reading.Err
}

// notChosen is the number of the instance without the flag --instance.
const notChosen = -1

// input is the flags that choose one instance.
type input struct {
	answers format.Answers
	number  int
}

func (f flags) input() *input {
	in := &input{answers: f.answers()}
	f.IntVar(&in.number, "instance", notChosen, "take the `K`th instance of the file, counted from 1")
	return in
}

// readEntry reads the chosen instance, and says how it was read.
func (c *console) readEntry(paths []string, in *input) (*format.Entry, error) {
	document, err := c.readDocument(paths, in.answers)
	if err != nil {
		return nil, err
	}
	number := in.number
	if number == notChosen {
		number = 1
		if count := len(document.Entries); count > 1 {
			c.notef("The file holds %d instances. This is the first; choose another with --instance.", count)
		}
	}
	entry, err := document.Pick(number)
	if err != nil {
		return nil, err
	}
	c.notef("Read as %s: %s.", document.Format, entry.Summary())
	c.notef("%s", entry.Sentence())
	if entry.ObjectiveAssumed {
		c.notef("To maximise instead, add --objective max-profit.")
	}
	for _, notice := range entry.Notices() {
		c.notef("%s", notice)
	}
	if known := entry.Benchmark; known != nil {
		c.notef("This is the benchmark %s. Its best known value is %s.", known.Name, known.BestKnown.Grouped())
	}
	return entry, nil
}
