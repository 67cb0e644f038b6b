// Package reading holds what the readers of all formats share: their result, their questions, and how they point at
// the text in a message.
package reading

import (
	"errors"
	"fmt"
	"strings"

	"gaplab/core/gap"
	"gaplab/core/generate"
)

// Version is the version of the instance JSON and of the tables that the project writes.
const Version = 1

// Limits on a file.
const (
	MaxFileSize  = 64 << 20
	MaxInstances = 10_000
)

// ErrTooManyCells refuses a table before it is unpacked.
var ErrTooManyCells = errors.New("the table is past the limit of 4,000,000 cells (agents × jobs × resources)")

// Result is an instance as it was read. It has not been validated.
type Result struct {
	Instance *gap.Instance
	// ObjectiveAssumed means that the file does not say what the objective is.
	ObjectiveAssumed bool
	// Recipe is set if the instance was generated.
	Recipe *generate.Recipe
	Notes  Notes
}

// Notes say what a reader assumed or left aside.
type Notes []string

// Add appends a note.
func (n *Notes) Add(format string, args ...any) { *n = append(*n, fmt.Sprintf(format, args...)) }

// Question is the error for input that can be read in more than one way.
type Question struct {
	Text string
	// Setting is the key of the answer in [Answers], and the name of the command's flag.
	Setting string
	Choices []Choice
}

// Choice is one answer to a question.
type Choice struct{ Value, Label string }

// Error asks the question and names the flag that settles it.
func (q *Question) Error() string {
	var flags []string
	for _, choice := range q.Choices {
		flag := "--" + q.Setting + " " + choice.Value
		if choice.Label != choice.Value {
			flag += " (" + choice.Label + ")"
		}
		flags = append(flags, flag)
	}
	return q.Text + " Say " + strings.Join(flags, " or ")
}

// Answers settle questions, by their Setting.
type Answers map[string]string
