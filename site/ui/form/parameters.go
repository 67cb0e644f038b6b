package form

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"gaplab/core/solve"
	. "gaplab/site/ui"
)

// Parameters returns a field for each of an algorithm's parameters. The id tells the form from others on the page.
// A change hands set all the values that differ from the defaults, in a new map, or nil if there are none.
func Parameters(id string, algorithm *solve.Algorithm, values map[string]string, set func(map[string]string)) *Node {
	return El("div.parameters", Key(algorithm.ID), Each(algorithm.Parameters, func(_ int, p solve.Parameter) *Node {
		return parameterField(id, p, values[p.Name], func(text string) { set(withParameter(values, p, text)) })
	}))
}

func parameterField(formID string, p solve.Parameter, text string, set func(string)) *Node {
	control := Input(text, set, A("placeholder", p.Default))
	if p.Choices != nil {
		var options []Option
		for _, choice := range p.Choices {
			options = append(options, Option(choice))
		}
		control = Select(cmp.Or(text, p.Default), options, set)
	}
	helpID := formID + "-help-" + p.Name
	return El("div", Field(p.Label, control.With(A("aria-describedby", helpID))), Hint(p.Help).With(A("id", helpID)))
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

// VariantName names an algorithm with parameters for people, as in "TS1: tabu search (Tenure 5)".
func VariantName(id string, parameters map[string]string) string {
	algorithm, err := solve.Find(id)
	if err != nil {
		return id
	}
	name := strings.TrimSuffix(algorithm.Name, " (recommended)")
	var settings []string
	for _, p := range algorithm.Parameters {
		value, isSet := parameters[p.Name]
		if !isSet {
			continue
		}
		if at := slices.IndexFunc(p.Choices, func(c solve.Choice) bool { return c.Value == value }); at >= 0 {
			value = p.Choices[at].Label
		}
		settings = append(settings, p.Label+" "+value)
	}
	if settings == nil {
		return name
	}
	return name + " (" + strings.Join(settings, ", ") + ")"
}
