package format

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// wordScanner walks text that is apart by white space, and skips comments from # on.
type wordScanner struct {
	text      string
	start, at int
}

func (s *wordScanner) next() string {
	text, at := s.text, s.at
	for at < len(text) {
		if text[at] == '#' {
			for at < len(text) && text[at] != '\n' {
				at++
			}
		} else if text[at] <= ' ' {
			at++
		} else if text[at] == 0xc2 && strings.HasPrefix(text[at:], "\u00a0") {
			at += 2
		} else {
			break
		}
	}
	for s.start = at; at < len(text) && text[at] > ' ' && (text[at] != 0xc2 || !strings.HasPrefix(text[at:], "\u00a0")); {
		at++
	}
	s.at = at
	return text[s.start:at]
}

func (s *wordScanner) count() (words int) {
	for s.next() != "" {
		words++
	}
	return words
}

func (s *wordScanner) place() string { return lineAt(s.text, s.start) }

// wordsOf returns how many numbers an instance has, or more than any file if its size is absurd.
func wordsOf(agents, jobs int) int {
	if agents < 1 || jobs < 1 || agents > 1<<30 || jobs > 1<<30 {
		return MaxFileSize
	}
	return 2 + 2*agents*jobs + agents
}

// opening returns the first two numbers, and how many words the first lines have.
func opening(text string) (first, second int, perLine [3]int) {
	s := wordScanner{text: text[:min(len(text), 1<<20)]}
	for line, count, end := -1, 0, 0; ; count++ {
		word := s.next()
		if line < 0 || strings.Contains(text[end:s.start], "\n") {
			line++
		}
		if end = s.at; word == "" || line == len(perLine) {
			return first, second, perLine
		}
		perLine[line]++
		if count < 2 {
			number, err := strconv.Atoi(word)
			if err != nil && !errors.Is(err, strconv.ErrRange) {
				return 0, 0, [3]int{}
			}
			first, second = second, number
		}
	}
}

// isORLibrary tells the format from a bare table of numbers: its first line holds only sizes, or else the count of numbers fits.
func isORLibrary(text string) bool {
	first, second, perLine := opening(text)
	if perLine[0] == 0 {
		return false
	}
	if perLine[0] == 1 && perLine[1] != 1 || perLine[0] == 2 && (perLine[1] != 2 || perLine[2] != 2) {
		return true
	}
	total := (&wordScanner{text: text}).count()
	return total == wordsOf(first, second) || holdsSeveral(text, total) || perLine[1] == 0 || perLine[0] == 1
}

// holdsSeveral reports whether the numbers are exactly a count and that many instances.
func holdsSeveral(text string, total int) bool {
	s := wordScanner{text: text}
	count, _ := strconv.Atoi(s.next())
	for total--; count > 0 && total > 0; count-- {
		agents, _ := strconv.Atoi(s.next())
		jobs, _ := strconv.Atoi(s.next())
		words := wordsOf(agents, jobs)
		if total -= words; total < 0 {
			return false
		}
		for range words - 2 {
			s.next()
		}
	}
	return count == 0 && total == 0
}

func readORLibrary(text string) ([]*Entry, error) {
	first, second, perLine := opening(text)
	s, total, count := &wordScanner{text: text}, (&wordScanner{text: text}).count(), 1
	several := total != wordsOf(first, second) || perLine[0] == 1 && perLine[1] == 2
	if several = several && (perLine[0] == 1 && perLine[1] == 2 || holdsSeveral(text, total)); several {
		if count, _ = strconv.Atoi(s.next()); count < 1 || count > 10_000 {
			return nil, fmt.Errorf("%s: the count of instances must lie between 1 and the limit of 10,000", s.place())
		}
	}
	var entries []*Entry
	for number := 1; number <= count; number++ {
		in, err := s.readInstance()
		if err != nil && several {
			return nil, fmt.Errorf("instance %d of %d: %w", number, count, err)
		} else if err != nil {
			return nil, err
		}
		entries = append(entries, &Entry{Instance: in, ObjectiveAssumed: true})
	}
	if word := s.next(); word != "" {
		return nil, fmt.Errorf("%s: %s comes after the last capacity: the sizes at the top leave no room for it", s.place(), reading.Quote(word))
	}
	return entries, nil
}

func (s *wordScanner) readInstance() (*gap.Instance, error) {
	var size [2]int
	for at, what := range []string{"agents", "jobs"} {
		word := s.next()
		var err error
		if size[at], err = strconv.Atoi(word); word == "" {
			return nil, fmt.Errorf("%s: the text ends before the number of %s", s.place(), what)
		} else if err != nil && !errors.Is(err, strconv.ErrRange) {
			return nil, fmt.Errorf("%s: %s is not a number of %s", s.place(), reading.Quote(word), what)
		}
		size[at] = min(size[at], 1e12)
	}
	agents, jobs := size[0], size[1]
	if err := gap.CheckSize(agents, jobs, 1); err != nil {
		return nil, fmt.Errorf("%s: %w", s.place(), err)
	}
	in := gap.New(agents, jobs)
	in.Cost = gap.NewMatrix(agents, jobs)
	in.Resources = []gap.Resource{{Demand: gap.NewMatrix(agents, jobs), Capacity: make([]gap.Amount, agents)}}
	for at, matrix := range []gap.Matrix{in.Cost, in.Resources[0].Demand, {in.Resources[0].Capacity}} {
		for i, row := range matrix {
			if j, err := s.readRow(row); err != nil {
				what := fmt.Sprintf("the %s of agent %d for job %d", []string{"cost", "demand", ""}[at], i+1, j+1)
				if at == 2 {
					what = fmt.Sprintf("the capacity of agent %d", j+1)
				}
				return nil, fmt.Errorf("%s: %w where %s should be (%d agents and %d jobs take %d numbers)", s.place(), err, what, agents, jobs, wordsOf(agents, jobs)-2)
			}
		}
	}
	return in, nil
}

func (s *wordScanner) readRow(row []gap.Amount) (at int, err error) {
	for at := range row {
		end := s.at
		word := s.next()
		if word == "" {
			s.start = end
			return at, errors.New("the text ends")
		}
		if row[at], err = gap.ParseAmount(word); err != nil {
			return at, fmt.Errorf("%s %w,", reading.Quote(word), err)
		}
	}
	return 0, nil
}

func writeORLibrary(in *gap.Instance) ([]byte, []string, error) {
	var lacks []string
	for at, has := range []bool{
		len(in.Resources) != 1, in.Cost == nil, in.ForbiddenPairs() > 0, in.Pinned != nil, in.MaxJobs != nil, in.UnassignedCost != nil, in.Fuzzy != nil,
	} {
		if has {
			lacks = append(lacks, []string{gap.Count(len(in.Resources), "resource"), "loads without costs", "forbidden pairs", "pins", "job limits", "optional jobs", "fuzzy numbers"}[at])
		}
	}
	if lacks != nil {
		return nil, nil, fmt.Errorf("OR-Library text cannot hold %s: use JSON or CSV", strings.Join(lacks, ", "))
	}
	out := fmt.Appendf(nil, "%d %d\n", len(in.Agents), len(in.Jobs))
	for _, matrix := range []gap.Matrix{in.Cost, in.Resources[0].Demand, {in.Resources[0].Capacity}} {
		for _, row := range matrix {
			for _, amount := range row {
				out = append(amount.Append(out), ' ')
			}
			out[len(out)-1] = '\n'
		}
	}
	return out, []string{"OR-Library text holds no names, and not the objective (" + in.Objective.Describe() + ")."}, nil
}
