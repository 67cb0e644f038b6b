// Package lessons holds six short lessons. A test holds each one's finding to what its experiment gives.
package lessons

import (
	"gaplab/core/format"
	"gaplab/site/request"
)

// Lesson is some paragraphs, an experiment and a question.
type Lesson struct {
	ID, Title  string
	Paragraphs []string
	// Setup introduces the experiment, which runs the Trials on the instance in Text. Finding says what it shows.
	Setup, Text, Finding string
	Trials               []Trial
	// Charted adds the convergence of the trials.
	Charted bool
	// Curve, if set, adds the curve of cost against fairness by the first resource, and says what it shows.
	Curve    string
	Question string
	Choices  []Choice

	columns []column
}

// Trial is one run of an experiment.
type Trial struct {
	Label, Algorithm string
	Answers          format.Answers
}

// Choice is an answer to a lesson's question, and what to say to whoever picks it.
type Choice struct {
	Text, Reply string
	Right       bool
}

// Options returns the trial's request. Every trial ends by its own rule, so it gives the same result everywhere.
func (t Trial) Options() request.Options {
	return request.Options{Algorithm: t.Algorithm, Seed: 1, Workers: 1, Answers: t.Answers}
}
