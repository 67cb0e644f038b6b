package link

import (
	"maps"

	"gaplab/core/experiment"
	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/core/generate"
)

// Work is everything that a link or a reload brings back. Fields may be added, but never change their meaning.
// Numbers that people type are kept as typed.
type Work struct {
	Source   Source   `json:"source"`
	Settings Settings `json:"settings"`
	// Plan, if set, is shown at once.
	Plan *Plan `json:"plan,omitempty"`
	// Repeat, if set, says how to get the shared result again.
	Repeat *Repeat `json:"repeat,omitempty"`
	// SeveralWorkers means that the shared result came from a run that cannot be repeated.
	SeveralWorkers bool `json:"severalWorkers,omitempty"`
	// Revisions are those that the algorithms of Settings and Study had when the link was made.
	Revisions Revisions `json:"revisions,omitempty"`
	// View is CompareView or LearnView, or empty for Solve. Lesson is the id of the open lesson.
	View   string `json:"view,omitempty"`
	Lesson string `json:"lesson,omitempty"`
	Study  *Study `json:"study,omitempty"`
}

// The page's views, as the address and a link name them. A link leaves SolveView out.
const (
	SolveView   = "solve"
	CompareView = "compare"
	LearnView   = "learn"
)

// Source is an instance as text or as a recipe, with the choices that settle how to read it.
type Source struct {
	Text    string           `json:"text,omitempty"`
	Recipe  *generate.Recipe `json:"recipe,omitempty"`
	Answers format.Answers   `json:"answers,omitempty"`
	// Number picks one of several instances, counted from 1.
	Number int `json:"number,omitempty"`
	// Edited means that Text is a snapshot of an instance that was edited as a table, and is shown as tables.
	Edited bool `json:"edited,omitempty"`
	// Own marks the user's own data in version 1 of browser storage. Nothing else sets it.
	Own bool `json:"own,omitempty"`
}

// IsEmpty reports whether the source has neither text nor a recipe.
func (s Source) IsEmpty() bool { return s.Text == "" && s.Recipe == nil }

// File returns the text that a reader takes, along with the Answers.
func (s Source) File() string {
	if s.Recipe != nil {
		return format.RecipeJSON(*s.Recipe)
	}
	return s.Text
}

// Equal reports whether two sources are the same instance, written the same way.
func (s Source) Equal(other Source) bool {
	sameChoices := maps.Equal(s.Answers, other.Answers) && max(1, s.Number) == max(1, other.Number)
	return sameChoices && s.Edited == other.Edited && s.File() == other.File()
}

// Settings is the algorithm's form.
type Settings struct {
	Algorithm  string            `json:"algorithm"`
	Parameters map[string]string `json:"parameters,omitempty"`
	Seed       string            `json:"seed,omitempty"`
	Seconds    string            `json:"seconds,omitempty"`
	Iterations string            `json:"iterations,omitempty"`
	Workers    string            `json:"workers,omitempty"`
}

// Repeat is the work that a run of one worker did.
type Repeat struct {
	// Iterations is 0 for a run that ended by its method's own rule.
	Iterations int64          `json:"iterations,omitempty"`
	Start      gap.Assignment `json:"start,omitempty"`
}

// Study is the form of a comparison or a tuning.
type Study struct {
	// Tune chooses Base and Factors over Variants.
	Tune     bool                `json:"tune,omitempty"`
	Variants []string            `json:"variants,omitempty"`
	Base     string              `json:"base,omitempty"`
	Factors  []experiment.Factor `json:"factors,omitempty"`
	// On is "current", "files", "family" or "paper".
	On     string `json:"on"`
	Files  []File `json:"files,omitempty"`
	Family Family `json:"family"`
	Count  string `json:"count,omitempty"`
	Paper  string `json:"paper,omitempty"`
	Seeds  string `json:"seeds"`
	// Budget is "rule", "time" or "iterations".
	Budget     string `json:"budget"`
	Seconds    string `json:"seconds,omitempty"`
	Iterations string `json:"iterations,omitempty"`
}

// Family is the generator's form: a recipe's fields by their JSON names.
type Family map[string]string

// File is a dropped file's text.
type File struct {
	Name string `json:"name"`
	Text string `json:"text"`
}
