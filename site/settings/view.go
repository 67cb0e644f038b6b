package settings

import (
	"cmp"
	"strconv"

	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/link"
	. "gaplab/site/ui"
	"gaplab/site/ui/form"
)

// View returns the algorithm's card, with the given buttons high up, to be on the first screen.
// The instance may be nil.
func (f *Form) View(in *gap.Instance, buttons *Node) *Node {
	algorithm := f.Algorithm()
	var warning *Node
	switch {
	case in == nil:
	case algorithm.WhyNot(in) != "":
		warning = El("p.warning", "It does not apply here: "+algorithm.WhyNot(in)+".")
	default:
		warning = form.GreyedOut(in)
	}
	return El("section.card.algorithm", Heading("Algorithm"),
		form.AlgorithmSelect(algorithm.ID, nil, in, f.Choose).With(Label("Algorithm")), buttons,
		El("p.summary", algorithm.Summary+" ", El("span.hint", algorithm.Source+".")),
		warning, f.parametersView(algorithm))
}

func (f *Form) parametersView(algorithm *solve.Algorithm) *Node {
	values := &f.values
	isDefaultFamily := algorithm.Family == solve.DefaultFamily
	timeLimit := "paper's rule"
	if isDefaultFamily {
		timeLimit = strconv.Itoa(int(solve.DefaultTimeLimit.Seconds()))
	}
	hasLimits := values.Seconds != "" || values.Iterations != "" || values.Workers != ""
	changed := len(values.Parameters) > 0 || hasLimits || cmp.Or(values.Seed, "1") != "1"
	title := "Parameters"
	if changed {
		title += " (changed)"
	}
	parameters := Each(algorithm.Parameters, func(_ int, p solve.Parameter) *Node { return f.parameterField(p) })
	return Fold(title,
		El("div.fields",
			f.numberField("Seed", &values.Seed, "1"),
			f.numberField("Time limit (s)", &values.Seconds, timeLimit),
			f.numberField("Iterations", &values.Iterations, "no limit"),
			If(isDefaultFamily, f.numberField("Workers", &values.Workers, strconv.Itoa(max(1, f.workers.Cores()-1))))),
		El("div.parameters", Key(algorithm.ID), parameters),
		If(changed, Button("Back to the defaults", func() { f.Set(link.Settings{Algorithm: algorithm.ID}) })))
}

func (f *Form) numberField(label string, value *string, placeholder string) *Node {
	return Field(label, form.NumberBox(*value, placeholder, func(text string) {
		*value = text
		f.changed()
	}))
}

func (f *Form) parameterField(p solve.Parameter) *Node {
	set := func(text string) { f.setParameter(p, text) }
	text := f.values.Parameters[p.Name]
	control := Input(text, set, A("placeholder", p.Default))
	if p.Choices != nil {
		var options []Option
		for _, choice := range p.Choices {
			options = append(options, Option(choice))
		}
		control = Select(cmp.Or(text, p.Default), options, set)
	}
	helpID := "help-" + p.Name
	return El("div", Field(p.Label, control.With(A("aria-describedby", helpID))), Hint(p.Help).With(A("id", helpID)))
}

func (f *Form) setParameter(p solve.Parameter, text string) {
	switch {
	case text == "", p.Choices != nil && text == p.Default:
		delete(f.values.Parameters, p.Name)
	case f.values.Parameters == nil:
		f.values.Parameters = map[string]string{p.Name: text}
	default:
		f.values.Parameters[p.Name] = text
	}
	f.changed()
}
