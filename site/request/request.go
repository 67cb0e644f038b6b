// Package request is what a worker is asked to do: the options of the JavaScript module, and how they are carried out.
package request

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"strings"
	"time"

	"gaplab/core/experiment"
	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/core/tradeoff"
)

// maxSeconds, a year, keeps a time limit from overflowing a time.Duration.
const maxSeconds = 365 * 24 * 3600

// Options are those of solve() and tradeoff() in gaplab.js.
type Options struct {
	Algorithm  string            `json:"algorithm,omitempty"`
	Seed       uint64            `json:"seed"`
	Seconds    float64           `json:"seconds,omitempty"`
	Iterations int64             `json:"iterations,omitempty"`
	Workers    int               `json:"workers,omitempty"`
	Parameters map[string]string `json:"parameters,omitempty"`
	Objective  string            `json:"objective,omitempty"`
	Instance   int               `json:"instance,omitempty"`
	Answers    format.Answers    `json:"answers,omitempty"`
	Start      gap.Assignment    `json:"start,omitempty"`
	Record     bool              `json:"record,omitempty"`
	Window     *solve.Window     `json:"window,omitempty"`
	// By says what a curve's loads are measured by.
	By string `json:"by,omitempty"`
	// Notices asks for what the reader assumed or left aside.
	Notices bool `json:"notices,omitempty"`
	// Brief asks for only what a study needs of the result.
	Brief bool `json:"brief,omitempty"`
}

// Parse reads options from JSON. The seed is 1 unless they say otherwise.
func Parse(text string) (Options, error) {
	options := Options{Seed: 1, Instance: 1}
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.DisallowUnknownFields()
	err := decoder.Decode(&options)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return options, fmt.Errorf("the option %s cannot be the %s", wrong.Field, wrong.Value)
	}
	if err != nil {
		return options, fmt.Errorf("in the options: %s", strings.TrimPrefix(err.Error(), "json: "))
	}
	if options.Instance == 0 {
		return options, errors.New("the option instance counts from 1")
	}
	return options, nil
}

// Runner carries out requests. It keeps the last file it read, since studies ask for the same one many times.
type Runner struct {
	text     string
	answers  format.Answers
	document *format.Document
}

// Read returns the instance that a request is about.
func (r *Runner) Read(text string, options Options) (*gap.Instance, error) {
	entry, err := r.Entry(text, options)
	if err != nil {
		return nil, err
	}
	return entry.Instance, nil
}

// Entry is Read with what else is known of the instance.
func (r *Runner) Entry(text string, options Options) (*format.Entry, error) {
	answers := format.Answers{}
	maps.Copy(answers, options.Answers)
	if options.Objective != "" {
		answers["objective"] = options.Objective
	}
	if r.document == nil || text != r.text || !maps.Equal(answers, r.answers) {
		// The last document may be large, so it is dropped before the next is read.
		r.document = nil
		document, err := format.ReadText(text, answers)
		if err != nil {
			return nil, err
		}
		*r = Runner{text: text, answers: answers, document: document}
	}
	return r.document.Pick(cmp.Or(options.Instance, 1))
}

// Run solves with one worker, which may be a member of a team.
func (o Options) Run(
	ctx context.Context, in *gap.Instance, team *solve.Team, progress func(*solve.Result),
) (*solve.Result, error) {
	if o.By != "" {
		return nil, errors.New("the option by is for tradeoff, not for solve")
	}
	result, err := solve.Solve(ctx, in, solve.Options{
		Algorithm:  o.Algorithm,
		Seed:       o.Seed,
		TimeLimit:  o.timeLimit(),
		Iterations: o.Iterations,
		Workers:    o.Workers,
		Parameters: o.Parameters,
		Start:      o.Start,
		Record:     o.Record,
		Window:     o.Window,
		Team:       team,
		OnProgress: progress,
	})
	if err == nil && o.Brief {
		// The page checks the assignment before it drops that too.
		slim := experiment.Slim(result)
		slim.Assignment, slim.Teams = result.Assignment, result.Teams
		result = slim
	}
	return result, err
}

// Tradeoff finds the curve of cost against fairness with one worker. It calls pause often, if that is not nil.
func (o Options) Tradeoff(
	ctx context.Context, in *gap.Instance, pause func(), progress func(*tradeoff.Curve),
) (*tradeoff.Curve, error) {
	if o.Start != nil || o.Record {
		return nil, errors.New("the options start and record are for solve, not for tradeoff")
	}
	if o.Window != nil {
		return nil, errors.New("the option window is for solve, not for tradeoff")
	}
	return tradeoff.Find(ctx, in, tradeoff.Options{
		By:         o.By,
		Algorithm:  o.Algorithm,
		Parameters: o.Parameters,
		Seed:       o.Seed,
		Workers:    1,
		TimeLimit:  o.timeLimit(),
		Iterations: o.Iterations,
		OnProgress: progress,
		Pause:      pause,
	})
}

func (o Options) timeLimit() time.Duration {
	limit := time.Duration(min(o.Seconds, maxSeconds) * float64(time.Second))
	if o.Seconds > 0 {
		// A tiny limit must not round to 0, which means none.
		return max(limit, time.Nanosecond)
	}
	return limit
}
