package reading

import (
	"errors"
	"fmt"
	"math"

	"gaplab/core/gap"
)

// Ranking says how people's ranks become costs.
type Ranking struct {
	// Squared means that the kth choice costs k², which spares anyone a very low choice. Otherwise it costs k.
	Squared bool
	// Unlisted is the cost of an option that a person did not rank. If it is nil, they cannot have it.
	Unlisted *gap.Amount
}

// NewRanking reads the answers "ranks" and "unlisted".
func NewRanking(answers Answers) (*Ranking, error) {
	scale, price := answers["ranks"], answers["unlisted"]
	r := &Ranking{Squared: scale == "squared"}
	if scale != "" && scale != "linear" && !r.Squared {
		return nil, fmt.Errorf(`ranks is %s, but must be "linear" or "squared"`, Quote(scale))
	}
	if price == "" || price == "forbidden" {
		return r, nil
	}
	amount, err := gap.ParseAmount(price)
	if err != nil {
		return nil, fmt.Errorf("the price of an unlisted choice, %s, %w", Quote(price), err)
	}
	r.Unlisted = &amount
	return r, nil
}

// Answers returns those that give the ranking.
func (r *Ranking) Answers() Answers {
	answers := Answers{"ranks": "linear"}
	if r.Squared {
		answers["ranks"] = "squared"
	}
	if r.Unlisted != nil {
		answers["unlisted"] = r.Unlisted.String()
	}
	return answers
}

// Cost returns what a rank costs. Its error reads on from the quoted text.
func (r *Ranking) Cost(rank gap.Amount) (gap.Amount, error) {
	if !r.Squared {
		return rank, nil
	}
	if rank < 0 || rank > gap.Whole(gap.MaxJobs) || rank%gap.One != 0 {
		return 0, errors.New("is not a whole rank that can be squared")
	}
	return rank / gap.One * rank, nil
}

// rank returns the choice that has a cost, from 1, or 0 if none has.
func (r *Ranking) rank(cost gap.Amount) int {
	rank := int(cost / gap.One)
	if r.Squared {
		rank = int(math.Round(math.Sqrt(max(0, cost.Float()))))
	}
	isUnlisted := r.Unlisted != nil && cost == *r.Unlisted
	if own, _ := r.Cost(gap.Whole(rank)); own != cost || rank < 1 || rank > gap.MaxJobs || isUnlisted {
		return 0
	}
	return rank
}

// Tally is how well a plan meets people's choices.
type Tally struct {
	// ByRank counts the first choices, then the second, and so on to the lowest that anyone got.
	ByRank []int
	// Unlisted counts the pairs that are nobody's choice, and Unplaced the jobs that have no agent.
	Unlisted, Unplaced int
}

// Tally counts the pairs of a plan by their ranks.
func (r *Ranking) Tally(in *gap.Instance, teams gap.Teams) Tally {
	var tally Tally
	for j, team := range teams {
		if len(team) == 0 {
			tally.Unplaced++
		}
		for _, i := range team {
			rank := r.rank(in.PairCost(i, j))
			if rank == 0 {
				tally.Unlisted++
				continue
			}
			tally.ByRank = append(tally.ByRank, make([]int, max(0, rank-len(tally.ByRank)))...)
			tally.ByRank[rank-1]++
		}
	}
	return tally
}

// Rows returns each count under its name, as in "2nd choice". The first three are there even if they are 0.
func (t Tally) Rows() (names []string, counts []int) {
	const always = 3
	for rank := 1; rank <= max(always, len(t.ByRank)); rank++ {
		count := 0
		if rank <= len(t.ByRank) {
			count = t.ByRank[rank-1]
		}
		if count > 0 || rank <= always {
			names, counts = append(names, ordinal(rank)+" choice"), append(counts, count)
		}
	}
	if t.Unlisted > 0 {
		names, counts = append(names, "Not a choice"), append(counts, t.Unlisted)
	}
	if t.Unplaced > 0 {
		names, counts = append(names, "Left out"), append(counts, t.Unplaced)
	}
	return names, counts
}

func ordinal(number int) string {
	endings := []string{"th", "st", "nd", "rd"}
	if last := number % 10; last < len(endings) && number%100/10 != 1 {
		return fmt.Sprint(number, endings[last])
	}
	return fmt.Sprint(number, endings[0])
}
