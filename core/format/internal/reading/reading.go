// Package reading holds what the readers of all formats share: their result, their questions, and how they point at
// the text in a message.
package reading

import (
	"errors"
	"fmt"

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
	// Doubts are questions that the reader has answered by a guess. The first choice of each is that guess.
	Doubts []*Question
	// Ranked means that the costs come from ranks.
	Ranked bool
	// AgentNoun and JobNoun are what the file calls them, in English and in the singular, if that is known.
	AgentNoun, JobNoun string
}

// Notes say what a reader assumed or left aside.
type Notes []string

// Add appends a note.
func (n *Notes) Add(format string, args ...any) { *n = append(*n, fmt.Sprintf(format, args...)) }
