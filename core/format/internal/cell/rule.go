package cell

import (
	"errors"
	"fmt"
	"strings"

	"gaplab/core/gap"
)

// Rule reads and writes the values of one rule's field.
type Rule struct {
	Field   *gap.Field
	Numbers *Numbers
	// Agents is needed only for a field whose values are agents.
	Agents *Names
}

// Format returns a value as a cell, which Parse reads back.
func (r Rule) Format(value gap.Value) string {
	switch {
	case !value.Set:
		return r.Field.NoneText
	case r.Field.Kind == gap.AgentValue:
		return r.Agents.Cell(value.Int())
	}
	return value.Number.String()
}

// Parse reads a trimmed cell. Its errors read on from the quoted text.
func (r Rule) Parse(text string) (gap.Value, error) {
	switch {
	case r.Field.Kind == gap.AgentValue:
		return r.parseAgent(text)
	case r.Field.Kind == gap.FlagValue:
		return r.parseFlag(text)
	case text == "" || strings.EqualFold(text, r.Field.NoneText):
		return gap.Value{}, nil
	case r.Field.Kind == gap.CountValue:
		return r.parseCount(text)
	case IsMarker(text):
		return gap.Value{}, nil
	}
	amount, err := r.Numbers.Amount(text)
	if err != nil {
		return gap.Value{}, err
	}
	return gap.Value{Number: amount, Set: true}, nil
}

func (r Rule) parseAgent(text string) (gap.Value, error) {
	found := r.Agents.Find(text)
	switch {
	case len(found) == 1:
		return gap.WholeValue(found[0]), nil
	case len(found) > 1:
		return gap.Value{}, r.Agents.Ambiguous(found, "agent")
	case IsMarker(text) || text == r.Field.NoneText:
		return gap.Value{}, nil
	}
	return gap.Value{}, errors.New("is not one of the agents")
}

// parseFlag takes an empty cell for 0, since tables of flags often mark only the 1s.
func (r Rule) parseFlag(text string) (gap.Value, error) {
	switch ticked, understood := Tick(text); {
	case strings.EqualFold(text, "x"):
		return gap.Value{}, errors.New("could mean yes or no here: use 1 and 0")
	case ticked:
		return gap.Value{}, nil
	case understood:
		return gap.WholeValue(0), nil
	}
	return gap.Value{}, fmt.Errorf("is neither 1 (%s) nor 0", strings.ToLower(r.Field.Title))
}

func (r Rule) parseCount(text string) (gap.Value, error) {
	// Where no value stands for a number, "any" has no meaning, and a dash is plain only for 0.
	if usual := r.Field.Usual; !usual.Set && IsUnlimited(text) ||
		usual == gap.WholeValue(0) && IsMarker(text) && !IsUnlimited(text) {
		return gap.Value{}, nil
	}
	count, err := r.Numbers.Amount(text)
	if err != nil {
		return gap.Value{}, err
	}
	switch {
	case count >= 0 && count%gap.One == 0:
		return gap.Value{Number: count, Set: true}, nil
	case r.Field.Scope == gap.ByJob:
		return gap.Value{}, errors.New("is not a whole number of agents")
	}
	return gap.Value{}, errors.New("is not a whole number of jobs")
}
