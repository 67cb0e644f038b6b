package assemble

import (
	"errors"
	"fmt"

	"gaplab/core/format/internal/cell"
)

// tickMatrix returns a block of text as a matrix with names, or nil if its other cells are not all ticks.
func (g *grouping) tickMatrix(p *Piece) *Piece {
	if p.Rows < 2 || p.Columns <= 2 || g.isJob(p.Text(0, 0)) {
		return nil
	}
	matrix := p.Select(Span(1, p.Rows), Span(1, p.Columns))
	for r := range matrix.Rows {
		matrix.RowNames = append(matrix.RowNames, p.Text(r+1, 0))
		for c := range matrix.Columns {
			if _, understood := cell.Tick(matrix.Text(r, c)); !understood {
				return nil
			}
		}
	}
	for c := range matrix.Columns {
		matrix.ColumnNames = append(matrix.ColumnNames, p.Text(0, c+1))
	}
	return matrix
}

// readTicks reads a matrix of jobs against groups, either way round, or of jobs against jobs, whose ticks are pairs.
func (g *grouping) readTicks(p *Piece) error {
	rows, columns := g.allJobs(p.RowNames), g.allJobs(p.ColumnNames)
	if columns == nil {
		p, rows, columns = p.Transposed(), nil, rows
	}
	if columns == nil {
		return fmt.Errorf("%s is a matrix, but neither all its rows nor all its columns are named as jobs", p)
	}
	for r := range p.Rows {
		var group []int
		for c, j := range columns {
			switch ticked, understood := cell.Tick(p.Text(r, c)); {
			case !understood:
				return p.errorAt(r, c, errors.New("is no tick: use 1 or x, and 0 or nothing"))
			case ticked && rows != nil:
				g.addPair(rows[r], j)
			case ticked:
				group = append(group, j)
			}
		}
		if group != nil {
			g.groups = append(g.groups, group)
		}
	}
	return nil
}

// allJobs returns the jobs of the names, or nil unless each is a job's.
func (g *grouping) allJobs(names []string) []int {
	var jobs []int
	for _, name := range names {
		j, err := g.job(name)
		if err != nil || !g.isJob(name) {
			return nil
		}
		jobs = append(jobs, j)
	}
	return jobs
}
