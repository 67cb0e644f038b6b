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
	// Each check relies on those before it.
	checks := []func() error{in.checkModel, in.checkShapes, in.checkResources, in.checkRules, in.checkCosts}
	for _, check := range checks {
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
	switch {
	case in.Cost == nil && !bottleneck:
		return fmt.Errorf("there is no cost, and %s needs one; only min-max-load can do without", in.Objective)
	case in.Cost == nil && len(in.Resources) == 0:
		return errors.New("min-max-load needs a cost or a resource to measure loads by")
	case in.Fuzzy == nil && in.HasTriangles():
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
		of := " of " + in.ResourceName(k)
		fuzzy := resource.CapacityLow != nil || resource.CapacityHigh != nil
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

func (in *Instance) checkRules() error {
	for _, rule := range in.Rules() {
		if err := rule.validate(in); err != nil {
			return err
		}
	}
	return nil
}
