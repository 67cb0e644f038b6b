package code

import (
	"slices"
	"strings"

	"gaplab/core/format/internal/heading"
	"gaplab/core/gap"
)

// A model's objective and constraints are not carried out. They only say which parameter plays which role.

// goal is an objective as a text states it.
type goal struct {
	sense      gap.Objective
	expression []token
}

// senseOf returns the objective that a word such as "maximize", "LpMinimize" or "Max" stands for, or "".
func senseOf(t token) gap.Objective {
	if t.kind != word || len(t.text) > len("SetMaximization") || len(t.text) < len("min") {
		return ""
	}
	text := strings.ToLower(t.text)
	for _, prefix := range []string{"lp", "set", "grb_"} {
		text = strings.TrimPrefix(text, prefix)
	}
	endings := []string{"", "imize", "imise", "imizing", "imising", "imization"}
	if ending, found := strings.CutPrefix(text, "min"); found && slices.Contains(endings, ending) {
		return gap.MinCost
	}
	if ending, found := strings.CutPrefix(text, "max"); found && slices.Contains(endings, ending) {
		return gap.MaxProfit
	}
	return ""
}

func opposite(sense gap.Objective) gap.Objective {
	if sense == gap.MinCost {
		return gap.MaxProfit
	}
	return gap.MinCost
}

// isData reports whether a name has values, or should have. A model's variables are declared like its parameters.
func (a *array) isData() bool {
	return a != nil && (a.hasValues() || a.fault != nil && (a.rank > 0 || a.domain != nil))
}

// arraysIn returns the lists and matrices that some tokens mention, each once.
func (s *source) arraysIn(tokens []token) []*array {
	var found []*array
	for _, t := range tokens {
		if a := s.named(t); a.isData() && a.dimensions() > 0 && len(found) < longestHead && !slices.Contains(found, a) {
			found = append(found, a)
		}
	}
	return found
}

func (a *array) dimensions() int { return max(a.rank, len(a.domain)) }

// term is an array in an objective, with the sign before it.
type term struct {
	*array
	negative bool
}

// terms returns the arrays that an objective adds up. It fails if one is multiplied by another, or by a number.
func (s *source) terms(expression []token) ([]term, error) {
	var terms []term
	negative, factors, scaled := false, 0, false
	for at := 0; at < len(expression); at++ {
		t := expression[at]
		a := s.named(t)
		isFactor := tokenAt(expression, at-1).is("*", "/") || tokenAt(expression, at+1).is("*", "/")
		switch {
		case t.is("{") && s.isModel, t.is("$") && tokenAt(expression, at+1).is("("):
			// What stands in an index expression is a condition.
			at = closing(expression, at+max(0, 1-t.nesting()))
		case t.is("+", "-"):
			negative, factors, scaled = t.is("-"), 0, false
		case t.text == "-1" && isFactor:
			negative = !negative
		case t.kind == number || a.isData() && a.dimensions() == 0:
			scaled = scaled || isFactor
		case a.isData() && !tokenAt(expression, at-1).is("$", "where", "if", "in") &&
			!tokenAt(expression, at-2).is("len", "length", "size"):
			factors++
			terms = append(terms, term{array: a, negative: negative})
		}
		if factors > 1 || factors == 1 && scaled {
			return nil, t.fail("the objective multiplies %s by other numbers, and nothing here is executed: "+
				"give the products as one table", terms[len(terms)-1].name.quoted())
		}
	}
	return terms, nil
}

// definition returns the statement that ties an objective's variable to the data, and whether that makes it the
// largest of several loads. It returns nil if there is none.
func (s *source) definition(expression []token) (statement []token, isLargest bool) {
	variables := slices.DeleteFunc(slices.Clone(expression), func(t token) bool { return t.kind != word })
	if len(variables) != 1 {
		return nil, false
	}
	for _, other := range s.model {
		if contains(other, variables[0].text) && s.arraysIn(other) != nil {
			return other, contains(other, "<=", ">=", "=l=", "=g=", "max", "smax")
		}
	}
	return nil, false
}

// readObjective gives the arrays in the objective their roles. It returns the sense, and whether the costs are known.
func (s *source) readObjective() (sense gap.Objective, found bool, err error) {
	disagrees := func(g goal) bool { return g.sense != s.goals[0].sense }
	if len(s.goals) == 0 || slices.ContainsFunc(s.goals, disagrees) && !s.isModel {
		return "", false, nil
	}
	sense, expression := s.goals[0].sense, s.goals[0].expression
	isLargest := contains(expression, "max", "smax")
	if s.arraysIn(expression) == nil {
		expression, isLargest = s.definition(expression)
	}
	if isLargest && sense == gap.MinCost && expression != nil {
		s.arraysIn(expression)[0].declare(heading.Meaning{Role: heading.Cost})
		return gap.MinMaxLoad, true, nil
	}
	terms, err := s.terms(expression)
	if err != nil || len(terms) == 0 {
		return sense, false, err
	}
	main := slices.MaxFunc(terms, func(a, b term) int { return a.dimensions() - b.dimensions() })
	for _, other := range terms {
		switch {
		case other.array == main.array, other.meaning.Role.IsRule():
		case other.dimensions() == main.dimensions():
			return sense, false, other.name.fail("the objective combines %s and %s, and nothing here is executed: "+
				"give the result as one table", main.name.quoted(), other.name.quoted())
		default:
			other.meaning = heading.Meaning{Role: heading.Cost, Hint: heading.Opening}
		}
	}
	// Zero minus the sum is the sum with the other sense. An equation may have its sum on either side.
	if main.negative && !contains(expression, "=e=") {
		sense = opposite(sense)
	}
	role := heading.Cost
	if sense == gap.MaxProfit {
		role = heading.Profit
	}
	main.declare(heading.Meaning{Role: role})
	return sense, true, nil
}

func (a *array) declare(meaning heading.Meaning) {
	meaning.Sure = true
	a.meaning, a.declared, a.byLetter = meaning, true, false
}

// readConstraints takes each "sum of demands ≤ capacity" as a pair of roles, and a bare "sum ≤ limit" as job limits.
func (s *source) readConstraints() {
	var demands, capacities, limits []*array
	for _, statement := range s.model {
		used, available := sides(statement)
		at := slices.IndexFunc(available, func(t token) bool { return s.named(t).isData() })
		if at < 0 || len(s.arraysIn(available)) > 1 {
			continue
		}
		limit := s.named(available[at])
		switch sizes := s.arraysIn(used); {
		case limit.dimensions() > 1 || limit.declared || slices.Contains(capacities, limit):
		case len(sizes) == 1 && !slices.Contains(demands, sizes[0]) && len(demands) <= gap.MaxResources:
			demands, capacities = append(demands, sizes[0]), append(capacities, limit)
		case len(sizes) == 0 && (limit.dimensions() == 1 || limit.meaning.Role != heading.Unknown):
			limits = append(limits, limit)
		}
	}
	for k, demand := range demands {
		resource := demand.meaning.Resource
		if len(demands) > 1 {
			resource = demand.name.text
		}
		capacities[k].declare(heading.Meaning{Role: heading.Capacity, Resource: resource})
		if !demand.declared {
			demand.declare(heading.Meaning{Role: heading.Demand, Resource: resource})
		}
	}
	if len(limits) == 1 && !limits[0].declared && limits[0].meaning.Role.ListAxis() != heading.Jobs {
		limits[0].declare(heading.Meaning{Role: heading.RoleOf(gap.JobLimitsRule)})
	}
}

// sides returns the sum of an inequality that limits one, and its limit.
func sides(statement []token) (used, available []token) {
	for at, t := range slices.Backward(statement) {
		left, right := statement[:at], statement[at+1:]
		if t.is(">=", "=g=") {
			left, right = right, left
		} else if !t.is("<=", "=l=") {
			continue
		}
		if contains(left, "sum") && !contains(right, "sum") {
			return left, right
		}
		break
	}
	return nil, nil
}
