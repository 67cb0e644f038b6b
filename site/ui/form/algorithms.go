package form

import (
	"gaplab/core/gap"
	"gaplab/core/solve"
	. "gaplab/site/ui"
)

// Algorithm returns the algorithm with an id.
// One that this release lacks shows as the default, and is refused when run.
func Algorithm(id string) *solve.Algorithm {
	if algorithm, err := solve.Find(id); err == nil {
		return algorithm
	}
	return solve.Algorithms()[0]
}

// AlgorithmSelect lists the catalogue by family, after the first options.
// Given an instance, it marks the algorithms that do not apply.
func AlgorithmSelect(value string, first []Option, in *gap.Instance, choose func(string)) *Node {
	list := Select(value, first, choose)
	var group *Node
	family := ""
	for _, algorithm := range solve.Algorithms() {
		if algorithm.Family != family {
			family = algorithm.Family
			group = El("optgroup", A("label", family))
			list.With(group)
		}
		label := algorithm.Name
		if in != nil && algorithm.WhyNot(in) != "" {
			label += " (does not apply)"
		}
		group.With(El("option", A("value", algorithm.ID), label))
	}
	return list
}
