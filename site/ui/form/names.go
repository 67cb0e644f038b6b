package form

import (
	"strings"
	"unicode/utf8"

	"gaplab/core/solve"
)

// VariantName names an algorithm with parameters for people, as in "TS1: tabu search (Tenure 5)".
func VariantName(id string, parameters map[string]string) string {
	algorithm, err := solve.Find(id)
	if err != nil {
		return id
	}
	name := algorithm.ShortName()
	if settings := Settings(algorithm, parameters); settings != nil {
		return name + " (" + strings.Join(settings, ", ") + ")"
	}
	return name
}

// BriefName names an algorithm without the words that describe it, as in "TS1".
func BriefName(id string) string {
	name, _, _ := strings.Cut(VariantName(id, nil), ":")
	return name
}

// WithNames puts names in place of the ids that end a reason from [solve.Algorithm.WhyNot], as in "…; use auto or
// exact". Those are for the command.
func WithNames(reason string) string {
	const advice = "; use "
	at := strings.LastIndex(reason, advice)
	if at < 0 {
		return reason
	}
	words := strings.Split(reason[at+len(advice):], " ")
	for at, word := range words {
		id := strings.TrimSuffix(word, ",")
		words[at] = BriefName(id) + word[len(id):]
	}
	return reason[:at] + advice + strings.Join(words, " ")
}

// Settings names each parameter that has been given a value, in the order of the algorithm's form.
func Settings(algorithm *solve.Algorithm, parameters map[string]string) (settings []string) {
	for _, p := range algorithm.Parameters {
		if value, isSet := parameters[p.Name]; isSet {
			settings = append(settings, Setting(p, value))
		}
	}
	return settings
}

// Setting names a parameter with its value, as in "Tenure 5", "Restriction R2" and "Selection “Best of all”".
func Setting(p solve.Parameter, value string) string {
	name := ValueName(p, value)
	if choice := choiceOf(p, value); choice != nil && name == choice.Label {
		name = "“" + name + "”"
	}
	if last, _ := utf8.DecodeLastRuneInString(p.Label); last >= utf8.RuneSelf {
		// The label ends in a symbol, as in "λ = 2".
		return p.Label + " = " + name
	}
	return p.Label + " " + name
}

// ValueName gives a number as it was typed, and a choice by its label, without the words that describe it.
func ValueName(p solve.Parameter, value string) string {
	if choice := choiceOf(p, value); choice != nil {
		name, _, _ := strings.Cut(choice.Label, ":")
		return name
	}
	return strings.TrimSpace(value)
}

// choiceOf returns the choice that a solver would take a text for, or nil.
func choiceOf(p solve.Parameter, text string) *solve.Choice {
	for _, choice := range p.Choices {
		if strings.EqualFold(choice.Value, strings.TrimSpace(text)) {
			return &choice
		}
	}
	return nil
}
