package editor

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"

	"gaplab/core/format"
	"gaplab/core/gap"
	. "gaplab/site/ui"
	"gaplab/site/workspace"
)

// readingView says how the text was read, or why it was not, with the choices that bear on that.
func (e *Editor) readingView() *Node {
	revision := e.workspace.Current()
	reading := revision.Reading()
	if reading == nil {
		return El("div", Key("unread"), Hint("Reading…"))
	}
	if reading.IsWaiting() {
		return El("div", Key("unread"), Hint("Fetching the reader for code and models…"))
	}
	// Each part keeps its place whatever the outcome, so that a box keeps the focus while its value is typed.
	var summary, fault, forget, goal, which *Node
	var notes, fuzzy []*Node
	if entry := reading.Entry; entry != nil {
		summary = El("p", El("strong", "Read as: "), entry.Summary()+".")
		notes = Each(entry.Notes, func(_ int, note string) *Node { return Hint(Capitalised(note)) })
		notes = append(notes, benchmarkNote(entry.Benchmark))
		goal, which, fuzzy = e.goalField(entry.Instance), e.instanceField(revision), e.fuzzyFields(entry.Instance)
	} else if _, asked := errors.AsType[*format.Question](reading.Err); !asked {
		fault = Alert(reading.Err)
		forget = If(revision.HasChoices() && !e.ShowsMapping(), Button("Forget my choices", e.workspace.ForgetChoices))
	}
	return El("div", El("div.understood", summary, goal), fault, forget,
		e.mapper.Questions(e.grid.Close), e.mapper.Capacities(),
		El("div.notes", notes), El("div.fields", which, e.mapper.Fields(), fuzzy))
}

func benchmarkNote(known *format.Benchmark) *Node {
	if known == nil {
		return nil
	}
	const note = "This is the published benchmark %s, with best known value %s."
	return Hint(fmt.Sprintf(note, known.Name, known.BestKnown.Grouped()))
}

func (e *Editor) goalField(in *gap.Instance) *Node {
	goals := Options(
		string(gap.MinCost), "Minimise cost",
		string(gap.MaxProfit), "Maximise profit",
		string(gap.MinMaxLoad), "Balance the loads")
	choose := func(value string) { e.workspace.Answer("objective", value) }
	return Field("Goal", Select(string(in.Objective), goals, choose))
}

// instanceField picks one of the instances of a file that holds several.
func (e *Editor) instanceField(revision *workspace.Revision) *Node {
	entries := revision.Reading().File.Entries
	if len(entries) < 2 {
		return nil
	}
	var options []Option
	for at, entry := range entries {
		in, number := entry.Instance, strconv.Itoa(at+1)
		label := fmt.Sprintf("%s (%d × %d)", cmp.Or(in.Name, number), len(in.Agents), len(in.Jobs))
		options = append(options, Option{Value: number, Label: label})
	}
	pick := func(value string) {
		if number, err := strconv.Atoi(value); err == nil {
			e.workspace.Pick(number)
		}
	}
	return Field(fmt.Sprintf("Which of the %d", len(entries)), Select(strconv.Itoa(revision.Number()), options, pick))
}

func (e *Editor) fuzzyFields(in *gap.Instance) []*Node {
	if in.Fuzzy == nil {
		return nil
	}
	choose := func(setting, value string) {
		e.draggedAlpha.Clear()
		e.workspace.Answer(setting, value)
		if e.workspace.Read().IsSmall() {
			e.runner.Solve()
		}
	}
	alpha := in.Fuzzy.Alpha.String()
	if dragged := e.draggedAlpha.Get(); dragged != nil {
		alpha = *dragged
	}
	models := Options(string(gap.WeightedMean), "Weighted mean", string(gap.MaxMin), "Max-min")
	slider := El("input", A("type", "range"), A("min", "0"), A("max", "1"), A("step", "0.05"), A("value", alpha),
		On("input", func(event *Event) { e.draggedAlpha.Set(event.Value) }),
		On("change", func(event *Event) { choose("alpha", event.Value) }))
	return []*Node{
		Field("Fuzzy model", Select(string(in.Fuzzy.Model), models, func(value string) { choose("fuzzy", value) })),
		Field("Caution α = "+alpha, slider),
	}
}
