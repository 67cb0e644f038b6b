package assemble

import (
	"cmp"
	"fmt"
	"slices"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/mapping"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// absent is the place of an agent or job that a piece does not list.
const absent = -1

// sharedNames counts the names that are among the others.
func sharedNames(names, others []string) int {
	known := make(map[string]bool, len(others))
	for _, name := range others {
		known[cell.Fold(name)] = true
	}
	count := 0
	for _, name := range names {
		if name != "" && known[cell.Fold(name)] {
			count++
		}
	}
	return count
}

// members are the main table's agents or jobs.
type members struct {
	noun  string
	count int
	names []string
	// optional means that a piece need not list them all.
	optional bool
}

func (a *assembler) agents() members {
	return members{noun: "agent", count: a.main.Rows, names: a.main.RowNames}
}

func (a *assembler) jobs() members {
	return members{noun: "job", count: a.main.Columns, names: a.main.ColumnNames}
}

// placesIn returns where each member stands among a piece's count rows or columns: by name if both have names.
func (m members) placesIn(p *Piece, names []string, count int) ([]int, error) {
	bothNamed := names != nil && m.names != nil
	if bothNamed && !slices.Equal(names, m.names) {
		return m.placesByName(p, names)
	}
	oneForAll := count == 1 && p.List && !bothNamed
	if count != m.count && !oneForAll {
		return nil, fmt.Errorf("%s has values for %s, but there are %d", p, gap.Count(count, m.noun), m.count)
	}
	places := make([]int, m.count)
	for at := range places {
		places[at] = min(at, count-1)
	}
	return places, nil
}

func (m members) placesByName(p *Piece, names []string) ([]int, error) {
	unused := make(map[string]int, len(names))
	for at, name := range names {
		if _, twice := unused[cell.Fold(name)]; twice {
			return nil, fmt.Errorf("%s names the %s %s twice", p, m.noun, reading.Quote(name))
		}
		unused[cell.Fold(name)] = at
	}
	places := slices.Repeat([]int{absent}, m.count)
	lacking := ""
	for at, name := range m.names {
		key := cell.Fold(name)
		if place, found := unused[key]; found {
			places[at] = place
			delete(unused, key)
		} else if !m.optional {
			lacking = cmp.Or(lacking, reading.Quote(name))
		}
	}
	for _, name := range names {
		if _, left := unused[cell.Fold(name)]; !left {
			continue
		}
		err := fmt.Errorf("%s names the %s %s, which the first table does not have", p, m.noun, reading.Quote(name))
		if lacking != "" {
			err = fmt.Errorf("%w, and lacks %s", err, lacking)
		}
		return nil, err
	}
	if lacking != "" {
		return nil, fmt.Errorf("%s lacks the %s %s", p, m.noun, lacking)
	}
	return places, nil
}

// hasRowPerJob reports whether a piece runs across the main table: by its shape, its names, or the document's habit.
func (a *assembler) hasRowPerJob(p *Piece) bool {
	main := a.main
	fits, fitsTransposed := p.hasShapeOf(main)
	switch {
	case p == main:
		return false
	case p.List:
		return true
	case fits != fitsTransposed && !p.Partial:
		return fitsTransposed
	case p.fixedAxis() != heading.NoAxis:
		return p.fixedAxis() == heading.Jobs
	case p.RowKey != nil && p.ColumnKey != nil && p.RowAxis != heading.NoAxis && p.RowAxis == main.RowAxis:
		// A row per pair says in its titles which is which.
		return p.RowAxis == heading.Jobs
	}
	straight := sharedNames(p.RowNames, main.RowNames) + sharedNames(p.ColumnNames, main.ColumnNames)
	crossed := sharedNames(p.RowNames, main.ColumnNames) + sharedNames(p.ColumnNames, main.RowNames)
	return crossed > straight || crossed == straight && a.transposed
}

// eachPair visits a matrix, or a list by job, in the main table's order.
func (a *assembler) eachPair(p *Piece, visit func(i, j int, text string) error) error {
	if a.hasRowPerJob(p) {
		p = p.Transposed()
	}
	rowNames := p.RowNames
	if p.List {
		rowNames = nil
	} else {
		p.RowKey.Propose(mapping.Agent)
	}
	p.ColumnKey.Propose(mapping.Job)
	agents, jobs := a.agents(), a.jobs()
	agents.optional, jobs.optional = p.Partial, p.Partial
	rows, err := agents.placesIn(p, rowNames, p.Rows)
	if err != nil {
		return err
	}
	columns, err := jobs.placesIn(p, p.ColumnNames, p.Columns)
	if err != nil {
		return err
	}
	for i, r := range rows {
		for j, c := range columns {
			if r == absent || c == absent {
				continue
			}
			if err := visit(i, j, p.Text(r, c)); err != nil {
				return p.errorAt(r, c, err)
			}
		}
	}
	return nil
}

// eachOf visits a list by agent or by job. A list by job may leave jobs out.
func (a *assembler) eachOf(p *Piece, along heading.Axis, visit func(at int, text string) error) error {
	p.RowKey.Propose(mapping.Naming(along))
	listed := a.agents()
	if along == heading.Jobs {
		listed = a.jobs()
		listed.optional = true
	}
	places, err := listed.placesIn(p, p.RowNames, p.Rows)
	if err != nil {
		return err
	}
	for at, r := range places {
		if r == absent {
			continue
		}
		if err := visit(at, p.Text(r, 0)); err != nil {
			return p.errorAt(r, 0, err)
		}
	}
	return nil
}
