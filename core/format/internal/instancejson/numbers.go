package instancejson

import (
	"errors"
	"math"
	"slices"

	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// missing stands for null among amounts.
const missing gap.Amount = math.MinInt64

// maxNumbers is what the largest instance comes to: costs, demands and flags, and then its lists.
const maxNumbers = 3*gap.MaxCells + 2*gap.MaxJobs + 6*gap.MaxAgents*gap.MaxResources

// numberKind says what may stand in place of a plain number or null.
type numberKind int

const (
	plainNumbers numberKind = iota
	orTriangles
	orBooleans
)

func (c *cursor) amount(what string, kind numberKind) (gap.Amount, error) {
	raw := c.scalar()
	amount, err := gap.ParseAmount(raw)
	switch {
	case err == nil:
	case raw == "null":
		amount = missing
	case raw == "true" && kind == orBooleans:
		amount = gap.One
	case raw == "false" && kind == orBooleans:
		amount = 0
	case errors.Is(err, gap.ErrTooLarge):
		return 0, c.fail("%s in %s %w", reading.Quote(raw), what, err)
	default:
		return 0, c.unexpected("a value of "+what, "a number")
	}
	c.cells++
	if c.cells > maxNumbers {
		return 0, c.fail("%w", reading.ErrTooManyCells)
	}
	c.at += len(raw)
	return amount, nil
}

func (c *cursor) triangle(what string) (t gap.Triangle, err error) {
	const wrongLength = "a fuzzy value of %s has three numbers: [low, mode, high]"
	start := c.at
	count := 0
	err = c.list(what, length{most: math.MaxInt}, func() (err error) {
		if count == len(t) {
			return c.fail(wrongLength, what)
		}
		t[count], err = c.amount(what, plainNumbers)
		count++
		return err
	})
	if err == nil && (count != len(t) || slices.Contains(t[:], missing)) {
		return t, c.failAt(start, wrongLength, what)
	}
	// A triangle fills one cell.
	c.cells -= len(t) - 1
	return t, err
}

// series is a list of amounts, of which some may be triangular. If none is, low and high are nil.
type series struct {
	mode, low, high []gap.Amount
	// single means that it was written as one value, without a list.
	single bool
}

// length returns how many values were listed, which is none for a single value.
func (s *series) length() int {
	if s.single {
		return 0
	}
	return len(s.mode)
}

// spread repeats a single value, and leaves a list as it is.
func (s series) spread(count int) series {
	if !s.single {
		return s
	}
	s.mode = slices.Repeat(s.mode, count)
	if s.low != nil {
		s.low = slices.Repeat(s.low, count)
		s.high = slices.Repeat(s.high, count)
	}
	return s
}

// makeTriangular turns crisp values into flat triangles.
func (s *series) makeTriangular() {
	if s.low == nil {
		s.low = slices.Clone(s.mode)
		s.high = slices.Clone(s.mode)
	}
}

func (s *series) add(t gap.Triangle) {
	s.mode = append(s.mode, t[1])
	if s.low != nil {
		s.low = append(s.low, t[0])
		s.high = append(s.high, t[2])
	}
}

// series reads a list of values, or one value. It makes room for as many as are expected.
func (c *cursor) series(what string, limit length, kind numberKind, expected int) (series, error) {
	s := series{mode: make([]gap.Amount, 0, expected), single: c.peek() != '['}
	read := func() error {
		if kind != orTriangles || c.peek() != '[' {
			amount, err := c.amount(what, kind)
			s.add(gap.Triangle{amount, amount, amount})
			return err
		}
		s.makeTriangular()
		t, err := c.triangle(what)
		s.add(t)
		return err
	}
	var err error
	if s.single {
		err = read()
	} else {
		err = c.list(what, limit, read)
	}
	return s, err
}

// matrix reads rows of equal length.
func (c *cursor) matrix(what string, kind numberKind) ([]series, error) {
	var rows []series
	width := 0
	err := c.list(what, perAgent, func() error {
		if c.peek() != '[' {
			return c.unexpected("each row of "+what, "a list with a value per job")
		}
		start := c.at
		row, err := c.series("a row of "+what, perJob, kind, width)
		if err != nil {
			return err
		}
		if len(rows) > 0 && len(row.mode) != width {
			return c.failAt(start, "row %d of %s has %s, but the rows before it have %d",
				len(rows)+1, what, gap.Count(len(row.mode), "value"), width)
		}
		rows = append(rows, row)
		width = len(row.mode)
		if len(rows)*width > gap.MaxCells {
			return c.fail("%w", reading.ErrTooManyCells)
		}
		return nil
	})
	return rows, err
}
