package assemble

import (
	"fmt"
	"slices"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// takeJobMinimums moves the minimums that count jobs away from those of resources.
func (a *assembler) takeJobMinimums(pieces []*Piece) {
	resources := slices.Concat(a.byRole[heading.Demand], a.byRole[heading.Capacity])
	hasDemands := len(a.byRole[heading.Demand]) > 0
	var minimums []*Piece
	for _, p := range a.byRole[minimumRole] {
		var countsJobs bool
		switch {
		case p.Fixed:
		case !hasDemands:
			// Otherwise a minimum is of what the capacities are of, which is asked.
			isAmount := heading.NamesAmount(p.Title) || heading.NamesMoney(p.Title)
			countsJobs = heading.CountsJobs(p.Title) || resources == nil && !isAmount
		case p.Resource != "" && slices.ContainsFunc(resources, p.isOfResource):
		default:
			countsJobs = heading.CountsJobs(p.Title) || heading.SharesNoun(p.Resource, a.calledBy(pieces, alongColumns))
		}
		if countsJobs {
			a.file(p, jobMinimumRole)
		} else {
			minimums = append(minimums, p)
		}
	}
	a.byRole[minimumRole] = minimums
}

func (p *Piece) isOfResource(other *Piece) bool {
	return cell.Fold(p.Resource) == cell.Fold(other.Resource)
}

// pairMinimums finds each demand's minimum, if it has one: by the name of the demand or of its capacity,
// or because there is only one resource.
func (a *assembler) pairMinimums(demands, capacities []*Piece) ([]*Piece, error) {
	partners := make([]*Piece, len(demands))
	for _, p := range a.byRole[minimumRole] {
		k := p.resourceAmong(demands, capacities, partners)
		if k == absent {
			return nil, unplacedMinimum(p, demands)
		}
		partners[k] = p
	}
	return partners, nil
}

// resourceAmong returns the place of the resource that a minimum belongs to, of those that have none yet.
func (p *Piece) resourceAmong(demands, capacities, taken []*Piece) int {
	if p.Slot > 0 {
		k := slices.IndexFunc(demands, func(demand *Piece) bool { return demand.slot() == p.Slot })
		if k != absent && taken[k] == nil {
			return k
		}
	}
	for _, named := range [][]*Piece{demands, capacities} {
		for k, other := range named {
			if taken[k] == nil && other != nil && p.isOfResource(other) && (p.Resource != "" || len(named) == 1) {
				return k
			}
		}
	}
	if len(demands) != 1 || taken[0] != nil {
		return absent
	}
	only := demands[0].Resource
	if p.Resource == "" || only == "" || heading.NamesAmount(p.Resource) || heading.SharesNoun(p.Resource, only) {
		return 0
	}
	return absent
}

func unplacedMinimum(p *Piece, demands []*Piece) error {
	if len(demands) == 0 {
		return fmt.Errorf("%s has no table of demands to go with it", p)
	}
	return fmt.Errorf(`%s does not say what it is the minimum of, or repeats one: call it "Min jobs", `+
		"or name its resource, as in %s", p, reading.Quote("Minimum: "+demands[0].Resource))
}

// fillMinimums leaves the resource without minimums if no cell has a number.
// The slack is what rounding may have taken off an agent's demands in all.
func (a *assembler) fillMinimums(r *gap.Resource, p *Piece, slack gap.Amount) error {
	return a.eachOf(p, heading.Agents, func(i int, text string) error {
		if cell.IsMarker(text) && !cell.IsUnlimited(text) {
			return nil
		}
		least, err := a.Numbers.Rounded(text, cell.Down)
		if err == nil && least < 0 {
			return errNegative
		}
		if r.Minimum == nil {
			r.Minimum = make([]gap.Amount, a.main.Rows)
		}
		r.Minimum[i] = max(0, least-slack)
		return err
	})
}
