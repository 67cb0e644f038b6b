package gap

import (
	"errors"
	"fmt"
)

// maxFuzzyTotal leaves room for low + 2 mode + high, which the searches add up without rounding.
const maxFuzzyTotal = MaxTotal / 4

// check returns an error that reads on from the number's name.
func (t Triangle) check(signed bool) error {
	switch {
	case t[0] > t[1] || t[1] > t[2]:
		return fmt.Errorf("is [%s, %s, %s], which is out of order: write low, mode, high", t[0], t[1], t[2])
	case !signed && t[0] < 0:
		return fmt.Errorf("is %s, but cannot be negative", t[0])
	case t[0] < -MaxAmount || t[2] > MaxAmount:
		return ErrTooLarge
	}
	return nil
}

func (in *Instance) pairName(i, j int) string {
	return fmt.Sprintf("%s with %s (row %d, column %d)", in.AgentName(i), in.JobName(j), i+1, j+1)
}

func (in *Instance) checkResources() error {
	for i := range in.Agents {
		// Without costs, an agent's load is its demands over all resources.
		var load Amount
		for k := range in.Resources {
			usable, all, err := in.sumDemands(k, i)
			if err != nil {
				return err
			}
			if in.Cost == nil {
				load = AddCapped(load, all)
			}
			if max(usable, load) > MaxTotal {
				return fmt.Errorf("the demands on %s add up past the limit of 9 × 10¹² for a total: use a larger unit",
					in.AgentName(i))
			}
		}
	}
	return nil
}

// sumDemands checks agent i's numbers in resource k. It adds up the demands that the agent could meet, and all.
func (in *Instance) sumDemands(k, i int) (usable, all Amount, err error) {
	resource := &in.Resources[k]
	capacity := resource.CapacityTriangle(i)
	unlimited := capacity == Crisp(Unlimited) && resource.Minimum != nil
	if err := capacity.check(false); err != nil && !unlimited {
		return 0, 0, fmt.Errorf("the capacity of %s in %s %w", in.AgentName(i), in.ResourceName(k), err)
	}
	for j, demand := range resource.Demand[i] {
		if demand < 0 || demand > MaxAmount {
			err := Crisp(demand).check(false)
			return 0, 0, fmt.Errorf("the demand of %s in %s %w", in.pairName(i, j), in.ResourceName(k), err)
		}
		// A demand that can never fit is a way to forbid a pair, and is never added up.
		if demand <= capacity[2] && in.Allows(i, j) {
			usable = AddCapped(usable, demand)
		}
		all = AddCapped(all, demand)
	}
	return usable, all, nil
}

// checkCosts makes sure that any total of costs, and any difference of two, fits an amount.
func (in *Instance) checkCosts() error {
	var span Amount
	for j := range in.Jobs {
		least, most, err := in.costRange(j)
		if err != nil {
			return err
		}
		span = AddCapped(span, timesCapped(most-least, max(1, in.Need(j))))
	}
	for _, price := range in.OpenCost {
		if price != nil {
			span = AddCapped(span, max(*price, -*price))
		}
	}
	switch {
	case span > MaxTotal:
		return errors.New("the costs can add up past the limit of 9 × 10¹² for a total: " +
			"use a larger unit, and forbid a pair instead of giving it a huge cost")
	case in.Fuzzy != nil && span > maxFuzzyTotal:
		return errors.New("the fuzzy costs can add up past the limit of 2.25 × 10¹² for their total: use a larger unit")
	}
	return nil
}

// timesCapped multiplies an amount that is not negative, and stops just past MaxTotal instead of overflowing.
func timesCapped(a Amount, times int) Amount {
	if a > MaxTotal/Amount(times) {
		return MaxTotal + 1
	}
	return a * Amount(times)
}

// costRange checks job j's costs, and returns the range from 0 that holds all that one place can add to a total.
func (in *Instance) costRange(j int) (least, most Amount, err error) {
	for i := range in.Agents {
		if !in.Allows(i, j) {
			continue
		}
		cost := in.CostTriangle(i, j)
		if err := cost.check(true); err != nil && in.Cost != nil {
			return 0, 0, fmt.Errorf("the cost of %s %w", in.pairName(i, j), err)
		}
		least = min(least, cost[0])
		most = max(most, cost[2])
	}
	if in.Optional(j) {
		least = min(least, in.LeftOutValue(j))
		most = max(most, in.LeftOutValue(j))
	}
	return least, most, nil
}
