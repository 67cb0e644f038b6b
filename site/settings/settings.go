// Package settings holds the choice of algorithm, its parameters and its limits, as they were typed.
package settings

import (
	"cmp"
	"maps"

	"gaplab/core/solve"
	"gaplab/site/library"
	"gaplab/site/link"
	"gaplab/site/platform"
	"gaplab/site/request"
	"gaplab/site/ui/form"
)

const (
	// DefaultAlgorithm is chosen when the page first opens.
	DefaultAlgorithm = "auto"
	// WorkersPerCore bounds the workers that can be asked for.
	WorkersPerCore = 4
	// storagePart names the form in the library's record of what is open.
	storagePart = "settings"
)

// Form is the algorithm's form.
type Form struct {
	workers  platform.Workers
	library  *library.Library
	values   link.Settings
	unsaved  bool
	revision int
	onChange func()
}

// New returns the form as the tab last had it. onChange follows every change.
func New(workers platform.Workers, saved *library.Library, onChange func()) *Form {
	f := &Form{workers: workers, library: saved, onChange: onChange}
	if !saved.Recall(storagePart, &f.values) {
		f.values = link.Settings{Algorithm: DefaultAlgorithm}
	}
	return f
}

// Get returns a copy of the settings.
func (f *Form) Get() link.Settings {
	values := f.values
	values.Parameters = maps.Clone(values.Parameters)
	return values
}

// Set replaces the settings.
func (f *Form) Set(values link.Settings) {
	f.values = values
	f.values.Parameters = maps.Clone(values.Parameters)
	f.changed()
}

// Revision counts the changes, so that what follows from the settings can tell when it is out of date.
func (f *Form) Revision() int { return f.revision }

func (f *Form) changed() {
	f.revision++
	f.unsaved = true
	f.onChange()
}

// Save has the library remember the settings, if they have changed.
func (f *Form) Save() {
	if f.unsaved {
		f.unsaved = false
		f.library.Remember(storagePart, f.values)
	}
}

// Algorithm returns the chosen algorithm.
func (f *Form) Algorithm() *solve.Algorithm { return form.Algorithm(f.values.Algorithm) }

// Choose turns to an algorithm, with its own defaults.
func (f *Form) Choose(id string) {
	f.values.Algorithm = id
	f.values.Parameters = nil
	f.changed()
}

// Options reads the form as a request.
func (f *Form) Options() (request.Options, error) {
	seed, errSeed := form.WholeNumber("the seed", f.values.Seed, 1, 0)
	iterations, errIterations := form.WholeNumber("the number of iterations", f.values.Iterations, 0, 1)
	workers, errWorkers := form.WholeNumber("the number of workers", f.values.Workers, 0, 1)
	seconds, errSeconds := form.PositiveNumber("the time limit", f.values.Seconds)
	options := request.Options{
		Algorithm:  cmp.Or(f.values.Algorithm, DefaultAlgorithm),
		Parameters: maps.Clone(f.values.Parameters),
		Seed:       uint64(seed),
		Seconds:    seconds.Float(),
		Iterations: int64(iterations),
		Workers:    min(workers, WorkersPerCore*f.workers.Cores()),
	}
	return options, cmp.Or(errSeed, errIterations, errWorkers, errSeconds)
}
