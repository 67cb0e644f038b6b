package assemble

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/mapping"
	"gaplab/core/gap"
)

var errNegative = errors.New("cannot be negative")

func (a *assembler) fillResources() error {
	demands := a.byRole[heading.Demand]
	if err := gap.CheckSize(a.main.Rows, a.main.Columns, len(demands)); err != nil {
		return err
	}
	partners, spare := pairUp(demands, a.byRole[heading.Capacity])
	minimums, err := a.pairMinimums(demands, partners)
	if err != nil {
		return err
	}
	for k, demand := range demands {
		// Loads can be balanced with no capacities at all, and a resource with a minimum needs none.
		if a.in.Cost == nil && len(a.byRole[heading.Capacity]) == 0 || partners[k] == nil && minimums[k] != nil {
			partners[k] = &Piece{Rows: 1, Columns: 1, List: true, Text: func(int, int) string { return "unlimited" }}
		}
		if partners[k] == nil {
			if partners[k], err = a.enteredCapacities(demand); err != nil {
				return err
			}
		}
		if err := a.addResource(demand, partners[k], minimums[k]); err != nil {
			return err
		}
	}
	if len(spare) > 0 {
		spare[0].Source.Doubt()
		return fmt.Errorf("%s has no table of demands to go with it", spare[0])
	}
	return nil
}

// slot returns the number of the piece's resource, which is the first unless the user has said otherwise.
func (p *Piece) slot() int { return max(1, p.Slot) }

// pairUp finds each demand's capacity: by the resource's name or number, or because only one of each is left.
func pairUp(demands, capacities []*Piece) (partners, spare []*Piece) {
	partners = make([]*Piece, len(demands))
	spare = slices.Clone(capacities)
	var unpaired []int
	for k, demand := range demands {
		at := slices.IndexFunc(spare, func(capacity *Piece) bool {
			return capacity.isOfResource(demand) && capacity.slot() == demand.slot()
		})
		if at < 0 && demand.Slot > 1 {
			at = slices.IndexFunc(spare, func(capacity *Piece) bool { return capacity.Slot == demand.Slot })
		}
		if at < 0 {
			unpaired = append(unpaired, k)
			continue
		}
		partners[k] = spare[at]
		spare = slices.Delete(spare, at, at+1)
	}
	if len(unpaired) == 1 && len(spare) == 1 {
		partners[unpaired[0]] = spare[0]
		return partners, nil
	}
	return partners, spare
}

// addResource takes nil for the minimums if there are none.
func (a *assembler) addResource(demands, capacities, minimums *Piece) error {
	r := gap.Resource{Name: cmp.Or(demands.Resource, capacities.Resource), Demand: a.newMatrix()}
	if r.Name == "Resource "+strconv.Itoa(len(a.in.Resources)+1) {
		r.Name = ""
	}
	number := len(a.in.Resources) + 1
	for _, p := range []*Piece{demands, capacities, minimums} {
		if p != nil && p.Source != a.main.Source {
			p.Source.Propose(mapping.Holding(p.Meaning).Numbered(number))
		}
	}
	slack, err := a.fillDemands(&r, demands)
	if err != nil {
		return err
	}
	if minimums != nil {
		if err := a.fillMinimums(&r, minimums, slack); err != nil {
			return err
		}
	}
	if err := a.fillCapacities(&r, capacities); err != nil {
		return err
	}
	a.in.Resources = append(a.in.Resources, r)
	return nil
}

// fillDemands returns the most that the rounding of durations takes off the demands of one agent.
func (a *assembler) fillDemands(r *gap.Resource, p *Piece) (slack gap.Amount, err error) {
	// Up to half a minute, a slack lets no plan pass that is short by a minute.
	const halfMinute = gap.One / 120
	saysNever := a.neverTest()
	err = a.eachPair(p, func(i, j int, text string) error {
		switch {
		case text == "" && p.List:
			return errors.New("is empty, but every job needs a size")
		case cell.IsMarker(text), !p.List && saysNever(text):
			a.in.Forbid(i, j)
			return nil
		case cell.IsRoundedDuration(text):
			slack = min(gap.Amount(a.main.Columns), halfMinute)
		}
		demand, err := a.Numbers.Rounded(text, cell.Down)
		if err == nil && demand < 0 {
			err = errNegative
		}
		if err != nil && !p.List {
			return a.neverQuestion(text, err)
		}
		r.Demand[i][j] = demand
		return err
	})
	return slack, err
}

func (a *assembler) fillCapacities(r *gap.Resource, p *Piece) error {
	r.Capacity = make([]gap.Amount, a.main.Rows)
	low := make([]gap.Amount, a.main.Rows)
	high := make([]gap.Amount, a.main.Rows)
	return a.eachOf(p, heading.Agents, func(i int, text string) error {
		switch {
		case text == "":
			return errors.New(`is empty, but every agent needs a capacity: write a number or "unlimited"`)
		case cell.IsUnlimited(text) && r.Minimum != nil:
			low[i], r.Capacity[i], high[i] = gap.Unlimited, gap.Unlimited, gap.Unlimited
			return nil
		case cell.IsUnlimited(text):
			text = gap.MaxAmount.String()
		}
		t, fuzzy, err := a.Numbers.Triangle(text, cell.Up)
		if err == nil && t[0] < 0 {
			return errNegative
		}
		low[i], r.Capacity[i], high[i] = t[0], t[1], t[2]
		if fuzzy {
			r.CapacityLow = low
			r.CapacityHigh = high
		}
		return err
	})
}
