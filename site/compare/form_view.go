package compare

import (
	"slices"
	"strconv"

	"gaplab/core/gap"
	"gaplab/site/link"
	. "gaplab/site/ui"
	"gaplab/site/ui/form"
)

// View returns the form and the findings.
func (l *Lab) View() *Node {
	contenders := l.contendersForm
	if l.form.Tune {
		contenders = l.factorsForm
	}
	kinds := Options("false", "Compare", "true", "Tune")
	start := func() {
		if l.Start() {
			l.needs.Screen.Reveal("progress")
		}
	}
	return El("main.study",
		El("div.side",
			El("section.card",
				Heading("What to run", Segments("Kind of study", strconv.FormatBool(l.form.Tune), kinds, l.chooseKind)),
				contenders()),
			El("section.card", Heading("On which instances"), l.subjectsForm()),
			El("section.card", Heading("How often and how long"), l.budgetForm()),
			El("div.card.launch", Alert(l.fault),
				El("div.row.line",
					Button("Run", start, A("class", "primary"), A("aria-keyshortcuts", "Control+Enter")),
					Hint(l.extent())))),
		l.findingsView())
}

// extent says in a few words what Run would do, as far as the form can be read without making any instance.
func (l *Lab) extent() string {
	what := gap.Count(len(l.form.Variants), "algorithm")
	if l.form.Tune {
		what = gap.Count(len(variedFactors(l.form)), "parameter") + " of " + form.BriefName(l.form.Base)
	}
	switch count, err := form.WholeNumber("", l.form.Count, defaultCount, 1); {
	case l.form.On == onCurrent:
		what += " on the instance under Solve"
	case l.form.On == onFiles:
		what += " on " + gap.Count(len(l.form.Files), "file")
	case l.form.On == onPaper:
		what += " on " + gap.Count(len(paperOf(l.form.Paper).Recipes), "instance")
	case err == nil:
		what += " on " + gap.Count(count, "instance")
	}
	if seeds, err := form.WholeNumber("", l.form.Seeds, defaultSeeds, 1); err == nil {
		what += ", with " + gap.Count(seeds, "seed")
	}
	return what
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
	var variants []string
	for _, figure := range paper.Figures {
		variants = append(variants, figure.Algorithm)
	}
	l.setContenders(variants)
	// These two papers' methods need instances of their own kind.
	if l.form.On != onFiles || id == "bektur" || id == "haddad" {
		l.form.On = onPaper
	}
	l.changed()
}

func (l *Lab) subjectsForm() *Node {
	options := Options(onFamily, "Generated instances", onCurrent, "The instance under Solve", onFiles, "Files")
	if l.form.Paper != "" {
		options = append(options, Option{Value: onPaper, Label: "Generated like the paper's"})
	}
	var detail *Node
	switch l.form.On {
	case onFamily:
		detail = form.Generator(l.form.Family, func(name, value string) {
			l.form.Family[name] = value
			l.changed()
		}, l.numberField("How many", &l.form.Count, strconv.Itoa(defaultCount)))
	case onFiles:
		detail = l.filesForm()
	case onPaper:
		detail = Hint(paperOf(l.form.Paper).About + " To run on files instead, drop them here.")
	}
	choice := Field("Instances", Select(l.form.On, options, l.bind(&l.form.On)))
	return El("div.stack", choice, El("div", Key(l.form.On), detail))
}

func (l *Lab) filesForm() *Node {
	lines := Each(l.form.Files, func(at int, file link.File) *Node {
		remove := func() {
			l.form.Files = slices.Delete(l.form.Files, at, at+1)
			l.changed()
		}
		return El("div.row.line", El("span.grow", file.Name), Button("×", remove, Label("Remove "+file.Name)))
	})
	return El("div.stack", lines, El("div.row", FilePicker("Add files"), El("span.hint", "or drop them here")))
}

func (l *Lab) numberField(label string, value *string, placeholder string) *Node {
	return Field(label, form.NumberBox(*value, placeholder, l.bind(value)))
}

func (l *Lab) budgetForm() *Node {
	study := &l.form
	budgets := Options(
		byRule, "Each stops by its own rule", byTime, "The same time", byIterations, "The same iterations")
	var limit, note *Node
	switch study.Budget {
	case byTime:
		limit = l.numberField("Seconds a run", &study.Seconds, defaultSeconds)
	case byIterations:
		limit = l.numberField("Iterations a run", &study.Iterations, strconv.Itoa(defaultIterations))
		note = Hint("An iteration is one step of an algorithm, and some take far bigger steps than others. " +
			"To compare different kinds, give them the same time.")
	}
	return El("div.stack",
		El("div.fields",
			l.numberField("Seeds", &study.Seeds, strconv.Itoa(defaultSeeds)),
			Field("Workers", form.NumberBox(l.workers, "1", func(text string) { l.workers = text }))),
		Hint("Each seed is one more run on every instance, with other random choices. "+
			"Workers is how many runs go at once."),
		El("div.fields", Field("Budget", Select(study.Budget, budgets, l.bind(&study.Budget))).With(A("class", "wide")),
			limit),
		note)
}
