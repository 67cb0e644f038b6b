package compare

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"gaplab/core/experiment"
	"gaplab/core/gap"
	"gaplab/core/solve"
	. "gaplab/site/ui"
	"gaplab/site/ui/figure"
)

const (
	// shownDuels is how many pairs are listed before the rest is folded away.
	shownDuels = 6
)

func (l *Lab) findingsView() *Node {
	card := El("section.card.result.findings", Heading("Findings"))
	s := l.study
	switch {
	case s == nil && l.form.Tune:
		return card.With(El("p.words", "Which values of its parameters suit an algorithm? Press Run to find out."),
			Hint("The algorithm is run with different values, and each value gets a score. "+
				"The best values then run against the defaults, to see whether they really do better."))
	case s == nil:
		return card.With(El("p.words", "Which algorithm does best? Press Run to find out."),
			Hint("Every algorithm solves every instance, once for each seed. "+
				"You get a table, a test of whether the differences are more than luck, and four charts."))
	}
	b := s.batch
	card.With(l.progressView(s), Caveat(s.caveat), l.bestView(s))
	if b.summary == nil || s.design != nil && s.trials == nil {
		return card
	}
	card.With(l.summaryView(s))
	if b.busy() || len(b.summary.Runs) == 0 {
		return card.With(l.effectsView(s))
	}
	return card.With(duelsView(b.duels), l.effectsView(s), l.chartsView(b), l.runsView(b))
}

func (l *Lab) progressView(s *study) *Node {
	b := s.batch
	text := fmt.Sprintf("%d of %s", b.done, gap.Count(len(b.runs), "run"))
	due := len(b.runs) - b.done
	switch made := b.done - b.doneBefore; {
	case b.busy() && made > 0:
		secondsPerRun := l.needs.Clock.Now().Sub(b.resumed).Seconds() / float64(made)
		text += ", about " + solve.Duration(max(1, secondsPerRun*float64(due))) + " left"
	case b.busy():
	case due == 0 && s.trials != nil:
		text = fmt.Sprintf("Done: %s to score the values, and %d to test the best",
			gap.Count(s.trials.done, "run"), b.done)
	case due == 0:
		text = "Done: " + gap.Count(b.done, "run")
	default:
		text = "Stopped after " + text
	}
	if s.trials != nil && b.busy() {
		text = "Testing the best values: " + text
	}
	bar := El("progress", Label("Progress"), A("max", strconv.Itoa(len(b.runs))), A("value", strconv.Itoa(b.done)))
	// One button in both roles keeps the focus.
	action := If(due > 0, Button("Continue", l.resume))
	if b.busy() {
		action = Button("Stop", l.Stop, A("aria-keyshortcuts", "Escape"))
	}
	return El("div", A("id", "progress"),
		El("div.row.line", El("p.words.grow", A("role", "status"), State("aria-busy", b.busy()), text), action),
		If(b.busy(), bar))
}

func duelsView(duels []experiment.Duel) *Node {
	if len(duels) == 0 {
		return nil
	}
	duels = slices.Clone(duels)
	slices.SortStableFunc(duels, func(a, b experiment.Duel) int { return cmp.Compare(a.P, b.P) })
	list := func(duels []experiment.Duel) *Node {
		return El("ul.duels", Each(duels, func(_ int, duel experiment.Duel) *Node {
			between, after := " and ", " cannot be told apart"
			if duel.Decisive() {
				between, after = " beats ", " by more than luck"
			}
			return El("li", Class("decisive", duel.Decisive()),
				El("b", duel.Ahead.Name), between, El("b", duel.Behind.Name), after+" ("+duel.Evidence()+").")
		}))
	}
	shown := min(len(duels), shownDuels)
	note := "If two algorithms were equally good, p is the chance that luck alone would make a gap this large. " +
		"Below 0.05 counts as more than luck. This is Wilcoxon's signed-rank test, with Holm's correction for " +
		"testing many pairs."
	if !duels[0].Decisive() {
		note += " More instances might show a difference."
	}
	return El("div.part", Subheading("More than luck?"), list(duels[:shown]),
		If(len(duels) > shown, Fold("The other pairs", list(duels[shown:]))), Hint(note))
}

func (l *Lab) runsView(b *batch) *Node {
	runs := b.summary.Runs
	row := func(at int) *Node {
		done := runs[at]
		value, deviation := "none", "–"
		if share, found := b.summary.Deviation(done); found {
			value = done.Result.Objective.Grouped()
			deviation = experiment.Percent(share)
		}
		instance := cmp.Or(b.study.Subjects[done.Subject].Instance.Name, strconv.Itoa(done.Subject+1))
		seed, time := strconv.FormatUint(done.Seed, 10), solve.Duration(done.Result.Seconds)
		open := Button("Open", func() { l.openRun(b, done) }, Label(fmt.Sprint("Open run ", at+1)))
		line := b.contenderRow(done.Variant, instance, seed, value, deviation, time)
		return line.With(El("td", open))
	}
	header := []string{"Algorithm", "Instance", "Seed", "Result", "Deviation", "Time", "See it"}
	table := figure.LongTable{ID: "runs", Name: "Runs", Header: header, Count: len(runs), Row: row}
	return El("div.part", Subheading("Every run"), l.needs.Figures.Table(table).With(A("class", "names")))
}
