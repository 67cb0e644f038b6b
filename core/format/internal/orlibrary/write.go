package orlibrary

import (
	"fmt"
	"slices"

	"gaplab/core/gap"
)

// Lacks returns all that the format cannot hold of an instance, given the names of the rules among that.
func Lacks(in *gap.Instance, rules []string) []string {
	var lacks []string
	if len(in.Resources) != 1 {
		lacks = append(lacks, gap.Count(len(in.Resources), "resource"))
	}
	if in.Cost == nil {
		lacks = append(lacks, "loads without costs")
	}
	lacks = append(lacks, rules...)
	// Such a capacity is valid beside minimums that are all 0, which are no rule to refuse.
	if rules == nil && len(in.Resources) == 1 && slices.Contains(in.Resources[0].Capacity, gap.Unlimited) {
		lacks = append(lacks, "unlimited capacities")
	}
	if in.Fuzzy != nil {
		lacks = append(lacks, "fuzzy numbers")
	}
	return lacks
}

// Write returns an instance of which the format lacks nothing, with a note of what it leaves out.
func Write(in *gap.Instance) (data []byte, notes []string, err error) {
	resource := in.Resources[0]
	data = fmt.Appendf(nil, "%d %d\n", len(in.Agents), len(in.Jobs))
	for _, row := range slices.Concat(in.Cost, resource.Demand, gap.Matrix{resource.Capacity}) {
		for at, amount := range row {
			if at > 0 {
				data = append(data, ' ')
			}
			data = amount.Append(data)
		}
		data = append(data, '\n')
	}
	note := "OR-Library text holds no names, and not the objective (" + in.Objective.Describe() + ")."
	return data, []string{note}, nil
}
