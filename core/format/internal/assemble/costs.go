package assemble

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// chooseMain sets the main table. It returns the table of costs or profits, which only min-max-load can do without.
func (a *assembler) chooseMain(pieces []*Piece) (costs *Piece, err error) {
	candidates := a.titledCosts(pieces)
	if len(candidates) == 0 {
		candidates = largeTables(pieces, heading.Unknown)
	}
	if len(candidates) == 0 {
		candidates = largeTables(pieces, heading.Demand)
		switch {
		case len(candidates) == 0:
			return nil, a.balanceSizes(pieces)
		case a.givenObjective() == gap.MinMaxLoad:
			a.main = candidates[0]
			return nil, nil
		case a.Answers["cost-table"] == "" && (lacksOnlyCosts(pieces) || candidates[0].Fixed):
			return nil, balanceQuestion()
		}
	}
	a.main, err = a.chooseAmong(candidates)
	return a.main, err
}

// titledCosts returns the pieces that are said to hold costs or profits. The user's word goes before a title.
func (a *assembler) titledCosts(pieces []*Piece) []*Piece {
	titled := filter(pieces, func(p *Piece) bool {
		isRankList := p.List && p.Form == heading.Ranks
		return p.Role.IsCostOrProfit() && !isOpeningList(p, pieces) && !isRankList
	})
	if fixed := filter(titled, func(p *Piece) bool { return p.Fixed }); len(fixed) > 0 {
		return fixed
	}
	grids := filter(titled, func(p *Piece) bool { return !p.List })
	if len(grids) > 0 && a.Answers["cost-table"] == "" {
		return grids
	}
	return titled
}

// settleMain finds out whether the costs are ranks, and gives them a value for each pair if they have not.
func (a *assembler) settleMain(costs *Piece, pieces []*Piece) error {
	switch {
	case costs == nil:
		return nil
	case costs.Open:
		return addOptions(costs, pieces)
	case costs.List:
		a.spreadValues(costs, pieces)
		return nil
	}
	a.settleRanks(costs)
	return nil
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
		p.Source.Doubt()
		question.Choices = append(question.Choices, reading.Choice{Value: strconv.Itoa(at + 1), Label: p.String()})
	}
	return nil, question
}

func (a *assembler) newMatrix() gap.Matrix { return gap.NewMatrix(a.main.Rows, a.main.Columns) }

func (a *assembler) fillCosts() error {
	in := a.in
	in.Cost = a.newMatrix()
	if a.isRanked() {
		return a.fillRanks()
	}
	saysNever := a.neverTest()
	return a.eachPair(a.main, func(i, j int, text string) error {
		if saysNever(text) {
			in.Forbid(i, j)
			return nil
		}
		t, fuzzy, err := a.Numbers.Triangle(text, cell.Nearest)
		if errors.Is(err, gap.ErrTooLarge) {
			return a.neverQuestion(text, err)
		}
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

// neverTest returns the test for a cell that forbids its pair.
func (a *assembler) neverTest() func(text string) bool {
	forbids := a.Answers.Forbids()
	if forbids == nil {
		return cell.SaysNever
	}
	return func(text string) bool { return cell.SaysNever(text) || forbids(text) }
}

// neverQuestion asks whether a value that cannot be used is a mark. Its text reads on from the quoted value.
func (a *assembler) neverQuestion(text string, cause error) error {
	if _, err := strconv.ParseFloat(text, 64); err != nil {
		return cause
	}
	return &cellQuestion{reading.Question{
		Text:    fmt.Sprintf(`%v. Does it mean "never"?`, cause),
		Setting: "forbid",
		Choices: []reading.Choice{
			{Value: strings.TrimSpace(a.Answers["forbid"] + " " + text), Label: "It means never"},
		},
	}}
}

// cellQuestion is a question that still needs a cell's place and text before it.
type cellQuestion struct{ reading.Question }
