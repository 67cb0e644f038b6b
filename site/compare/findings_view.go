package compare

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"gaplab/core/experiment"
	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/link"
	. "gaplab/site/ui"
	"gaplab/site/ui/figure"
)

const (
	// The places of the paper's figures in the summary: each beside ours.
	paperMeanColumn   = 3
	paperOptimaColumn = 7
	// shownDuels is how many pairs are listed before the rest is folded away.
	shownDuels = 6
)

func (l *Lab) findingsView() *Node {
	card := El("section.card.result", Heading("Findings"))
	s := l.study
	if s == nil {
		return card.With(El("p.words", "Choose algorithms and instances, and press Run."),
			Hint("Every algorithm runs on every instance with every seed. "+
				"You get a table, a test of whether the differences are more than luck, and four charts."))
	}
	b := s.batch
	card.With(l.progressView(b), Caveat(s.caveat), l.effectsView(s))
	trialsUnderWay := s.design != nil && s.trials == nil && b.busy()
	if b.summary == nil || trialsUnderWay {
		return card
	}
	card.With(l.summaryView(s))
	if b.busy() || len(b.summary.Runs) == 0 {
		return card
	}
	return card.With(duelsView(b.duels), l.chartsView(b), l.runsView(b))
}

func (l *Lab) progressView(b *batch) *Node {
	text := fmt.Sprintf("%d of %s", b.done, gap.Count(len(b.runs), "run"))
	due := len(b.runs) - b.done
	switch made := b.done - b.doneBefore; {
	case b.busy() && made > 0:
		secondsPerRun := l.needs.Clock.Now().Sub(b.resumed).Seconds() / float64(made)
		text += ", about " + solve.Duration(max(1, secondsPerRun*float64(due))) + " left"
	case b.busy():
	case due == 0:
		text = "Done: " + gap.Count(b.done, "run")
	default:
		text = "Stopped after " + text
	}
	bar := El("progress", Label("Progress"), A("max", strconv.Itoa(len(b.runs))), A("value", strconv.Itoa(b.done)))
	return El("div", A("id", "progress"),
		El("div.row",
			El("p.words", A("role", "status"), State("aria-busy", b.busy()), text),
			If(!b.busy() && due > 0, Button("Continue", l.resume))),
		If(b.busy(), bar))
}

func (l *Lab) summaryView(s *study) *Node {
	title := "Deviation"
	if s.trials != nil {
		title = "The confirming run, against the defaults"
	}
	rows, out := s.table(), l.needs.Files
	body := Each(rows[1:], func(at int, row []string) *Node {
		line := El("tr", El("th", A("scope", "row"), swatch(at), row[0]))
		return line.With(Each(row[1:], func(_ int, cell string) *Node { return El("td", cell) }))
	})
	return El("div.part",
		Subheading(title,
			Button("CSV", func() { out.DownloadCSV("comparison.csv", rows) }),
			Button("Markdown", func() { out.Download("comparison.md", []byte(experiment.Markdown(rows))) }),
			Button("LaTeX", func() { out.Download("comparison.tex", []byte(experiment.LaTeX(rows))) })),
		Scroller(El("table.summary", Label("Comparison"), Head(rows[0]), El("tbody", body))),
		Hint(s.batch.summary.Basis()),
		s.paperNote())
}

// table is the summary, with the paper's figures beside it if one is being repeated.
func (s *study) table() [][]string {
	rows := s.batch.summary.Table()
	if s.paper == nil {
		return rows
	}
	withPaper := func(row []string, mean, optima string) []string {
		return slices.Insert(slices.Insert(row, paperMeanColumn, mean), paperOptimaColumn, optima)
	}
	rows[0] = withPaper(rows[0], "Paper's mean", "Paper's optima")
	for at, row := range rows[1:] {
		mean, optima := "–", "–"
		for _, published := range s.paper.Figures {
			if published.Algorithm == row[0] && published.Deviation != "" {
				mean = published.Deviation + "%"
				optima = cmp.Or(published.Optima, optima)
			}
		}
		rows[at+1] = withPaper(row, mean, optima)
	}
	return rows
}

func (s *study) paperNote() *Node {
	switch {
	case s.paper == nil:
		return nil
	case s.batch.study.Subjects[0].BestKnown != nil:
		return Hint(s.paper.About)
	}
	return Hint(s.paper.About + " These are other instances, so compare the order of the methods, not the figures.")
}

func duelsView(duels []experiment.Duel) *Node {
	if len(duels) == 0 {
		return nil
	}
	duels = slices.Clone(duels)
	slices.SortStableFunc(duels, func(a, b experiment.Duel) int { return cmp.Compare(a.P, b.P) })
	list := func(duels []experiment.Duel) *Node {
		return El("ul.duels", Each(duels, func(_ int, duel experiment.Duel) *Node {
			return El("li", Class("decisive", duel.Decisive()), duel.String())
		}))
	}
	shown := min(len(duels), shownDuels)
	note := "Wilcoxon's signed-rank test on each pair, corrected for multiple comparisons by Holm's method."
	if !duels[0].Decisive() {
		note += " More instances would tell finer differences apart."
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
		variant := b.study.Variants[done.Variant].String()
		instance := cmp.Or(b.study.Subjects[done.Subject].Instance.Name, strconv.Itoa(done.Subject+1))
		seed, time := strconv.FormatUint(done.Seed, 10), solve.Duration(done.Result.Seconds)
		open := Button("Open", func() { l.openRun(b, done) }, Label(fmt.Sprint("Open run ", at+1)))
		return Row(variant, instance, seed, value, deviation, time).With(El("td", open))
	}
	header := []string{"Algorithm", "Instance", "Seed", "Value", "Deviation", "Time", "See it"}
	table := figure.LongTable{ID: "runs", Name: "Runs", Header: header, Count: len(runs), Row: row}
	return El("div.part", Subheading("Every run"), l.needs.Figures.Table(table).With(A("class", "names")))
}

func (l *Lab) effectsView(s *study) *Node {
	if s.effects == nil {
		return nil
	}
	rows := experiment.ResponseTable(s.effects)
	download := Button("CSV", func() { l.needs.Files.DownloadCSV("tuning.csv", rows) })
	use := func() { l.needs.UseSettings(link.Settings{Algorithm: s.best.Algorithm, Parameters: s.best.Parameters}) }
	return El("div",
		El("div.part", Subheading("Signal-to-noise ratio by level", download),
			Table("Response table", rows),
			Hint("In decibels, and higher is better: 0 means that every run reached the reference. "+
				"Rank 1 matters most."),
			El("p.narration", "The best levels: "+s.best.String()),
			Button("Use these", use, A("class", "primary"))),
		l.effectsChart(s, rows))
}
