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
		if reason, lacksRule := whyNot(algorithm, in); reason != "" {
			option.With(" (does not apply)", A("class", "unfit"), A("title", Sentence(reason)),
				Flag("disabled", lacksRule))
		}
		group.With(option)
	}
	return list
}

// whyNot says why an algorithm does not apply to an instance, which may be nil, and whether for its rules alone.
func whyNot(algorithm *solve.Algorithm, in *gap.Instance) (reason string, lacksRule bool) {
	if in != nil {
		reason = WithNames(algorithm.WhyNot(in))
	}
	return reason, reason != "" && algorithm.WhyNot(&gap.Instance{Objective: in.Objective, Fuzzy: in.Fuzzy}) == ""
}

// GreyedOut says why the instance's rules keep algorithms from being chosen, or returns nothing.
func GreyedOut(in *gap.Instance) *Node {
	var reasons []string
	for _, algorithm := range solve.Algorithms() {
		if reason, lacksRule := whyNot(algorithm, in); lacksRule && !slices.Contains(reasons, reason) {
			reasons = append(reasons, reason)
		}
	}
	return If(reasons != nil, Hint("Where a method is greyed out, "+strings.Join(reasons, "; or ")+"."))
}
