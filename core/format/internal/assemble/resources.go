package assemble

import (
	"cmp"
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
			title := reading.Quote(strings.TrimSuffix("Capacity: "+demand.Resource, ": "))
			return fmt.Errorf("%s has no capacities: add a column %s with one for each agent", demand, title)
		}
		if err := a.addResource(demand, partners[k], minimums[k]); err != nil {
			return err
		}
	}
	if len(spare) > 0 {
		return fmt.Errorf("%s has no table of demands to go with it", spare[0])
	}
	return nil
}

// pairUp finds each demand's capacity: by the resource's name, or because only one of each is left.
func pairUp(demands, capacities []*Piece) (partners, spare []*Piece) {
	partners = make([]*Piece, len(demands))
	spare = slices.Clone(capacities)
	var unpaired []int
	for k, demand := range demands {
		name := cell.Fold(demand.Resource)
		at := slices.IndexFunc(spare, func(capacity *Piece) bool { return cell.Fold(capacity.Resource) == name })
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
	if err := a.fillDemands(&r, demands); err != nil {
		return err
	}
	if minimums != nil {
		if err := a.fillMinimums(&r, minimums); err != nil {
			return err
		}
	}
	if err := a.fillCapacities(&r, capacities); err != nil {
		return err
	}
	a.in.Resources = append(a.in.Resources, r)
	return nil
}

func (a *assembler) fillDemands(r *gap.Resource, p *Piece) error {
	return a.eachPair(p, func(i, j int, text string) error {
		switch {
		case text == "" && p.List:
			return errors.New("is empty, but every job needs a size")
		case cell.IsMarker(text):
			a.in.Forbid(i, j)
			return nil
		}
		demand, err := a.Numbers.Amount(text)
		if err == nil && demand < 0 {
			return errNegative
		}
		r.Demand[i][j] = demand
		return err
	})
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
		t, fuzzy, err := a.Numbers.Triangle(text)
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
