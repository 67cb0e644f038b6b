package assemble

import (
	"fmt"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

func (a *assembler) fillRules() error {
	for _, rule := range gap.RulesByScope() {
		var err error
		switch rule.Field().Scope {
		case gap.ByResource:
			// These are filled in with their resources.
		case gap.ByGroup:
			err = a.fillGroups(rule)
		default:
			err = a.fillRule(rule)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (a *assembler) fillRule(rule gap.Rule) error {
	field := rule.Field()
	pieces := a.byRole[heading.RoleOf(rule)]
	for at, p := range pieces {
		// Tables of flags add up, but two lists would contradict each other.
		if at > 0 && field.Kind != gap.FlagValue {
			return fmt.Errorf("%s repeats %s", p, pieces[0])
		}
		if err := a.fillField(field, p); err != nil {
			return err
		}
	}
	return nil
}

func (a *assembler) fillField(field *gap.Field, p *Piece) error {
	parse := a.parser(field)
	set := func(i, j int, text string) error {
		value, err := parse(text)
		if value.Set {
			field.Set(a.in, i, j, value)
		}
		return err
	}
	switch field.Scope {
	case gap.ByAgent:
		// A column by agent with no value adds no field: it is how a file says that nothing limits the agents.
		return a.eachOf(p, heading.Agents, func(i int, text string) error { return set(i, gap.None, text) })
	case gap.ByJob:
		field.Add(a.in)
		return a.eachOf(p, heading.Jobs, func(j int, text string) error { return set(gap.None, j, text) })
	}
	return a.eachPair(p, set)
}

// parser returns the function that reads a field's cells.
func (a *assembler) parser(field *gap.Field) func(text string) (gap.Value, error) {
	cells := cell.Rule{Field: field, Numbers: &a.Numbers}
	if field.Kind != gap.AgentValue {
		return cells.Parse
	}
	cells.Agents = cell.NewNames(cell.AllNames(len(a.in.Agents), a.in.AgentName), a.main.RowNames)
	if !a.HasVersion {
		return cells.Parse
	}
	// Files of version 1 may name one of several equal agents with no number, and must still open.
	noted := map[string]bool{}
	return func(text string) (gap.Value, error) {
		found := cells.Agents.Spelt(text)
		if len(found) < 2 {
			return cells.Parse(text)
		}
		if !noted[text] {
			noted[text] = true
			a.Notes.Add("Under %q, %s %v. It is taken to be the last of them.",
				field.Title, reading.Quote(text), cells.Agents.Ambiguous(found, "agent"))
		}
		return gap.WholeValue(found[len(found)-1]), nil
	}
}
