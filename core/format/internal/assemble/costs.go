package assemble

import (
	"fmt"
	"slices"
	"strconv"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// chooseMain sets the main table. It returns the table of costs or profits, which only min-max-load can do without.
func (a *assembler) chooseMain(pieces []*Piece) (costs *Piece, err error) {
	candidates := filter(pieces, func(p *Piece) bool { return p.Role.IsCostOrProfit() && !isOpeningList(p, pieces) })
	if len(candidates) == 0 {
		candidates = largeTables(pieces, heading.Unknown)
	}
	if len(candidates) == 0 {
		candidates = largeTables(pieces, heading.Demand)
		switch {
		case len(candidates) == 0:
			return nil, fmt.Errorf("there is %s, but no table of costs with a row per agent and a column per job",
				pieces[0])
		case a.givenObjective() == gap.MinMaxLoad:
			a.main = candidates[0]
			return nil, nil
		case a.Answers["cost-table"] == "" && lacksOnlyCosts(pieces):
			return nil, balanceQuestion()
		}
	}
	a.main, err = a.chooseAmong(candidates)
	return a.main, err
}

func filter(pieces []*Piece, keep func(*Piece) bool) []*Piece {
	return slices.DeleteFunc(slices.Clone(pieces), func(p *Piece) bool { return !keep(p) })
}

// largeTables returns the tables of a role that are more than half as large as the largest that could be the main one.
func largeTables(pieces []*Piece, role heading.Role) []*Piece {
	largest := 0
	for _, p := range pieces {
		if !p.List && p.Role.MayBeMain() {
			largest = max(largest, p.cells())
		}
	}
	return filter(pieces, func(p *Piece) bool { return p.Role == role && !p.List && 2*p.cells() > largest })
}

// lacksOnlyCosts reports whether a table titled as demands is needed as such: there are capacities, and no sizes.
func lacksOnlyCosts(pieces []*Piece) bool {
	isCapacity := func(p *Piece) bool { return p.Role == heading.Capacity }
	isSizes := func(p *Piece) bool { return p.Role == heading.Demand && p.List }
	return slices.ContainsFunc(pieces, isCapacity) && !slices.ContainsFunc(pieces, isSizes)
}

func balanceQuestion() error {
	return &reading.Question{
		Text: `There are demands and capacities, but no table titled "Cost" or "Profit". ` +
			`Add one, or balance the loads instead?`,
		Setting: "objective",
		Choices: []reading.Choice{{Value: string(gap.MinMaxLoad), Label: "Minimise the largest load"}},
	}
}

func (a *assembler) chooseAmong(candidates []*Piece) (*Piece, error) {
	if len(candidates) == 1 {
		return candidates[0], nil
	}
	if chosen, _ := strconv.Atoi(a.Answers["cost-table"]); 1 <= chosen && chosen <= len(candidates) {
		return candidates[chosen-1], nil
	}
	question := &reading.Question{Text: "Which table holds the costs?", Setting: "cost-table"}
	for at, p := range candidates {
		question.Choices = append(question.Choices, reading.Choice{Value: strconv.Itoa(at + 1), Label: p.String()})
	}
	return nil, question
}

func (a *assembler) newMatrix() gap.Matrix { return gap.NewMatrix(a.main.Rows, a.main.Columns) }

func (a *assembler) fillCosts() error {
	in := a.in
	in.Cost = a.newMatrix()
	return a.eachPair(a.main, func(i, j int, text string) error {
		if cell.IsMarker(text) {
			in.Forbid(i, j)
			return nil
		}
		t, fuzzy, err := a.Numbers.Triangle(text)
		if fuzzy && in.CostLow == nil {
			in.CostLow = a.copyOfCosts()
			in.CostHigh = a.copyOfCosts()
		}
		in.Cost[i][j] = t[1]
		if in.CostLow != nil {
			in.CostLow[i][j] = t[0]
			in.CostHigh[i][j] = t[2]
		}
		return err
	})
}

func (a *assembler) copyOfCosts() gap.Matrix {
	matrix := a.newMatrix()
	for i, row := range a.in.Cost {
		copy(matrix[i], row)
	}
	return matrix
}
