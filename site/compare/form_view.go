package compare

import (
	"slices"
	"strconv"
	"strings"

	"gaplab/core/experiment"
	"gaplab/site/chart"
	"gaplab/site/link"
	. "gaplab/site/ui"
	"gaplab/site/ui/form"
)

// View returns the form and the findings.
func (l *Lab) View() *Node {
	contenders := l.variantsForm
	if l.form.Tune {
		contenders = l.factorsForm
	}
	kinds := Options("false", "Compare", "true", "Tune")
	start := func() {
		if l.Start() {
			l.needs.Screen.Reveal("progress")
		}
	}
	return El("main.solve",
		El("div.side",
			El("section.card",
				Heading("What to run", Segments("Kind of study", strconv.FormatBool(l.form.Tune), kinds, l.chooseKind)),
				contenders()),
			El("section.card", Heading("On what"), l.subjectsForm(), l.budgetForm(), Alert(l.fault),
				El("div.row.run", Button("Run", start, A("class", "primary")), If(l.busy(), Button("Stop", l.Stop))))),
		l.findingsView())
}

// bind returns a handler that stores a control's value in the form.
func (l *Lab) bind(value *string) func(string) {
	return func(text string) {
		*value = text
		l.changed()
	}
}

func (l *Lab) chooseKind(value string) {
	l.form.Tune = value == "true"
	if l.form.Tune && l.form.Base == "" {
		l.chooseTuned("ts1")
	}
	l.changed()
}

func (l *Lab) choosePaper(id string) {
	if id == "" {
		l.form.Paper = ""
		if l.form.On == onPaper {
			l.form.On = onFamily
		}
		l.changed()
		return
	}
	if l.form.Paper == "" {
		// A paper replaces the contenders, so the user's own choice of them stays behind in My work.
		l.Save()
		l.slot = nil
	}
	paper := paperOf(id)
	l.form.Paper = id
	l.form.Seeds = strconv.Itoa(paper.Seeds)
	l.form.Budget = byRule
	l.form.Variants = nil
	for _, figure := range paper.Figures {
		l.form.Variants = append(l.form.Variants, figure.Algorithm)
	}
	// These two papers' methods need instances of their own kind.
	if l.form.On != onFiles || id == "bektur" || id == "haddad" {
		l.form.On = onPaper
	}
	l.changed()
}

func (l *Lab) variantsForm() *Node {
	papers := []Option{{Label: "No: my own choice"}}
	for _, paper := range experiment.Papers() {
		papers = append(papers, Option{Value: paper.ID, Label: paper.Name})
	}
	lines := Each(l.form.Variants, func(at int, text string) *Node {
		remove := func() {
			l.form.Variants = slices.Delete(l.form.Variants, at, at+1)
			l.changed()
		}
		return El("div.row.line", swatch(at),
			Input(text, l.bind(&l.form.Variants[at]), Label("Contender "+strconv.Itoa(at+1))),
			Button("×", remove, Label("Remove "+text)))
	})
	add := func(id string) {
		l.form.Variants = append(l.form.Variants, id)
		l.changed()
	}
	return El("div", Key("variants"),
		Field("Repeat a paper", Select(l.form.Paper, papers, l.choosePaper)),
		El("div.variants", lines),
		form.AlgorithmSelect("", []Option{{Label: "Add an algorithm…"}}, nil, add).With(Label("Add a contender")),
		Hint("Set parameters after colons, as in ts1:tenure=5:restriction=R2."))
}

func swatch(series int) *Node {
	return El("span.swatch", Style("--colour:var(--series-%d)", series%chart.Colours))
}

// chooseTuned also turns the generator to instances that the algorithm applies to.
func (l *Lab) chooseTuned(id string) {
	l.form.Base = id
	l.form.Factors = experiment.Factors(form.Algorithm(id))
	balancesLoads := id == "mits" || id == "bottleneck-ts"
	switch {
	case balancesLoads:
		l.form.Family["type"] = "bottleneck"
	case l.form.Family["type"] == "bottleneck":
		l.form.Family["type"] = "c"
	}
	l.changed()
}

func (l *Lab) factorsForm() *Node {
	fields := Each(l.form.Factors, func(at int, factor experiment.Factor) *Node {
		setLevels := func(text string) {
			// Empty levels stay, or a space could not be typed.
			l.form.Factors[at].Levels = strings.Split(strings.ReplaceAll(text, ",", " "), " ")
			l.changed()
		}
		return Field(factor.Name, Input(strings.Join(factor.Levels, " "), setLevels, A("placeholder", "not varied")))
	})
	return El("div", Key("factors"),
		Field("Algorithm to tune", form.AlgorithmSelect(l.form.Base, nil, nil, l.chooseTuned)),
		El("div.fields", Key(l.form.Base), fields),
		Hint(describeDesign(l.form)+" Empty a box to leave that parameter at its default."))
}

func describeDesign(study link.Study) string {
	const columnsOfL9 = 4
	switch varied := len(variedFactors(study)); {
	case len(study.Factors) == 0:
		return "This algorithm has no parameters."
	case varied <= 1:
		return "One parameter is a sweep, over as many levels as you like."
	case varied <= columnsOfL9:
		return "Three levels each, on an L9 array: 9 trials."
	}
	return "Three levels each, on an L27 array: 27 trials."
}

func (l *Lab) subjectsForm() *Node {
	options := Options(onFamily, "Generated instances", onCurrent, "The instance under Solve", onFiles, "Files")
	if l.form.Paper != "" {
		options = append(options, Option{Value: onPaper, Label: "Generated, of the paper's kind"})
	}
	var detail *Node
	switch l.form.On {
	case onFamily:
		detail = form.Generator(l.form.Family, func(name, value string) {
			l.form.Family[name] = value
			l.changed()
		})
	case onFiles:
		detail = l.filesForm()
	case onPaper:
		detail = Hint(paperOf(l.form.Paper).About + " Drop your own files here to run on those.")
	}
	choice := Field("Instances", Select(l.form.On, options, l.bind(&l.form.On)))
	return El("div", choice, El("div", Key(l.form.On), detail))
}

func (l *Lab) filesForm() *Node {
	lines := Each(l.form.Files, func(at int, file link.File) *Node {
		remove := func() {
			l.form.Files = slices.Delete(l.form.Files, at, at+1)
			l.changed()
		}
		return El("div.row.line", El("span.grow", file.Name), Button("×", remove, Label("Remove "+file.Name)))
	})
	return El("div", lines, El("div.row", FilePicker("Add files"), El("span.hint", "or drop them here")))
}

func (l *Lab) budgetForm() *Node {
	study := &l.form
	box := func(label string, value *string, placeholder string) *Node {
		return Field(label, form.NumberBox(*value, placeholder, l.bind(value)))
	}
	budgets := Options(byRule, "Each paper's own rule", byTime, "Equal time", byIterations, "Equal iterations")
	return El("div.fields",
		If(study.On == onFamily, box("How many", &study.Count, strconv.Itoa(defaultCount))),
		box("Seeds", &study.Seeds, strconv.Itoa(defaultSeeds)),
		Field("Workers", form.NumberBox(l.workers, "1", func(text string) { l.workers = text })),
		Field("Budget", Select(study.Budget, budgets, l.bind(&study.Budget))).With(A("class", "wide")),
		If(study.Budget == byTime, box("Seconds a run", &study.Seconds, defaultSeconds)),
		If(study.Budget == byIterations, box("Iterations a run", &study.Iterations, strconv.Itoa(defaultIterations))))
}
