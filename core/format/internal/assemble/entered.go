package assemble

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/mapping"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

func (a *assembler) hasEnteredCapacities() bool {
	for setting, value := range a.Answers {
		if name, _, _ := strings.Cut(setting, " "); name == reading.CapacitySetting && value != "" {
			return true
		}
	}
	return false
}

// enteredList returns the entered capacities as a list by agent, and shows in the mapping that the file lacks them.
// The fallback is for an agent that has none. If it is empty, such an agent is asked about.
func (a *assembler) enteredList(of, fallback string) (*Piece, error) {
	names := cell.AllNames(len(a.in.Agents), a.in.AgentName)
	a.Mapping.Lacking = &mapping.Lack{Agents: names, Of: of}
	own, err := a.ownCapacities(names)
	if err != nil {
		return nil, err
	}
	values := make([]string, len(names))
	for i, name := range names {
		values[i] = cell.Trim(cmp.Or(own[cell.Fold(name)], a.Answers[reading.CapacitySetting], fallback))
		if values[i] == "" {
			text := "What is the capacity of " + reading.Quote(name) + "?"
			return nil, &reading.Question{Text: text, Setting: reading.CapacitySetting + " " + name}
		}
	}
	return &Piece{
		Meaning: heading.Meaning{Role: heading.Capacity},
		Title:   "Capacity", Rows: len(names), Columns: 1, List: true,
		Text:  func(i, _ int) string { return values[i] },
		Place: func(i, _ int) string { return "the capacity given for " + reading.Quote(names[i]) },
	}, nil
}

// ownCapacities returns the capacities that were entered for single agents, by their folded names.
func (a *assembler) ownCapacities(agents []string) (map[string]string, error) {
	own := map[string]string{}
	for _, name := range agents {
		own[cell.Fold(name)] = ""
	}
	for _, setting := range slices.Sorted(maps.Keys(a.Answers)) {
		name, isOwn := strings.CutPrefix(setting, reading.CapacitySetting+" ")
		if !isOwn {
			continue
		}
		if _, isAgent := own[cell.Fold(name)]; !isAgent {
			text := "a capacity is given for " + reading.Quote(name) + ", which is not one of the agents" +
				examples(agents)
			return nil, &reading.StrayAnswer{Setting: setting, Text: text}
		}
		own[cell.Fold(name)] = a.Answers[setting]
	}
	return own, nil
}

// enteredCapacities returns the capacities for demands that have none in the file, or asks for them.
func (a *assembler) enteredCapacities(demand *Piece) (*Piece, error) {
	title := reading.Quote(strings.TrimSuffix("Capacity: "+demand.Resource, ": "))
	lacking := fmt.Sprintf("%s has no capacities: add a column %s with one for each agent", demand, title)
	if a.Mapping.Lacking != nil {
		return nil, errors.New(lacking)
	}
	list, err := a.enteredList(cmp.Or(demand.listTitle(), "size"), "")
	if !a.hasEnteredCapacities() {
		text := lacking + ", or give them here. What may each take?"
		return nil, &reading.Question{Text: text, Setting: reading.CapacitySetting}
	}
	return list, err
}

// supplyJobLimits applies the entered limits on the number of jobs. If they are needed and missing, it asks for them.
func (a *assembler) supplyJobLimits(needed bool) error {
	fallback := a.Answers["max-jobs"]
	if !needed {
		fallback = cmp.Or(fallback, "any")
	}
	list, err := a.enteredList("", fallback)
	switch {
	case a.hasEnteredCapacities() && err == nil:
		a.in.MaxJobs = nil
		a.file(list, heading.RoleOf(gap.JobLimitsRule))
	case a.hasEnteredCapacities(), fallback != "":
		return err
	case a.isRanked():
		return placesQuestion(a.main)
	default:
		return jobLimitQuestion(a.main)
	}
	return nil
}

func placesQuestion(ranks *Piece) error {
	evenShare := (ranks.Columns-1)/ranks.Rows + 1
	question := &reading.Question{
		Text: fmt.Sprintf("%s choose among %s%s, but the file does not say how many places those have. "+
			"How many does each have?", gap.Whole(ranks.Columns).Grouped()+" people",
			gap.Count(ranks.Rows, "option"), examples(ranks.RowNames)),
		Setting: reading.CapacitySetting,
	}
	for _, places := range []int{evenShare, evenShare + max(1, evenShare/4)} {
		question.Choices = append(question.Choices,
			reading.Choice{Value: strconv.Itoa(places), Label: gap.Count(places, "place")})
	}
	return question
}
