package assemble

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/mapping"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// isRanked reports whether the costs come from ranks.
func (a *assembler) isRanked() bool {
	return a.main.Form == heading.Ranks && a.givenObjective() != gap.MaxProfit
}

// settleRanks takes preferences, or a table with no title, for ranks if each person's values are 1, 2, 3 and so on.
func (a *assembler) settleRanks(costs *Piece) {
	// With no title to speak for it, a short run of 1 and 2 may be chance.
	const fewestUntitled = 3
	isPreference := costs.Form == heading.Preferences
	if costs.Fixed || a.givenObjective() == gap.MaxProfit || !isPreference && costs.Role != heading.Unknown {
		return
	}
	longest := max(longestRanking(costs), longestRanking(costs.Transposed()))
	if longest < 2 || !isPreference && longest < fewestUntitled {
		return
	}
	costs.Role, costs.Form = heading.Cost, heading.Ranks
	costs.publish()
	if costs.Source != nil && a.givenObjective() == "" {
		text := fmt.Sprintf("Each person's values in %s run from 1 with no repeats, so they are read as ranks. "+
			"Is 1 the best?", costs)
		a.Doubts = append(a.Doubts, mapping.Ask(costs.Source, text, mapping.Rank, mapping.Score))
	}
}

// longestRanking returns the most values that a row has, if each row's are 1 to k with no repeats. Otherwise it is 0.
func longestRanking(p *Piece) int {
	longest := 0
	// seenIn holds the last row, counted from 1, that had each rank.
	seenIn := make([]int, p.Columns+1)
	for r := range p.Rows {
		count, worst := 0, 0
		for c := range p.Columns {
			text := p.Text(r, c)
			if cell.SaysNever(text) {
				continue
			}
			amount, err := gap.ParseAmount(text)
			rank := int(amount / gap.One)
			if err != nil || amount%gap.One != 0 || rank < 1 || rank > p.Columns || seenIn[rank] == r+1 {
				return 0
			}
			seenIn[rank] = r + 1
			count++
			worst = max(worst, rank)
		}
		if worst != count {
			return 0
		}
		longest = max(longest, count)
	}
	return longest
}

// choosersSide returns the side of a table of ranks that has the people who gave them.
func choosersSide(ranks *Piece) side {
	if longestRanking(ranks) == 0 && longestRanking(ranks.Transposed()) > 0 {
		return alongColumns
	}
	return alongRows
}

// addOptions gives a table of choices a column for each option that a list has, in its order, chosen or not.
func addOptions(choices *Piece, pieces []*Piece) error {
	at := slices.IndexFunc(pieces, func(p *Piece) bool {
		listsChoosers := p.RowKey == choices.RowKey || p.Role.ListAxis() == heading.Jobs
		names := p.upright().RowNames
		shared := sharedNames(choices.ColumnNames, names)
		return p != choices && !listsChoosers && 2*shared >= choices.Columns &&
			(p.Role.ListAxis() == heading.Agents || sharedNames(choices.RowNames, names) < choices.Rows)
	})
	if at < 0 {
		return nil
	}
	list := pieces[at].upright()
	if err := gap.CheckSize(min(list.Rows, choices.Rows), max(list.Rows, choices.Rows), 1); err != nil {
		return err
	}
	listed := map[string]int{}
	for r, name := range list.RowNames {
		listed[cell.Fold(name)] = r
	}
	// columnOf holds each listed option's column among those that were chosen.
	columnOf := slices.Repeat([]int{absent}, list.Rows)
	for c, name := range choices.ColumnNames {
		r, found := listed[cell.Fold(name)]
		if !found {
			return unlistedOption(choices, c, list)
		}
		columnOf[r] = c
	}
	chosen := *choices
	choices.Columns, choices.ColumnNames = list.Rows, list.RowNames
	choices.Text = func(r, c int) string {
		if columnOf[c] == absent {
			return ""
		}
		return chosen.Text(r, columnOf[c])
	}
	choices.Place = func(r, c int) string { return chosen.Place(r, max(0, columnOf[c])) }
	return nil
}

func unlistedOption(choices *Piece, c int, list *Piece) error {
	r := 0
	for choices.Text(r, c) == "" {
		r++
	}
	return fmt.Errorf("%s: %s is not among the options%s of %s: mend its spelling, or add it there",
		choices.Place(r, c), reading.Quote(choices.ColumnNames[c]), examples(list.RowNames), list)
}

// fillRanks gives each pair its rank or the square of that, and an unlisted pair its price if there is one.
func (a *assembler) fillRanks() error {
	ranking, err := reading.NewRanking(a.Answers)
	if err != nil {
		return err
	}
	saysNever := a.neverTest()
	var worst gap.Amount
	err = a.eachPair(a.main, func(i, j int, text string) error {
		switch {
		case text == "" && ranking.Unlisted != nil:
			a.in.Cost[i][j] = *ranking.Unlisted
			return nil
		case saysNever(text):
			a.in.Forbid(i, j)
			return nil
		}
		rank, err := a.Numbers.Amount(text)
		if errors.Is(err, gap.ErrNotANumber) && heading.RankIn(text) > 0 {
			rank, err = gap.ParseAmount(strconv.Itoa(heading.RankIn(text)))
		}
		if err == nil {
			a.in.Cost[i][j], err = ranking.Cost(rank)
		}
		worst = max(worst, a.in.Cost[i][j])
		return err
	})
	if err == nil && ranking.Unlisted != nil && *ranking.Unlisted <= worst {
		return fmt.Errorf("the price of an unlisted choice is %s, but must be above %s, which the last choice costs",
			ranking.Unlisted, worst)
	}
	return err
}
