package assemble

import (
	"errors"
	"slices"

	"gaplab/core/format/internal/heading"
)

// labelWords head a column of labels.
const labelWords = "group label together apart"

// readBlock reads rows of text that have a rule of groups for their title, or in front of each.
// A row holds a group's jobs, perhaps after its name, or one job and its label.
func (g *grouping) readBlock(p *Piece) error {
	if p.List {
		return g.readRows(p)
	}
	if matrix := g.tickMatrix(p); matrix != nil {
		return g.readTicks(matrix)
	}
	hasHeader := p.Rows > 1 && g.isHeader(p)
	saysLabels := hasHeader && heading.SharesNoun(p.Text(0, 1), labelWords)
	if hasHeader {
		p = p.Select(Span(1, p.Rows), Span(0, p.Columns))
	}
	first := g.countJobs(p.Select(Span(0, p.Rows), Span(0, 1)))
	rest := g.countJobs(p.Select(Span(0, p.Rows), Span(1, p.Columns)))
	switch {
	case p.Columns == 1 && first == p.Rows && g.isJob(p.Text(0, 0)):
		return g.readRows(p.Transposed())
	case p.Columns == 2 && (saysLabels || first == p.Rows && rest == 0 && (hasHeader || p.Rows > 1)):
		return g.readLabels(p)
	case first == 0 && rest > 0 && (hasHeader || p.Rows > 1):
		return g.readNamedRows(p)
	}
	return g.readRows(p)
}

// isHeader reports whether the first row names no job, and has a word that headers have.
func (g *grouping) isHeader(p *Piece) bool {
	corner := p.Text(0, 0)
	return g.countJobs(p.Select(Span(0, 1), Span(0, p.Columns))) == 0 &&
		(heading.Interpret(corner).Axis == heading.Jobs ||
			heading.SharesNoun(corner+" "+p.Text(0, 1), labelWords+" first member pair"))
}

// countJobs counts the cells that name a job.
func (g *grouping) countJobs(p *Piece) int {
	count := 0
	for r := range p.Rows {
		for c := range p.Columns {
			if text := p.Text(r, c); text != "" && slices.ContainsFunc(g.items(text), g.isJob) {
				count++
			}
		}
	}
	return count
}

// members returns the jobs of a row, from a column on.
func (g *grouping) members(p *Piece, r, from int) ([]int, error) {
	var group []int
	listed := map[int]bool{}
	for c := from; c < p.Columns; c++ {
		if p.Text(r, c) == "" {
			continue
		}
		jobs, err := g.jobsIn(p.Text(r, c))
		for _, j := range jobs {
			if listed[j] {
				err = errors.New("is in its group twice")
			}
			listed[j] = true
		}
		if err != nil {
			return nil, p.errorAt(r, c, err)
		}
		group = append(group, jobs...)
	}
	return group, nil
}

func (g *grouping) readRows(p *Piece) error {
	for r := range p.Rows {
		group, err := g.members(p, r, 0)
		if err != nil {
			return err
		}
		if group != nil {
			g.groups = append(g.groups, group)
		}
	}
	return nil
}

// readNamedRows joins the rows that begin with the same name.
func (g *grouping) readNamedRows(p *Piece) error {
	var found labelled
	for r := range p.Rows {
		jobs, err := g.members(p, r, 1)
		if err != nil {
			return err
		}
		if p.Text(r, 0) == "" {
			return p.errorAt(r, 1, errors.New("is in a row without the name of its group"))
		}
		found.add(p.Text(r, 0), jobs...)
	}
	g.groups = append(g.groups, found.jobs...)
	return nil
}

// readLabels reads rows of a job and its labels. A job may have several rows.
func (g *grouping) readLabels(p *Piece) error {
	var found labelled
	for r := range p.Rows {
		j, err := g.job(p.Text(r, 0))
		if err != nil {
			return p.errorAt(r, 0, err)
		}
		for _, label := range g.items(p.Text(r, 1)) {
			found.add(label, j)
		}
	}
	g.addLabelled(p, found)
	return nil
}
