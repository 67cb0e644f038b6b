// Package format reads instances from the files that people have, and writes instances and answers.
package format

import (
	"errors"
	"strings"

	"gaplab/core/format/internal/instancejson"
	"gaplab/core/format/internal/modeldata"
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
	// Answers settle questions, by their Setting.
	// The keys "objective", "fuzzy" (the model) and "alpha" override what any file says.
	Answers = reading.Answers
)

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
		name    string
		results = make([]*reading.Result, 1)
		err     error
	)
	switch trimmed := strings.TrimSpace(text); {
	case trimmed == "":
		err = errors.New("there is nothing to read: the text is empty")
	case instancejson.Detect(trimmed):
		name = "JSON"
		results, err = instancejson.Read(text)
	case modeldata.Detect(text):
		name = "model data"
		results[0], err = modeldata.Read(text, answers)
	case orlibrary.DetectFacilities(text, answers):
		name, results[0], err = orlibrary.ReadFacilities(text, answers)
	case orlibrary.Detect(text):
		name = "OR-Library text"
		results, err = orlibrary.Read(text)
	default:
		return readTables([]Part{{Text: text}}, answers)
	}
	if err != nil {
		return nil, err
	}
	return newDocument(name, results, answers)
}
