// Package orlibrary reads and writes the text of the public benchmarks: the numbers m of agents and n of jobs,
// m × n costs, m × n demands and m capacities. A file of several instances starts with their count.
//
// It also reads facility location files, which begin alike: see [ReadFacilities].
package orlibrary

import (
	"errors"
	"fmt"

	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// sizeWords counts the numbers before an instance's costs.
const sizeWords = 2

// Read reads every instance of a text.
func Read(text string) ([]*reading.Result, error) {
	s := &scanner{text: text}
	several := startsWithCount(text)
	count := 1
	if several {
		count, _ = parseSize(s.next())
		if count < 1 || count > reading.MaxInstances {
			return nil, fmt.Errorf("%s: the count of instances must lie between 1 and the limit of 10,000", s.place())
		}
	}
	var results []*reading.Result
	for number := 1; number <= count; number++ {
		in, err := s.readInstance()
		if err != nil {
			if several {
				err = fmt.Errorf("instance %d of %d: %w", number, count, err)
			}
			return nil, err
		}
		results = append(results, &reading.Result{Instance: in, ObjectiveAssumed: true})
	}
	if word := s.next(); word != "" {
		return nil, fmt.Errorf("%s: %s comes after the last capacity: the sizes at the top leave no room for it",
			s.place(), reading.Quote(word))
	}
	return results, nil
}

func (s *scanner) readInstance() (*gap.Instance, error) {
	agents, err := s.readSize("agents")
	if err != nil {
		return nil, err
	}
	jobs, err := s.readSize("jobs")
	if err != nil {
		return nil, err
	}
	if err := gap.CheckSize(agents, jobs, 1); err != nil {
		return nil, fmt.Errorf("%s: %w", s.place(), err)
	}
	in := gap.New(agents, jobs)
	in.Cost = gap.NewMatrix(agents, jobs)
	in.Resources = []gap.Resource{{Demand: gap.NewMatrix(agents, jobs), Capacity: make([]gap.Amount, agents)}}
	if err := s.readNumbers(in); err != nil {
		return nil, fmt.Errorf("%s: %w (%d agents and %d jobs take %d numbers)",
			s.place(), err, agents, jobs, instanceWords(agents, jobs)-sizeWords)
	}
	return in, nil
}

func (s *scanner) readSize(what string) (int, error) {
	word := s.next()
	size, ok := parseSize(word)
	switch {
	case word == "":
		return 0, fmt.Errorf("%s: the text ends before the number of %s", s.place(), what)
	case !ok:
		return 0, fmt.Errorf("%s: %s is not a number of %s", s.place(), reading.Quote(word), what)
	}
	// The refusal prints the size as an amount.
	return min(size, int(gap.MaxAmount/gap.One)), nil
}

func (s *scanner) readNumbers(in *gap.Instance) error {
	resource := in.Resources[0]
	if err := s.readMatrix(in.Cost, "cost"); err != nil {
		return err
	}
	if err := s.readMatrix(resource.Demand, "demand"); err != nil {
		return err
	}
	if i, err := s.readRow(resource.Capacity); err != nil {
		return fmt.Errorf("%w where the capacity of agent %d should be", err, i+1)
	}
	return nil
}

func (s *scanner) readMatrix(matrix gap.Matrix, what string) error {
	for i, row := range matrix {
		if j, err := s.readRow(row); err != nil {
			return fmt.Errorf("%w where the %s of agent %d for job %d should be", err, what, i+1, j+1)
		}
	}
	return nil
}

// readRow fills a row, or returns where in it that failed.
func (s *scanner) readRow(row []gap.Amount) (int, error) {
	for at := range row {
		previousEnd := s.end
		word := s.next()
		if word == "" {
			s.start = previousEnd
			return at, errors.New("the text ends")
		}
		amount, err := gap.ParseAmount(word)
		if err != nil {
			return at, fmt.Errorf("%s %w,", reading.Quote(word), err)
		}
		row[at] = amount
	}
	return 0, nil
}
