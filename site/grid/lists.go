package grid

import (
	"errors"
	"slices"
	"strings"

	"gaplab/core/format"
	"gaplab/core/gap"
)

// noCapacity stands in the cell of an agent that may use any amount of a resource.
const noCapacity = "any"

// list is a column with a value per row. An empty text takes a value away.
type list struct {
	title string
	// help says what to type.
	help string
	text func(at int) string
	set  func(at int, text string) error
}

// ruleLists returns a column for each rule of a scope. Only those by resource have a use for the resource k.
func ruleLists(in *gap.Instance, scope gap.Scope, k int) []list {
	var lists []list
	for _, rule := range gap.Rules() {
		if field := rule.Field(); field.Scope == scope {
			lists = append(lists, ruleList(in, field, k))
		}
	}
	return lists
}

func ruleList(in *gap.Instance, field *gap.Field, k int) list {
	indices := func(at int) (i, j int) {
		if field.Scope == gap.ByJob {
			return gap.None, at
		}
		return at, k
	}
	text := func(at int) string {
		i, j := indices(at)
		return format.RuleCell(in, field, field.Get(in, i, j))
	}
	set := func(at int, text string) error {
		value, err := format.ParseRuleCell(in, field, text)
		if err == nil {
			i, j := indices(at)
			field.Set(in, i, j, value)
		}
		return err
	}
	return list{title: field.Title, help: field.Help, text: text, set: set}
}

func capacityList(in *gap.Instance, k int) list {
	resource := &in.Resources[k]
	text := func(i int) string {
		if resource.Capacity[i] == gap.Unlimited {
			return noCapacity
		}
		return format.TriangleCell(resource.CapacityTriangle(i))
	}
	set := func(i int, text string) error {
		value, err := parseCapacity(text)
		if err != nil {
			return err
		}
		if isFuzzy(value) && resource.CapacityLow == nil {
			makeFuzzy(in)
			resource.CapacityLow = slices.Clone(resource.Capacity)
			resource.CapacityHigh = slices.Clone(resource.Capacity)
		}
		resource.Capacity[i] = value[1]
		if resource.CapacityLow != nil {
			resource.CapacityLow[i] = value[0]
			resource.CapacityHigh[i] = value[2]
		}
		return nil
	}
	const help = `Type the most that the agent may use, or "any". ` + fuzzyHelp
	return list{title: "Capacity", help: help, text: text, set: set}
}

func parseCapacity(text string) (gap.Triangle, error) {
	if text == "" || strings.EqualFold(text, noCapacity) {
		return gap.Crisp(gap.Unlimited), nil
	}
	value, forbidden, err := format.ParseCell(text)
	if forbidden {
		err = gap.ErrNotANumber
	}
	return value, err
}

// settleMinimums leaves a list of minimums to just the resources that need one: those with a minimum above 0, and
// those with an unlimited capacity.
func settleMinimums(in *gap.Instance) {
	for k := range in.Resources {
		resource := &in.Resources[k]
		switch {
		case slices.ContainsFunc(resource.Minimum, func(least gap.Amount) bool { return least != 0 }):
		case slices.Contains(resource.Capacity, gap.Unlimited):
			resource.Minimum = make([]gap.Amount, len(in.Agents))
		default:
			resource.Minimum = nil
		}
	}
}

// inGridWords has an error that begins with a rule's key in JSON name the rule's column instead.
func inGridWords(err error) error {
	if err == nil {
		return nil
	}
	for _, rule := range gap.Rules() {
		field := rule.Field()
		if rest, found := strings.CutPrefix(err.Error(), field.Key+" "); found {
			return errors.New(field.Title + " " + rest)
		}
	}
	return err
}
