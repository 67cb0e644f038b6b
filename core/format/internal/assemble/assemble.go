// Package assemble makes an instance of the matrices and lists that a reader has found in a file.
//
// It chooses the main table, which gives the agents and jobs, and finds which way round that is. It then settles the
// role of every other piece, and matches its rows and columns to the main table's by name.
package assemble

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// ErrNoTable means that the text has no rows of numbers at all.
var ErrNoTable = errors.New("no table of numbers was found")

// Document is what a reader knows beside the pieces.
type Document struct {
	Answers reading.Answers
	Numbers cell.Numbers
	Notes   reading.Notes

	// Name, Objective, Fuzzy and RowsAre are what the file states, if it does.
	Name      string
	Objective gap.Objective
	Fuzzy     *gap.Fuzzy
	RowsAre   string
	// HasVersion means that the file states its version, as those that the project writes do.
	HasVersion bool
	// GroupBlocks hold rows of jobs that stay together or apart.
	GroupBlocks []*Piece
	// Strays are rows of text with nothing under them, as their ColumnNames.
	Strays []*Piece
}

// assembler gives each piece its place in an instance.
type assembler struct {
	*Document
	in *gap.Instance
	// main is the table that gives the agents and jobs their order, with a row per agent once it is oriented.
	main *Piece
	// transposed means that the document's tables have a row per job.
	transposed bool
	byRole     map[heading.Role][]*Piece
}

// Instance assembles the pieces.
func (d *Document) Instance(pieces []*Piece) (*reading.Result, error) {
	a := &assembler{Document: d, byRole: map[heading.Role][]*Piece{}}
	pieces = a.withoutTotals(pieces)
	if !slices.ContainsFunc(pieces, (*Piece).hasNumber) {
		return nil, ErrNoTable
	}
	costs, err := a.chooseMain(pieces)
	if err != nil {
		return nil, err
	}
	if err := a.begin(pieces); err != nil {
		return nil, err
	}
	if err := a.assignRoles(pieces, costs); err != nil {
		return nil, err
	}
	a.noteStrayGroup()
	stated := a.setObjective(costs)
	if err := a.fill(costs != nil); err != nil {
		return nil, err
	}
	return &reading.Result{Instance: a.in, ObjectiveAssumed: !stated, Notes: a.Notes}, nil
}

func (a *assembler) leaveAside(p *Piece) { a.Notes.Add("%s is left aside.", p) }

func (a *assembler) withoutTotals(pieces []*Piece) []*Piece {
	var kept []*Piece
	for _, p := range pieces {
		if p.Role == heading.Total {
			a.leaveAside(p)
		} else {
			kept = append(kept, p)
		}
	}
	return kept
}

// begin orients the main table, and makes an instance with its size and names.
func (a *assembler) begin(pieces []*Piece) error {
	// A table that is too large either way round needs no question about its rows.
	if err := gap.CheckSize(min(a.main.Rows, a.main.Columns), max(a.main.Rows, a.main.Columns), 1); err != nil {
		return err
	}
	if err := a.orient(pieces); err != nil {
		return err
	}
	if err := gap.CheckSize(a.main.Rows, a.main.Columns, 1); err != nil {
		return err
	}
	a.in = gap.New(a.main.Rows, a.main.Columns)
	a.in.Name = a.Name
	copyNames(a.in.Agents, a.main.RowNames, "Agent ")
	copyNames(a.in.Jobs, a.main.ColumnNames, "Job ")
	a.noteLookalikes(a.in.Agents, "agents")
	a.noteLookalikes(a.in.Jobs, "jobs")
	return nil
}

// copyNames leaves out the names that only give their own place, such as "Agent 2" for the second.
func copyNames(into, names []string, numbered string) {
	for at, name := range names {
		if name != numbered+strconv.Itoa(at+1) {
			into[at] = strings.TrimPrefix(name, "'")
		}
	}
}

// noteLookalikes points out the first two names that differ only in punctuation, since one may be a slip.
func (a *assembler) noteLookalikes(names []string, kind string) {
	seen := map[string]string{}
	for _, name := range names {
		letters := strings.Join(heading.Words(cell.Fold(name)), " ")
		if other := seen[letters]; other != "" {
			a.Notes.Add("%s and %s are taken to be different %s.", reading.Quote(other), reading.Quote(name), kind)
			return
		}
		seen[letters] = name
	}
}

// givenObjective returns the objective that the caller or the file states, or "".
func (a *assembler) givenObjective() gap.Objective {
	return cmp.Or(gap.Objective(a.Answers["objective"]), a.Objective)
}

// setObjective reports whether the file states the objective, outright or by the title of its costs.
func (a *assembler) setObjective(costs *Piece) (stated bool) {
	var byTitle gap.Objective
	switch {
	case costs == nil:
	case costs.Role == heading.Cost:
		byTitle = gap.MinCost
	case costs.Role == heading.Profit:
		byTitle = gap.MaxProfit
		if !costs.Sure {
			a.Notes.Add("%s is taken to hold profits, by its title.", costs)
		}
	}
	a.in.Objective = cmp.Or(a.givenObjective(), byTitle, gap.MinCost)
	return a.Objective != "" || byTitle != ""
}

func (a *assembler) fill(hasCosts bool) error {
	if hasCosts {
		if err := a.fillCosts(); err != nil {
			return err
		}
		if err := a.supplyLimits(); err != nil {
			return err
		}
	}
	if err := a.fillRules(); err != nil {
		return err
	}
	if err := a.fillResources(); err != nil {
		return err
	}
	a.in.Fuzzy = a.Fuzzy
	if a.Fuzzy == nil && a.in.HasTriangles() {
		a.in.Fuzzy = &gap.Fuzzy{Model: gap.WeightedMean, Alpha: gap.DefaultAlpha}
	}
	return nil
}
