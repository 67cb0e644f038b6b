package compare

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"gaplab/core/experiment"
	"gaplab/core/solve"
	"gaplab/site/chart"
	"gaplab/site/link"
	. "gaplab/site/ui"
	"gaplab/site/ui/figure"
	"gaplab/site/ui/form"
)

func (l *Lab) factorsForm() *Node {
	lines := Each(l.form.Factors, l.factorView)
	return El("div.stack", Key("factors"),
		Field("Algorithm to tune", form.AlgorithmSelect(l.form.Base, nil, nil, l.chooseTuned)),
		Hint(describeDesign(l.form)),
		El("ul.contenders", Key(l.form.Base), Label("Parameters to vary"), lines))
}

func describeDesign(study link.Study) string {
	switch varied := len(variedFactors(study)); {
	case len(study.Factors) == 0:
		return "This algorithm has no parameters to tune."
	case varied <= 1:
		return "Tick the parameters to vary. One parameter alone can have as many values as you like, " +
			"and each is tried."
	default:
		trials := len(experiment.OrthogonalArray(min(varied, experiment.MaxFactors)))
		return fmt.Sprintf("Tick the parameters to vary, and give each three values. %d combinations are tried, "+
			"in which each value comes up equally often (Taguchi's L%[1]d array).", trials)
	}
}

func (l *Lab) factorView(at int, factor experiment.Factor) *Node {
	algorithm := form.Algorithm(l.form.Base)
	p, _ := parameterOf(algorithm, factor.Name)
	isVaried := len(factor.Levels) > 0
	heading := El("div.row", Checkbox(p.Label, isVaried, func(on bool) { l.vary(at, p, on) }))
	if !isVaried {
		return El("li.stack", heading.With(El("span.hint", "Default: "+form.ValueName(p, p.Default))))
	}
	setLevels := func(levels []string) {
		l.form.Factors[at].Levels = levels
		l.changed()
	}
	// Empty levels stay, or a space could not be typed.
	setText := func(text string) { setLevels(strings.Split(strings.ReplaceAll(text, ",", " "), " ")) }
	control := Input(strings.Join(factor.Levels, " "), setText,
		Label("Values of "+p.Label), A("placeholder", "Values, with spaces between"))
	if p.Choices != nil {
		control = levelLists(p, givenLevels(factor), setLevels)
	}
	return El("li.stack", heading, control, Hint(p.Help), Alert(levelsFault(algorithm, factor)))
}

// levelLists returns a list of choices for each level, and an empty one while another level could be of use.
func levelLists(p solve.Parameter, levels []string, set func([]string)) *Node {
	if len(levels) < max(arrayLevels, len(p.Choices)) {
		levels = append(levels, "")
	}
	return El("div.levels", Each(levels, func(at int, level string) *Node {
		choose := func(value string) { set(slices.Replace(slices.Clone(levels), at, at+1, value)) }
		return form.ChoiceSelect(p, level, []Option{{Label: "–"}}, choose).
			With(Label(fmt.Sprint("Value ", at+1, " of ", p.Label)))
	}))
}

// namedEffects returns the effects with their parameters and levels in the words of the form.
func (s *study) namedEffects() []experiment.Effect {
	effects := slices.Clone(s.effects)
	for at, effect := range effects {
		p, _ := parameterOf(form.Algorithm(s.best.Algorithm), effect.Name)
		effects[at].Factor = experiment.Factor{Name: p.Label}
		for _, level := range effect.Levels {
			effects[at].Levels = append(effects[at].Levels, form.ValueName(p, level))
		}
	}
	return effects
}

// bestView says what a tuning has found.
func (l *Lab) bestView(s *study) *Node {
	if s.effects == nil {
		return nil
	}
	settings := form.Settings(form.Algorithm(s.best.Algorithm), s.best.Parameters)
	use := func() { l.needs.UseSettings(link.Settings{Algorithm: s.best.Algorithm, Parameters: s.best.Parameters}) }
	return El("div.part",
		El("p.takeaway", El("strong", "The best values: "), strings.Join(settings, ", ")+"."),
		Button("Use these under Solve", use))
}

func (l *Lab) effectsView(s *study) *Node {
	if s.effects == nil {
		return nil
	}
	effects := s.namedEffects()
	rows := experiment.ResponseTable(effects)
	for column, title := range rows[0] {
		rows[0][column] = strings.NewReplacer("Level", "Value", "Delta", "Spread").Replace(title)
	}
	download := Button("CSV", func() { l.needs.Files.DownloadCSV("tuning.csv", experiment.ResponseTable(s.effects)) })
	return El("div",
		El("div.part", Subheading("How each value scored", download),
			Table("Response table", rows).With(A("class", "tight wrapped scores")),
			Hint("A score is Taguchi's signal-to-noise ratio, in decibels. Higher is better, and 0 means that no "+
				"run fell short. The parameter whose scores spread most matters most, and has rank 1.")),
		l.needs.Figures.Chart(figure.Figure{
			ID:      "effects",
			Title:   "The effect of each parameter",
			Version: strconv.Itoa(s.trials.version),
			Options: func(look chart.Look) string { return effectsPlot(effects).Options(look) },
			Rows:    func() [][]string { return rows },
		}))
}

// effectsPlot has a row for each level, and a line through those of each parameter.
func effectsPlot(effects []experiment.Effect) chart.Plot {
	plot := chart.Plot{X: chart.Axis{Name: "Score (higher is better)"}, NoLegend: true}
	for at, effect := range effects {
		series := chart.Series{Name: effect.Name, Colour: at, Style: chart.Marked}
		for level, ratio := range effect.Ratios {
			series.Points = append(series.Points, [2]float64{ratio, float64(len(plot.Y.Categories))})
			plot.Y.Categories = append(plot.Y.Categories, effect.Name+": "+effect.Levels[level])
		}
		plot.Series = append(plot.Series, series)
	}
	return plot
}
