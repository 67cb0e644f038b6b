package compare

import (
	"strconv"
	"strings"

	"gaplab/core/experiment"
	"gaplab/site/chart"
	. "gaplab/site/ui"
	"gaplab/site/ui/form"
)

func contenderID(at int) string { return "contender-" + strconv.Itoa(at+1) }

func (l *Lab) contendersForm() *Node {
	papers := []Option{{Label: "No, choose my own algorithms"}}
	for _, paper := range experiment.Papers() {
		papers = append(papers, Option{Value: paper.ID, Label: paper.Name})
	}
	contenders, names := contendersOf(l.form.Variants)
	lines := Each(contenders, func(at int, c contender) *Node { return l.contenderView(at, c, names[at]) })
	const add = "Add an algorithm"
	return El("div.stack", Key("contenders"),
		Field("Repeat a paper", Select(l.form.Paper, papers, l.choosePaper)),
		El("ul.contenders", Label("Algorithms to compare"), lines),
		form.AlgorithmSelect("", []Option{{Label: add + "…"}}, nil, l.addContender).With(Label(add)),
		Hint("Add the same one twice to compare two settings of its parameters."))
}

func (l *Lab) contenderView(at int, c contender, name string) *Node {
	store := func(changed contender) {
		l.form.Variants[at] = changed.text()
		l.changed()
	}
	title := El("span.grow", form.VariantName(c.id, nil))
	var toggle, parameters, dropStray *Node
	if c.algorithm != nil && c.algorithm.Parameters != nil {
		title.With(El("small", strings.Join(form.Settings(c.algorithm, c.parameters), ", ")))
		toggle = l.parametersToggle(at, name)
	}
	if toggle != nil && l.unfolded == at {
		parameters = form.Parameters(contenderID(at), c.algorithm, c.parameters, func(values map[string]string) {
			c.parameters = values
			store(c)
		})
	}
	if c.algorithm != nil && c.strays != nil {
		dropStray = Button("Drop that setting", func() {
			c.strays = c.strays[1:]
			store(c)
		})
	}
	remove := Button("×", func() { l.removeContender(at) }, Label("Remove "+name))
	// An open form has each value's error beside that value.
	fault := If(parameters == nil || c.strays != nil, Alert(c.fault()))
	return El("li.stack", A("id", contenderID(at)),
		El("div.row.line.small", swatch(l.colours[at]), title, toggle, remove), fault, dropStray, parameters)
}

func (l *Lab) parametersToggle(at int, name string) *Node {
	next := at
	if l.unfolded == at {
		next = noContender
	}
	return Button("Parameters", func() { l.unfolded = next },
		Label("Parameters of "+name), State("aria-expanded", l.unfolded == at))
}

// swatch has the colour and the shape of a series' points in the charts.
func swatch(colour int) *Node {
	return El("span.swatch", A("class", chart.Symbol(colour)), Style("--colour:var(--series-%d)", colour%chart.Colours))
}
