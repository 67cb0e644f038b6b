package form

import (
	"slices"
	"strings"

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
// Given an instance, it greys out the algorithms that do not apply. One for another goal can still be chosen, since
// the goal is quickly changed.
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
		option := El("option", A("value", algorithm.ID), algorithm.Name)
		if in != nil && algorithm.WhyNot(in) != "" {
			option.With(" (does not apply)", A("class", "unfit"), A("title", Sentence(algorithm.WhyNot(in))),
				Flag("disabled", lacksRule(algorithm, in)))
		}
		group.With(option)
	}
	return list
}

// lacksRule reports whether an algorithm suits the instance's goal, but not its rules.
func lacksRule(algorithm *solve.Algorithm, in *gap.Instance) bool {
	goal := &gap.Instance{Objective: in.Objective, Fuzzy: in.Fuzzy}
	return algorithm.WhyNot(goal) == "" && algorithm.WhyNot(in) != ""
}

// GreyedOut says why the instance's rules keep algorithms from being chosen, or returns nothing.
func GreyedOut(in *gap.Instance) *Node {
	var reasons []string
	for _, algorithm := range solve.Algorithms() {
		if lacksRule(algorithm, in) && !slices.Contains(reasons, algorithm.WhyNot(in)) {
			reasons = append(reasons, algorithm.WhyNot(in))
		}
	}
	return If(reasons != nil, Hint("Where a method is greyed out, "+strings.Join(reasons, "; or ")+"."))
}
