package form

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"gaplab/core/solve"
	. "gaplab/site/ui"
)

// Parameters returns a field for each of an algorithm's parameters. The id tells the form from others on the page.
// A value that the algorithm would refuse has its error beside it.
// A change hands set all the values that differ from the defaults, in a new map, or nil if there are none.
func Parameters(id string, algorithm *solve.Algorithm, values map[string]string, set func(map[string]string)) *Node {
	return El("div.parameters", Key(algorithm.ID), Each(algorithm.Parameters, func(_ int, p solve.Parameter) *Node {
		change := func(text string) { set(withParameter(values, p, text)) }
		return parameterField(id, p, values[p.Name], CheckValue(algorithm, p, values[p.Name]), change)
	}))
}

func parameterField(formID string, p solve.Parameter, text string, fault error, set func(string)) *Node {
	control := Input(text, set, A("placeholder", p.Default))
	if p.Choices != nil {
		control = ChoiceSelect(p, cmp.Or(text, p.Default), nil, set)
	}
	helpID := formID + "-help-" + p.Name
	control.With(A("aria-describedby", helpID), State("aria-invalid", fault != nil))
	return El("div", Field(p.Label, control), Alert(fault), Hint(p.Help).With(A("id", helpID)))
}

func withParameter(values map[string]string, p solve.Parameter, text string) map[string]string {
	changed := map[string]string{}
	maps.Copy(changed, values)
	changed[p.Name] = text
	if text == "" || p.Choices != nil && text == p.Default {
		delete(changed, p.Name)
	}
	if len(changed) == 0 {
		return nil
	}
	return changed
}

// ChoiceSelect lists a parameter's choices, after the first options. A value that is none of them, as a link may
// hold, is listed too.
func ChoiceSelect(p solve.Parameter, value string, first []Option, choose func(string)) *Node {
	options := slices.Clone(first)
	for _, choice := range p.Choices {
		options = append(options, Option(choice))
	}
	if choice := choiceOf(p, value); choice != nil {
		value = choice.Value
	} else if value != "" {
		options = append(options, Option{Value: value, Label: value + " (unknown)"})
	}
	return Select(value, options, choose)
}

// CheckValue says in the words of the form why the algorithm would refuse a value. An empty one means the default.
func CheckValue(algorithm *solve.Algorithm, p solve.Parameter, text string) error {
	if text == "" || algorithm.CheckParameters(map[string]string{p.Name: text}) == nil {
		return nil
	}
	wanted := p.Range()
	if p.Choices != nil {
		wanted = "one of the choices in its list"
	}
	return fmt.Errorf("%s is %q, but must be %s", p.Label, text, wanted)
}

// CheckParameters is CheckValue for all of an algorithm's parameters, and reports the first fault.
func CheckParameters(algorithm *solve.Algorithm, values map[string]string) error {
	for _, p := range algorithm.Parameters {
		if err := CheckValue(algorithm, p, values[p.Name]); err != nil {
			return err
		}
	}
	return algorithm.CheckParameters(values)
}
