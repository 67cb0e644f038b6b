// Package assemble makes an instance of the matrices and lists that a reader has found in a file.
//
// It chooses the main table, which gives the agents and jobs, and finds which way round that is. It then settles the
// role of every other piece, and matches its rows and columns to the main table's by name.
package assemble

import (
	"cmp"
	"errors"
	"slices"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/mapping"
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
	Mapping *mapping.Mapping
	// Doubts are the guesses that the user should check.
	Doubts []*reading.Question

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
	// Labels are lists of names to show in place of ids.
	Labels []*Piece
	// Roster is a list of the agents with nothing but their names, or nil.
	Roster *Piece
	// AgentCount is the number of agents, if the file gives that.
	AgentCount int
}

// assembler gives each piece its place in an instance.
type assembler struct {
	*Document
	in *gap.Instance
	// main is the table that gives the agents and jobs their order, with a row per agent once it is oriented.
	main *Piece
	// transposed means that the document's tables have a row per job.
	transposed bool
	// spread means that the main table repeats a list by job for every agent.
	spread bool
	byRole map[heading.Role][]*Piece
}

// Instance assembles the pieces.
func (d *Document) Instance(pieces []*Piece) (*reading.Result, error) {
	a := &assembler{Document: d, byRole: map[heading.Role][]*Piece{}}
	takePlaces(pieces)
	for _, p := range pieces {
		p.publish()
	}
	pieces = a.withoutTotals(pieces)
	if !slices.ContainsFunc(pieces, (*Piece).HasNumber) {
		return nil, ErrNoTable
	}
	result, err := a.assemble(pieces)
	if err = a.settleSuspects(pieces, err); err != nil {
		return nil, err
	}
	result.Notes, result.Doubts = a.Notes, a.Doubts
	return result, nil
}

func (a *assembler) assemble(pieces []*Piece) (*reading.Result, error) {
	costs, err := a.chooseMain(pieces)
	if err != nil {
		return nil, err
	}
	if err := a.settleMain(costs, pieces); err != nil {
		return nil, err
	}
	if err := a.begin(pieces); err != nil {
		return nil, err
	}
	if err := a.assignRoles(pieces, costs); err != nil {
		return nil, err
	}
	if err := a.checkGuesses(); err != nil {
		return nil, err
	}
	a.noteStrayGroup()
	stated := a.setObjective(costs)
	if err := a.fill(costs != nil); err != nil {
		return nil, err
	}
	result := &reading.Result{Instance: a.in, ObjectiveAssumed: !stated, Ranked: a.isRanked()}
	result.AgentNoun, result.JobNoun = a.noun(pieces, mapping.Agent), a.noun(pieces, mapping.Job)
	a.showLabels()
	return result, nil
}

func (a *assembler) leaveAside(p *Piece) {
	p.Source.Propose(mapping.Aside)
	if !p.Fixed {
		a.Notes.Add("%s is left aside.", p)
	}
}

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
	a.main.RowKey.Propose(mapping.Agent)
	a.main.ColumnKey.Propose(mapping.Job)
	copyNames(a.in.Agents, a.main.RowNames, "Agent ")
	copyNames(a.in.Jobs, a.main.ColumnNames, "Job ")
	a.noteLookalikes(a.in.Agents, "agents")
	a.noteLookalikes(a.in.Jobs, "jobs")
	return nil
}

// givenObjective returns the objective that the caller or the file states, or "".
func (a *assembler) givenObjective() gap.Objective {
	// The role that the user gives the costs also overrides the file, unless that balances their sums.
	if a.main != nil && a.main.Source != nil && a.main.Source.Given && a.Objective != gap.MinMaxLoad {
		return gap.Objective(a.Answers["objective"])
	}
	return cmp.Or(gap.Objective(a.Answers["objective"]), a.Objective)
}

// setObjective reports whether the file states the objective, outright or by the title of its costs.
func (a *assembler) setObjective(costs *Piece) (stated bool) {
	var byTitle gap.Objective
	switch {
	case costs == nil:
		byTitle = gap.MinMaxLoad
	case costs.Role == heading.Cost:
		byTitle = gap.MinCost
	case costs.Role == heading.Profit:
		byTitle = gap.MaxProfit
		if !costs.Sure {
			costs.Source.Doubt()
			a.Notes.Add("%s is taken to hold profits, by its title.", costs)
		}
	case a.givenObjective() == gap.MaxProfit:
		costs.Source.Propose(mapping.Score)
	default:
		costs.Source.Propose(mapping.Cost)
		if a.givenObjective() == "" {
			costs.Source.Doubt()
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
	a.letItemsStayOut()
	if a.hasEnteredCapacities() && a.Mapping.Lacking == nil {
		a.Notes.Add("The file has its own limits, so the capacities that were entered are not used.")
	}
	a.in.Fuzzy = a.Fuzzy
	if a.Fuzzy == nil && a.in.HasTriangles() {
		a.in.Fuzzy = &gap.Fuzzy{Model: gap.WeightedMean, Alpha: gap.DefaultAlpha}
	}
	return nil
}
