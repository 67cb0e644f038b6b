package gap

import (
	"fmt"
	"slices"
)

// Rule is a condition that an instance may add to its costs and capacities, such as a limit on each agent's jobs.
//
// A rule says all that it means in a file of its own. Formats, the reduction and the page loop over [Rules] and name
// none of them. Only this package can implement the interface, and it may gain methods.
type Rule interface {
	// Name is the rule in a refusal, as in "job limits".
	Name() string
	// Field says where an instance keeps the rule's values, and how they are written.
	Field() *Field
	// Summary says how much the instance uses the rule, as in "2 pins". It is empty if there is nothing to say.
	Summary(in *Instance) string
	// Linear returns the rule as part of an integer programme.
	Linear(in *Instance) Linear
	// Notation returns the rule as formulas.
	Notation(in *Instance) Notation

	// validate checks the values of a field that has the right shape.
	validate(in *Instance) error
	// check adds the rule's violations and costs to an evaluation that has its Jobs and Used. It must not rely on
	// Linear, which the searches do.
	check(in *Instance, teams Teams, e *Evaluation)
}

// rules is in the order in which JSON lists them.
var rules = []Rule{
	ForbiddenPairsRule, PinsRule, JobLimitsRule, OptionalJobsRule,
	JobMinimumsRule, ResourceMinimumsRule, TeamsRule, OpeningCostsRule, TogetherRule, ApartRule,
}

// Rules returns every rule that there is.
func Rules() []Rule { return slices.Clone(rules) }

// RulesByScope returns every rule: those by pair, by job, by agent, by resource and by group, in that order.
// Summaries list them so, and of two that a table's title names, the later one is meant.
func RulesByScope() []Rule {
	var sorted []Rule
	for _, scope := range []Scope{ByPair, ByJob, ByAgent, ByResource, ByGroup} {
		for _, rule := range rules {
			if rule.Field().Scope == scope {
				sorted = append(sorted, rule)
			}
		}
	}
	return sorted
}

// Rules returns the rules whose fields the instance has.
func (in *Instance) Rules() []Rule {
	var present []Rule
	for _, rule := range rules {
		if rule.Field().Present(in) {
			present = append(present, rule)
		}
	}
	return present
}

// RulesOutside returns the names of the rules that the instance gives a value to, other than the handled ones.
// An algorithm or a format refuses an instance that has any.
func (in *Instance) RulesOutside(handled []Rule) []string {
	var names []string
	for _, rule := range in.Rules() {
		if !slices.Contains(handled, rule) && rule.Field().Count(in) > 0 {
			names = append(names, rule.Name())
		}
	}
	return names
}

// nameIfUsed is the summary of a rule that has nothing to count.
func nameIfUsed(in *Instance, rule Rule) string {
	if rule.Field().Count(in) == 0 {
		return ""
	}
	return rule.Name()
}

// refuseMaxMin is the last check of a rule that the solvers of the max-min fuzzy model do not know.
func refuseMaxMin(in *Instance, rule Rule) error {
	if in.IsMaxMin() && rule.Field().Count(in) > 0 {
		return fmt.Errorf("%s cannot be used with the max-min fuzzy model: use weighted-mean", rule.Field().Key)
	}
	return nil
}

// priceSign is how a price enters the objective.
func priceSign(in *Instance) string {
	if in.Objective == MaxProfit {
		return "−"
	}
	return "+"
}

// Notation is what a rule adds to the model as it is shown. Its terms are written as in [Formula].
type Notation struct {
	// ObjectiveTerm follows the sum of the pairs' costs.
	ObjectiveTerm string
	// JobTerm follows ∑_i x_ij in each job's row, and JobMeaning follows the words for that row.
	JobTerm, JobMeaning string
	// JobNeed, if set, replaces the 1 in that row, and JobNeedMeaning its words.
	JobNeed, JobNeedMeaning string
	// Constraints are the rule's own lines.
	Constraints []Formula
}

// Formula is a line of the model.
type Formula struct {
	// Symbols are apart by spaces, with "c_ij" for a subscript and "∑_i" for an operator over an index.
	Symbols string
	Meaning string
}
