package heading

import (
	"math"
	"slices"

	"gaplab/core/gap"
)

// Role is what a table, row or column holds. Where a title has words of several roles, the greatest wins.
type Role int

// The roles. Between Capacity and Total stands one for each rule, in the order of [gap.RulesByScope].
const (
	Unknown Role = iota
	Demand
	Profit
	Cost
	Capacity
	firstRule
	// Total marks sums and remarks, which are left aside.
	Total Role = math.MaxInt32
)

var rules = gap.RulesByScope()

// RoleOf returns the role of a rule's values.
func RoleOf(rule gap.Rule) Role { return firstRule + Role(slices.Index(rules, rule)) }

// IsRule reports whether the role is a rule's.
func (r Role) IsRule() bool { return firstRule <= r && r < Total }

func (r Role) field() *gap.Field { return rules[r-firstRule].Field() }

// Holds reports whether the role is that of a rule with the given kind of value.
func (r Role) Holds(kind gap.ValueKind) bool { return r.IsRule() && r.field().Kind == kind }

// HoldsGroups reports whether the role is that of a rule of groups.
func (r Role) HoldsGroups() bool { return r.IsRule() && r.field().Scope == gap.ByGroup }

// HoldsNames reports whether the role's values are names or labels.
func (r Role) HoldsNames() bool { return r.Holds(gap.AgentValue) || r.HoldsGroups() }

// IsCostOrProfit reports whether the role's values make up the objective.
func (r Role) IsCostOrProfit() bool { return r == Cost || r == Profit }

// MayBeMain reports whether a table of this role could be the one that gives the agents and jobs:
// it holds costs, profits or demands, or does not say.
func (r Role) MayBeMain() bool { return r < Capacity }

// ListAxis returns what a role that is always a list has one value for. For other roles it is NoAxis.
func (r Role) ListAxis() Axis {
	switch {
	case r == Capacity:
		return Agents
	case !r.IsRule():
		return NoAxis
	}
	switch r.field().Scope {
	case gap.ByAgent, gap.ByResource:
		return Agents
	case gap.ByJob, gap.ByGroup:
		return Jobs
	}
	return NoAxis
}

// Axis is what the names along one side of a table stand for.
type Axis int

// The axes.
const (
	NoAxis Axis = iota
	Agents
	Jobs
)

// Other returns the axis across this one.
func (a Axis) Other() Axis {
	switch a {
	case Agents:
		return Jobs
	case Jobs:
		return Agents
	}
	return NoAxis
}
