// Package format reads instances from the files that people have, and writes instances and answers.
package format

import (
	"errors"
	"strings"

	"gaplab/core/format/internal/cut"
	"gaplab/core/format/internal/instancejson"
	"gaplab/core/format/internal/mapping"
	"gaplab/core/format/internal/orlibrary"
	"gaplab/core/format/internal/reading"
)

// Version is the version of the instance JSON.
const Version = reading.Version

// MaxFileSize is the most bytes that a file may have.
const MaxFileSize = reading.MaxFileSize

// ErrFileTooLarge refuses a file past MaxFileSize.
var ErrFileTooLarge = errors.New("the file is past the limit of 64 MB")

type (
	// Question is the error for input that can be read in more than one way.
	Question = reading.Question
	// Choice is one answer to a Question.
	Choice = reading.Choice
	// Answers settle questions, by their Setting, and hold the user's mapping under keys that begin with [MapSetting].
	// The keys "objective", "fuzzy" (the model), "alpha" and "forbid" override what any file says.
	Answers = reading.Answers
	// StrayAnswer is the error for an answer about something that the file does not have.
	StrayAnswer = reading.StrayAnswer
)

// Reading is all that came of reading a file. The Document counts only if there is no Err.
type Reading struct {
	Document *Document
	Err      error
	// Mapping says how the file's tables were read, as far as the reading got. It is nil if there are none.
	Mapping *Mapping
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
	r := Inspect([]Part{{Text: text}}, answers)
	return r.Document, r.Err
}

func inspectText(text string, answers Answers) Reading {
	if len(text) > MaxFileSize {
		return Reading{Err: ErrFileTooLarge}
	}
	text = unfence(normalise(text))
	trimmed := strings.TrimSpace(text)
	if trimmed == "" {
		return Reading{Err: errors.New("there is nothing to read: the text is empty")}
	}
	if instancejson.Detect(trimmed) {
		return inspectJSON(text, answers)
	}
	if cut.LooksLikeCode(text) {
		if document, err := cutCode(text); document != nil || err != nil {
			return inspectCode(document, err, answers)
		}
	}
	var (
		name    string
		results = make([]*reading.Result, 1)
		err     error
	)
	switch {
	case orlibrary.DetectMachines(text):
		name = "processing times on unrelated machines"
		results[0], err = orlibrary.ReadMachines(text)
	case orlibrary.DetectFacilities(text, answers):
		name, results[0], err = orlibrary.ReadFacilities(text, answers)
	case orlibrary.Detect(text):
		name = "OR-Library text"
		results, err = orlibrary.Read(text)
	default:
		return inspectTables([]Part{{Text: text}}, answers)
	}
	return withoutTables(name, results, err, answers)
}

// inspectJSON reads instance JSON. What is not that, and does not set out to be, may be another tool's.
func inspectJSON(text string, answers Answers) Reading {
	results, err := instancejson.Read(text)
	if err != nil && instancejson.MayBeForeign(text, err) {
		document, cutErr := cutCode(text)
		// With no field "cost", what is wrong with the numbers says more than that their field is unknown.
		isTelling := cutErr != nil && !strings.Contains(text, `"cost"`)
		if errors.Is(cutErr, ErrReaderAbsent) || isTelling || cutErr == nil && isForeign(document) {
			return inspectCode(document, cutErr, answers)
		}
	}
	return withoutTables("JSON", results, err, answers)
}

// withoutTables completes the reading of a format that leaves nothing to map.
func withoutTables(name string, results []*reading.Result, err error, answers Answers) Reading {
	if err != nil {
		return Reading{Err: err}
	}
	m, err := mapping.New(answers)
	if err == nil {
		err = m.Seal()
	}
	if err != nil {
		return Reading{Err: err}
	}
	for _, result := range results {
		forbidCosts(result.Instance, answers.ForbiddenAmounts())
	}
	document, err := newDocument(name, results, answers)
	return Reading{Document: document, Err: err}
}
