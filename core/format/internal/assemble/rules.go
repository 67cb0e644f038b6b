package assemble

import (
	"errors"
	"fmt"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/mapping"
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
	if p.Form == heading.Conflicts {
		return a.fillConflicts(p)
	}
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

// fillConflicts forbids the pairs that a table ticks, or that a list names.
func (a *assembler) fillConflicts(p *Piece) error {
	if p.Columns == 1 && (p.List || a.main.Columns > 1 && a.main.Rows > 1 && !p.Partial) {
		return a.fillNamedConflicts(p)
	}
	p.Partial = true
	return a.eachPair(p, func(i, j int, text string) error {
		ticked, understood := cell.Tick(text)
		switch {
		case ticked, text == "-1", heading.Label(text).Form == heading.Conflicts:
			a.in.Forbid(i, j)
		case !understood:
			return errors.New("is neither 1 (a conflict) nor 0")
		}
		return nil
	})
}

// fillNamedConflicts reads a list by job whose cells name agents, or the other way round.
func (a *assembler) fillNamedConflicts(p *Piece) error {
	along, others := heading.Jobs, cell.NewNames(cell.AllNames(len(a.in.Agents), a.in.AgentName), a.main.RowNames)
	if p.sideOf(a.main) == alongRows {
		along, others = heading.Agents, cell.NewNames(cell.AllNames(len(a.in.Jobs), a.in.JobName), a.main.ColumnNames)
	}
	return a.eachOf(p, along, func(at int, text string) error {
		names := []string{text}
		if others.Find(text) == nil {
			names = cell.Items(text)
		}
		for _, name := range names {
			found := others.Find(name)
			switch {
			case len(found) == 0 && cell.IsMarker(name):
			case len(found) != 1:
				return fmt.Errorf("names %s, which is not one %s", reading.Quote(name), mapping.Naming(along.Other()))
			case along == heading.Jobs:
				a.in.Forbid(found[0], at)
			default:
				a.in.Forbid(at, found[0])
			}
		}
		return nil
	})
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
