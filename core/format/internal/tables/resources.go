package tables

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

var errNegative = errors.New("cannot be negative")

// fillResources pairs each demand with its capacity: by the resource's name, and otherwise in order.
func (a *assembler) fillResources() error {
	demands, capacities := a.byRole[demand], slices.Clone(a.byRole[capacity])
	if err := gap.CheckSize(a.main.rows, a.main.columns, len(demands)); err != nil {
		return err
	}
	partners := make([]*piece, len(demands))
	claim := func(fits func(demand, capacity *piece) bool) {
		for k, demand := range demands {
			if at := slices.IndexFunc(capacities, func(capacity *piece) bool { return fits(demand, capacity) }); at >= 0 && partners[k] == nil {
				partners[k] = capacities[at]
				capacities = slices.Delete(capacities, at, at+1)
			}
		}
	}
	claim(func(demand, capacity *piece) bool { return cell.Fold(demand.resource) == cell.Fold(capacity.resource) })
	claim(func(demand, capacity *piece) bool {
		return len(capacities) == 1 && !slices.Contains(partners[slices.Index(partners, nil)+1:], nil) || demand.resource == "" && capacity.resource == ""
	})
	for k, demand := range demands {
		if partners[k] == nil && a.in.Cost == nil && len(a.byRole[capacity]) == 0 {
			partners[k] = &piece{rows: 1, columns: 1, list: true, text: func(int, int) string { return "any" }}
		}
		if partners[k] == nil {
			return fmt.Errorf("%s has no capacities: add a column %s with one for each agent", demand, reading.Quote(strings.TrimSuffix("Capacity: "+demand.resource, ": ")))
		}
		if err := a.addResource(demand, partners[k]); err != nil {
			return err
		}
	}
	if len(capacities) > 0 {
		return fmt.Errorf("%s has no table of demands to go with it", capacities[0])
	}
	return nil
}

func (a *assembler) addResource(demands, capacities *piece) error {
	r := gap.Resource{Name: cmp.Or(demands.resource, capacities.resource), Demand: a.newMatrix()}
	if r.Name == "Resource "+strconv.Itoa(len(a.in.Resources)+1) {
		r.Name = ""
	}
	err := a.eachPair(demands, func(i, j int, text string) (err error) {
		switch {
		case text == "" && demands.list:
			return errors.New("is empty, but every job needs a size")
		case cell.IsMarker(text):
			a.in.Forbid(i, j)
			return nil
		}
		if r.Demand[i][j], err = a.numbers.Amount(text); err == nil && r.Demand[i][j] < 0 {
			return errNegative
		}
		return err
	})
	if err != nil {
		return err
	}
	agents, triangular := a.main.rows, false
	r.Capacity, r.CapacityLow, r.CapacityHigh = make([]gap.Amount, agents), make([]gap.Amount, agents), make([]gap.Amount, agents)
	err = a.eachOf(capacities, agentAxis, func(i int, text string) error {
		if isUnlimited(text) {
			text = gap.MaxAmount.String()
		}
		if text == "" {
			return errors.New(`is empty, but every agent needs a capacity: write a number or "unlimited"`)
		}
		t, fuzzy, err := a.numbers.Triangle(text)
		r.CapacityLow[i], r.Capacity[i], r.CapacityHigh[i], triangular = t[0], t[1], t[2], triangular || fuzzy
		if err == nil && t[0] < 0 {
			return errNegative
		}
		return err
	})
	if !triangular {
		r.CapacityLow, r.CapacityHigh = nil, nil
	}
	a.in.Resources = append(a.in.Resources, r)
	return err
}
