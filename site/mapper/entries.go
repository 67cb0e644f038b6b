package mapper

import (
	"cmp"
	"errors"
	"strings"

	"gaplab/core/format"
	"gaplab/core/gap"
	. "gaplab/site/ui"
)

const (
	// unfoldedAgents is the most agents whose own capacities are in view without a click.
	unfoldedAgents = 12
	// listedAgents is the most that get a box. More are better added to the file as a table.
	listedAgents = 300
)

// entry returns a box for an answer that is a number.
func (m *Mapper) entry(label, setting, placeholder string) *Node {
	enter := func(value string) { m.give(format.Answers{setting: value}) }
	value := m.workspace.Current().Answer(setting)
	return Field(label, Input(value, enter, A("inputmode", "decimal"), A("placeholder", placeholder)))
}

// Fields returns the controls for ranks and for the number of agents, each in a place of its own if it applies.
// They stay while a half-typed value keeps the text from being read.
func (m *Mapper) Fields() []*Node {
	revision := m.workspace.Current()
	reading := revision.Reading()
	isRanked := reading.Entry != nil && reading.Entry.Ranking != nil ||
		reading.Entry == nil && revision.Answer("ranks")+revision.Answer("unlisted") != ""
	isRanked = isRanked && reading.Mapping != nil
	question, asked := errors.AsType[*format.Question](reading.Err)
	lacksAgents := asked && question.Setting == "agents" || revision.Answer("agents") != ""

	scales := Options("linear", "1, 2, 3, …", "squared", "1, 4, 9, … (fairer)")
	chooseScale := func(value string) { m.give(format.Answers{"ranks": value}) }
	return []*Node{
		If(isRanked, Field("Choices count", Select(cmp.Or(revision.Answer("ranks"), "linear"), scales, chooseScale))),
		If(isRanked, m.entry("Price of an unlisted one", "unlisted", "never given")),
		If(lacksAgents, m.entry("Number of agents", "agents", "")),
	}
}

// Capacities returns boxes for the capacities that the file lacks, or nothing.
func (m *Mapper) Capacities() *Node {
	mapping, revision := m.mapping(), m.workspace.Current()
	if mapping == nil || mapping.Lacking == nil {
		return nil
	}
	// Loads that are balanced need no limits, so the boxes would only be in the way.
	if in := revision.Instance(); in != nil && in.Objective == gap.MinMaxLoad && in.MaxJobs == nil {
		return nil
	}
	lack := mapping.Lacking
	legend := "Places: how many each can take"
	if lack.Of != "" {
		legend = "Capacities, for " + strings.TrimPrefix(lack.Of, "'")
	}
	forAll := cmp.Or(revision.Answer(format.CapacitySetting), revision.Answer("max-jobs"))
	own := Each(lack.Agents[:min(len(lack.Agents), listedAgents)], func(_ int, name string) *Node {
		return m.entry(name, format.CapacitySetting+" "+name, forAll)
	})
	all := m.entry("For all", format.CapacitySetting, revision.Answer("max-jobs"))
	box := El("fieldset.capacities", El("legend", legend))
	if len(own) <= unfoldedAgents {
		return box.With(El("div.fields", all, own))
	}
	return box.With(El("div.fields", all), Fold("One by one", El("div.fields", own)))
}
