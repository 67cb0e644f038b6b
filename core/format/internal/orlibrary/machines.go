package orlibrary

import (
	"fmt"

	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// The benchmarks for unrelated parallel machines begin with the numbers of jobs and of machines, and up to two more.
// Each job then has a pair of numbers for each machine: the machine's index and the time that the job takes on it.

// mostExtraWords is how many numbers may stand between the sizes and the first pair.
const mostExtraWords = 2

// machineFile is the outline of such a text.
type machineFile struct {
	jobs, machines int
	// skipped counts the words before the first pair, and first is the first machine's index.
	skipped, first int
}

// outlineMachines reports whether the count of numbers and the first job's indices are those of the layout.
func outlineMachines(text string) (machineFile, bool) {
	o := readOpening(text)
	f := machineFile{jobs: o.first, machines: o.second}
	if f.jobs < 1 || f.machines < 2 || f.jobs > reading.MaxFileSize || f.machines > reading.MaxFileSize {
		return f, false
	}
	for f.skipped = sizeWords; f.skipped <= sizeWords+mostExtraWords; f.skipped++ {
		if f.beginsWithPairs(text) {
			total := countWords(text)
			if total == f.skipped+2*f.jobs*f.machines && total != instanceWords(f.jobs, f.machines) {
				return f, true
			}
		}
	}
	return f, false
}

// beginsWithPairs reports whether the first job's indices count up from 0 or 1, and notes which.
func (f *machineFile) beginsWithPairs(text string) bool {
	s := f.scanner(text)
	for i := range f.machines {
		index, ok := parseSize(s.next())
		if i == 0 {
			f.first = index
		}
		if !ok || index != f.first+i || f.first < 0 || f.first > 1 || s.next() == "" {
			return false
		}
	}
	return true
}

// scanner returns one that stands before the first pair.
func (f *machineFile) scanner(text string) *scanner {
	s := &scanner{text: text}
	for range f.skipped {
		s.next()
	}
	return s
}

// DetectMachines reports whether a text gives processing times as pairs of machine and time.
func DetectMachines(text string) bool {
	_, found := outlineMachines(text)
	return found
}

// ReadMachines reads such a text. The objective is the makespan, which is the largest load.
func ReadMachines(text string) (*reading.Result, error) {
	f, _ := outlineMachines(text)
	if err := gap.CheckSize(f.machines, f.jobs, 1); err != nil {
		return nil, err
	}
	in := gap.New(f.machines, f.jobs)
	in.Objective = gap.MinMaxLoad
	in.Cost = gap.NewMatrix(f.machines, f.jobs)
	s := f.scanner(text)
	// listedFor holds the last job, counted from 1, that had each machine.
	listedFor := make([]int, f.machines)
	for j := range f.jobs {
		for range f.machines {
			word := s.next()
			index, ok := parseSize(word)
			i := index - f.first
			if !ok || i < 0 || i >= f.machines || listedFor[i] == j+1 {
				return nil, fmt.Errorf("%s: %s is not a further machine of job %d", s.place(), reading.Quote(word), j+1)
			}
			listedFor[i] = j + 1
			if _, err := s.readRow(in.Cost[i][j : j+1]); err != nil {
				return nil, fmt.Errorf("%s: %w where the time of job %d on machine %d should be",
					s.place(), err, j+1, index)
			}
		}
	}
	return &reading.Result{Instance: in, AgentNoun: "machine"}, nil
}
