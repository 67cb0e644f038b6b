package gap

import (
	"cmp"
	"errors"
	"fmt"
)

// Validate reports the first thing that makes the instance unusable. An instance may be valid and have no solution.
func (in *Instance) Validate() error {
	if err := CheckSize(len(in.Agents), len(in.Jobs), len(in.Resources)); err != nil {
		return err
	}
	for _, check := range []func() error{in.checkModel, in.checkShapes, in.checkResources, in.checkRules, in.checkCosts} {
		if err := check(); err != nil {
			return err
		}
	}
	return nil
}

func (in *Instance) checkModel() error {
	if _, err := ParseObjective(string(in.Objective)); err != nil {
		return err
	}
	bottleneck := in.Objective == MinMaxLoad
	triangular := in.CostLow != nil
	for _, resource := range in.Resources {
		triangular = triangular || resource.CapacityLow != nil
	}
	switch {
	case in.Cost == nil && !bottleneck:
		return fmt.Errorf("there is no cost, and %s needs one; only min-max-load can do without", in.Objective)
	case in.Cost == nil && len(in.Resources) == 0:
		return errors.New("min-max-load needs a cost or a resource to measure loads by")
	case in.Fuzzy == nil && triangular:
		return errors.New(`[low, mode, high] numbers need a fuzzy model, such as "fuzzy": {"model": "weighted-mean"}`)
	case in.Fuzzy == nil:
		return nil
	case in.Fuzzy.Model != WeightedMean && in.Fuzzy.Model != MaxMin:
		return fmt.Errorf("%q is not a fuzzy model: use weighted-mean or max-min", in.Fuzzy.Model)
	case in.Fuzzy.Alpha < 0 || in.Fuzzy.Alpha > One:
		return fmt.Errorf("alpha is %s, but must lie between 0 and 1", in.Fuzzy.Alpha)
	case in.IsMaxMin() && bottleneck:
		return errors.New("the max-min fuzzy model weighs a total cost, so it cannot be used with min-max-load")
	}
	return nil
}

func (in *Instance) checkShapes() error {
	m, n := len(in.Agents), len(in.Jobs)
	fuzzy := in.CostLow != nil || in.CostHigh != nil
	err := cmp.Or(
		matrixShape("cost", in.Cost, m, n, fuzzy),
		matrixShape("the low cost", in.CostLow, m, n, fuzzy),
		matrixShape("the high cost", in.CostHigh, m, n, fuzzy))
	for _, rule := range in.Rules() {
		field := rule.Field()
		err = cmp.Or(err, field.storage.checkShape(in, field))
	}
	for k, resource := range in.Resources {
		of, fuzzy := " of "+in.ResourceName(k), resource.CapacityLow != nil || resource.CapacityHigh != nil
		err = cmp.Or(err,
			matrixShape("the demand"+of, resource.Demand, m, n, true),
			listShape("the capacity"+of, resource.Capacity, m, "agent", true),
			listShape("the low capacity"+of, resource.CapacityLow, m, "agent", fuzzy),
			listShape("the high capacity"+of, resource.CapacityHigh, m, "agent", fuzzy))
	}
	return err
}

func listShape[T any](what string, list []T, want int, per string, required bool) error {
	if (list != nil || required) && len(list) != want {
		return fmt.Errorf("%s has %s, but needs one per %s: %d", what, Count(len(list), "value"), per, want)
	}
	return nil
}

func matrixShape[T any](what string, matrix [][]T, agents, jobs int, required bool) error {
	if (matrix != nil || required) && len(matrix) != agents {
		return fmt.Errorf("%s has %s, but needs one per agent: %d", what, Count(len(matrix), "row"), agents)
	}
	for i, row := range matrix {
		if len(row) != jobs {
			return listShape(fmt.Sprintf("row %d of %s", i+1, what), row, jobs, "job", true)
		}
	}
	return nil
}

// Count returns a number with its noun, as in "1 job" and "1,600 jobs".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return Whole(n).Grouped() + " " + noun
}

// countIfAny is Count, or nothing for 0.
func countIfAny(n int, noun string) string {
	if n == 0 {
		return ""
	}
	return Count(n, noun)
}

func (t Triangle) fault(signed bool) string {
	switch {
	case t[0] > t[1] || t[1] > t[2]:
		return fmt.Sprintf("is [%s, %s, %s], which is out of order: write low, mode, high", t[0], t[1], t[2])
	case !signed && t[0] < 0:
		return fmt.Sprintf("is %s, but cannot be negative", t[0])
	case t[0] < -MaxAmount || t[2] > MaxAmount:
		return ErrTooLarge.Error()
	}
	return ""
}

func (in *Instance) pairName(i, j int) string {
	return fmt.Sprintf("%s with %s (row %d, column %d)", in.AgentName(i), in.JobName(j), i+1, j+1)
}

func (in *Instance) checkResources() error {
	for i := range in.Agents {
		var allResources Amount
		for k := range in.Resources {
			resource := &in.Resources[k]
			if fault := resource.CapacityTriangle(i).fault(false); fault != "" {
				return fmt.Errorf("the capacity of %s in %s %s", in.AgentName(i), in.ResourceName(k), fault)
			}
			var total Amount
			for j, demand := range resource.Demand[i] {
				if demand < 0 || demand > MaxAmount {
					fault := Triangle{demand, demand, demand}.fault(false)
					return fmt.Errorf("the demand of %s in %s %s", in.pairName(i, j), in.ResourceName(k), fault)
				}
				// A demand that can never fit is a way to forbid a pair, and is never added up.
				if in.Allows(i, j) && demand <= resource.CapacityTriangle(i)[2] {
					total = AddCapped(total, demand)
				}
				if in.Cost == nil {
					allResources = AddCapped(allResources, demand)
				}
			}
			if max(total, allResources) > MaxTotal {
				return fmt.Errorf("the demands on %s add up past the limit of 9 × 10¹² for a total: use a larger unit", in.AgentName(i))
			}
		}
	}
	return nil
}

// AddCapped adds two amounts that are not negative, and stops just past MaxTotal instead of overflowing.
func AddCapped(a, b Amount) Amount {
	if b > MaxTotal-a {
		return MaxTotal + 1
	}
	return a + b
}

func (in *Instance) checkRules() error {
	for _, rule := range in.Rules() {
		if err := rule.validate(in); err != nil {
			return err
		}
	}
	return nil
}

func (in *Instance) checkCosts() error {
	var span Amount
	for j := range in.Jobs {
		var least, most Amount
		for i := range in.Agents {
			if !in.Allows(i, j) {
				continue
			}
			cost := in.CostTriangle(i, j)
			if fault := cost.fault(true); fault != "" && in.Cost != nil {
				return fmt.Errorf("the cost of %s %s", in.pairName(i, j), fault)
			}
			least, most = min(least, cost[0]), max(most, cost[2])
		}
		if in.Optional(j) {
			price := in.LeftOutValue(j)
			least, most = min(least, price), max(most, price)
		}
		span = AddCapped(span, most-least)
	}
	switch {
	case span > MaxTotal:
		return errors.New("the costs can add up past the limit of 9 × 10¹² for a total: use a larger unit, and forbid a pair instead of giving it a huge cost")
	case in.Fuzzy != nil && span > MaxTotal/4:
		return errors.New("the fuzzy costs can add up past the limit of 2.25 × 10¹² for their total: use a larger unit")
	}
	return nil
}
