package settings

import (
	"cmp"
	"strconv"

	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/link"
	. "gaplab/site/ui"
	"gaplab/site/ui/form"
)

// View returns the algorithm's card in two parts, so that the first, with the given buttons, can stay on the screen.
// The instance may be nil.
func (f *Form) View(in *gap.Instance, buttons *Node) []*Node {
	algorithm := f.Algorithm()
	var warning *Node
	switch {
	case in == nil:
	case algorithm.WhyNot(in) != "":
		warning = El("p.warning", "It does not apply here: "+form.WithNames(algorithm.WhyNot(in))+".")
	default:
		warning = form.GreyedOut(in)
	}
	credit := El("span.hint", " "+algorithm.Source+".")
	list := form.AlgorithmSelect(algorithm.ID, nil, in, f.Choose).With(Label("Algorithm"))
	return []*Node{
		El("div.card.runbar", El("h2", "Algorithm"), list, buttons),
		El("div.card.algorithm",
			El("p.summary", algorithm.Summary, If(algorithm.Family != solve.DefaultFamily, credit)),
			warning, f.parametersView(algorithm)),
	}
}

func (f *Form) parametersView(algorithm *solve.Algorithm) *Node {
	values := &f.values
	isDefaultFamily := algorithm.Family == solve.DefaultFamily
	timeLimit, workersHelp := "paper's rule", ""
	if isDefaultFamily {
		workersHelp = " Workers search side by side, each on a processor core."
		timeLimit = strconv.Itoa(int(solve.DefaultTimeLimit.Seconds()))
	}
	hasLimits := values.Seconds != "" || values.Iterations != "" || values.Workers != ""
	changed := len(values.Parameters) > 0 || hasLimits || cmp.Or(values.Seed, "1") != "1"
	title := "Parameters"
	if changed {
		title += " (changed)"
	}
	setParameters := func(parameters map[string]string) {
		values.Parameters = parameters
		f.changed()
	}
	return Fold(title,
		El("div.fields",
			f.numberField("Seed", &values.Seed, "1"),
			f.numberField("Time limit (s)", &values.Seconds, timeLimit),
			f.numberField("Iterations", &values.Iterations, "no limit"),
			If(isDefaultFamily, f.numberField("Workers", &values.Workers, strconv.Itoa(max(1, f.workers.Cores()-1))))),
		Hint("The seed fixes the random choices, so that a run can be repeated. "+
			"An iteration is one round of the method."+workersHelp),
		form.Parameters("solve", algorithm, values.Parameters, setParameters),
		If(changed, Button("Back to the defaults", func() { f.Set(link.Settings{Algorithm: algorithm.ID}) })))
}

func (f *Form) numberField(label string, value *string, placeholder string) *Node {
	return Field(label, form.NumberBox(*value, placeholder, func(text string) {
		*value = text
		f.changed()
	}))
}
