package solve

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Parameter is one setting of an algorithm: a choice, or a number within a range.
type Parameter struct {
	Name    string `json:"name"`
	Label   string `json:"label"`
	Help    string `json:"help"`
	Default string `json:"default"`
	// Choices is nil for a number.
	Choices []Choice `json:"choices,omitempty"`
	Min     float64  `json:"min"`
	Max     float64  `json:"max"`
	// Whole numbers may also be given per job, as in "4n" and "n/4", and are then rounded up.
	Whole bool `json:"whole"`
	// Levels suggests three values to try when tuning.
	Levels []string `json:"levels,omitempty"`
}

// Choice is one value of a parameter.
type Choice struct {
	Value string `json:"value"`
	Label string `json:"label"`
}

// tuningLevels is how many values a parameter suggests for tuning.
const tuningLevels = 3

// choice declares a parameter whose default is the first of its choices.
func choice(name, label, help string, choices ...Choice) Parameter {
	p := Parameter{Name: name, Label: label, Help: help, Default: choices[0].Value, Choices: choices}
	for level := range tuningLevels {
		p.Levels = append(p.Levels, choices[level%len(choices)].Value)
	}
	return p
}

// number declares a parameter by its words, its default value, its range, and its levels apart by spaces.
func number(name, label, help, value string, low, high float64, levels string) Parameter {
	return Parameter{
		Name:    name,
		Label:   label,
		Help:    help,
		Default: value,
		Min:     low,
		Max:     high,
		Levels:  strings.Fields(levels),
	}
}

// whole is number for a whole number.
func whole(name, label, help, value string, low, high float64, levels string) Parameter {
	p := number(name, label, help, value, low, high, levels)
	p.Whole = true
	return p
}

// Range says which values the parameter takes.
func (p Parameter) Range() string {
	if p.Choices != nil {
		var options []string
		for _, choice := range p.Choices {
			options = append(options, choice.Value)
		}
		return "one of " + list(options)
	}
	kind := "a number"
	if p.Whole {
		kind = "a whole number"
	}
	low := strconv.FormatFloat(p.Min, 'f', -1, 64)
	high := strconv.FormatFloat(p.Max, 'f', -1, 64)
	return fmt.Sprintf("%s from %s to %s", kind, low, high)
}

func list(words []string) string { return strings.Join(words, ", ") }

// value is a parameter's choice, or its number.
type value struct {
	text   string
	number float64
}

// values holds every parameter of a run, by name.
type values map[string]value

func (v values) int(name string) int       { return int(v[name].number) }
func (v values) float(name string) float64 { return v[name].number }
func (v values) text(name string) string   { return v[name].text }

// parse reads a value for an instance with the given number of jobs.
func (p Parameter) parse(text string, jobs int) (value, error) {
	text = strings.TrimSpace(text)
	var parsed value
	var valid bool
	switch {
	case p.Choices != nil:
		parsed.text, valid = p.parseChoice(text)
	case p.Whole && strings.Contains(text, "n"):
		parsed.number, valid = p.parsePerJob(text, jobs)
	default:
		parsed.number, valid = p.parseNumber(text)
	}
	if !valid {
		return value{}, fmt.Errorf("%s is %q, but must be %s", p.Name, text, p.Range())
	}
	return parsed, nil
}

func (p Parameter) parseChoice(text string) (string, bool) {
	for _, choice := range p.Choices {
		if strings.EqualFold(choice.Value, text) {
			return choice.Value, true
		}
	}
	return "", false
}

// parsePerJob reads "n", "4n", "n/4" or "3n/4". The same text must do for every instance, so a count outside the
// range is moved into it.
func (p Parameter) parsePerJob(text string, jobs int) (float64, bool) {
	before, after, _ := strings.Cut(text, "n")
	factor, err := strconv.ParseFloat(cmp.Or(before, "1"), 64)
	if err != nil {
		return 0, false
	}
	after, divided := strings.CutPrefix(cmp.Or(after, "/1"), "/")
	divisor, err := strconv.ParseFloat(after, 64)
	if err != nil || !divided {
		return 0, false
	}
	count := math.Ceil(factor * float64(jobs) / divisor)
	return max(p.Min, min(count, p.Max)), count > 0 && divisor > 0
}

func (p Parameter) parseNumber(text string) (float64, bool) {
	number, err := strconv.ParseFloat(text, 64)
	if err != nil || p.Whole && number != math.Trunc(number) {
		return 0, false
	}
	return number, number >= p.Min && number <= p.Max
}

// resolve returns the value of every parameter: the given one, or else its default.
func (a *Algorithm) resolve(given map[string]string, jobs int) (values, error) {
	resolved := values{}
	var names []string
	for _, p := range a.Parameters {
		text, set := given[p.Name]
		if !set {
			text = p.Default
		}
		parsed, err := p.parse(text, jobs)
		if err != nil {
			return nil, err
		}
		resolved[p.Name] = parsed
		names = append(names, p.Name)
	}
	for _, name := range slices.Sorted(maps.Keys(given)) {
		if !slices.Contains(names, name) {
			return nil, fmt.Errorf("%s has no parameter %q: it has %s", a.ID, name, cmp.Or(list(names), "none"))
		}
	}
	return resolved, nil
}

// CheckParameters reports the first parameter that the algorithm would refuse.
func (a *Algorithm) CheckParameters(given map[string]string) error {
	_, err := a.resolve(given, 1)
	return err
}
