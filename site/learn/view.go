package learn

import (
	"fmt"
	"strconv"

	"gaplab/core/gap"
	"gaplab/site/chart"
	"gaplab/site/lessons"
	. "gaplab/site/ui"
	"gaplab/site/ui/figure"
	"gaplab/site/ui/loads"
)

// chartCeiling is the top of a lesson's chart, as a multiple of the optimum: the differences that matter lie below it.
const chartCeiling = 1.05

const findingID = "finding"

// View returns the menu and the open lesson.
func (c *Course) View() *Node {
	all, lesson := lessons.All(), c.Lesson()
	links := Each(all, func(number int, l lessons.Lesson) *Node {
		return El("li", El("a", A("href", "#learn/"+l.ID), Current("page", number == c.number), l.Title))
	})
	menu := El("nav.card.lessons", Label("Lessons"), El("h2", "Six short lessons"), El("ol", links))
	page := El("article.card.lesson", Key(lesson.ID),
		El("h2", fmt.Sprintf("%d. %s", c.number+1, lesson.Title)),
		Each(lesson.Paragraphs, func(_ int, text string) *Node { return El("p", text) }),
		c.experimentView(lesson), c.questionView(lesson))
	if c.number+1 < len(all) {
		next := all[c.number+1]
		toTop := On("click", func(*Event) { c.needs.Screen.Reveal("top") })
		page.With(El("p.part", El("a", A("href", "#learn/"+next.ID), toTop, "Next: "+next.Title)))
	}
	return El("main.learn", menu, page)
}

func (c *Course) experimentView(lesson lessons.Lesson) *Node {
	view := El("div.part", Subheading("The experiment"), El("p", lesson.Setup),
		Fold("The data", Scroller(El("pre", lesson.Text))),
		El("div.row",
			Button("Run the experiment", c.runExperiment, A("class", "primary")),
			If(c.task.Busy(), El("span.hint", "Running…"))),
		Alert(c.fault))
	if len(c.results) < len(lesson.Trials) {
		return view
	}
	view.With(c.outcomeTable(lesson), El("p.takeaway", A("id", findingID), lesson.Finding),
		Hint(seeItHint(lesson)))
	if lesson.Charted {
		view.With(c.convergence(lesson))
	}
	if lesson.Curve != "" {
		view.With(c.curveView(lesson))
	}
	return view
}

// seeItHint says where the table's buttons lead, since they leave the lesson.
func seeItHint(lesson lessons.Lesson) string {
	hint := "Open shows that plan under Solve. Learn, at the top, brings you back here."
	if !isExact(lesson.Trials[0]) {
		hint = "Replay fills the page with that run, step by step. " + hint
	}
	return hint
}

func (c *Course) curveView(lesson lessons.Lesson) *Node {
	var bars *Node
	if plan := c.picked; plan != nil {
		bars = El("div.part", Subheading("How full the agents are"),
			loads.View(c.instance, plan.ByPlace(c.instance), plan.Answer.Evaluation, nil))
	}
	return El("div.part", El("p", lesson.Curve), c.board.View(c.picked), bars)
}

func (c *Course) outcomeTable(lesson lessons.Lesson) *Node {
	rows := lesson.Table(c.results)
	body := Each(rows[1:], func(at int, row []string) *Node {
		trial, verb := lesson.Trials[at], "Replay"
		if isExact(trial) {
			verb = "Open"
		}
		return Row(row...).With(El("td", Button(verb, func() { c.watch(trial) }, Label(verb+": "+trial.Label))))
	})
	table := El("table.summary", Label("Outcome"), Head(append(rows[0], "See it")), El("tbody", body))
	return Scroller(A("class", "wrapped"), table)
}

func (c *Course) convergence(lesson lessons.Lesson) *Node {
	results := c.results
	options := func(look chart.Look) string {
		scale := chart.Scale{Iterations: true, Log: true, Whole: true}
		plot := chart.Plot{X: chart.Axis{Name: "Iterations", Log: true}, Y: chart.Axis{Name: "Total cost"}}
		for at, trial := range lesson.Trials {
			if !isExact(trial) {
				line := chart.Run{Name: trial.Label, Colour: at, Trace: results[at].Trace}
				plot.Series = append(plot.Series, chart.Convergence([]chart.Run{line}, scale, "").Series[0])
			}
		}
		// A line that ended early would hide under another that began the same way.
		plot.Level()
		plot.Y.Max = int(chartCeiling * results[len(results)-1].Objective.Float())
		return plot.Options(look)
	}
	rows := func() [][]string {
		rows := [][]string{{"Trial", "Iterations", "Best cost"}}
		for at, result := range results {
			iterations := gap.Whole(int(result.Iterations)).Grouped()
			rows = append(rows, []string{lesson.Trials[at].Label, iterations, result.Objective.Grouped()})
		}
		return rows
	}
	return c.needs.Figures.Chart(figure.Figure{
		ID: "lesson", Title: "The best cost so far", Version: lesson.ID, Options: options, Rows: rows,
	})
}

func (c *Course) questionView(lesson lessons.Lesson) *Node {
	reply := El("p", A("id", "reply"), A("aria-live", "polite"))
	if c.choice != nil {
		verdict := "Not quite. "
		if c.choice.Right {
			verdict = "Right. "
		}
		reply.With(A("class", "takeaway"), El("strong", verdict), c.choice.Reply)
	}
	choices := Each(lesson.Choices, func(at int, choice lessons.Choice) *Node {
		chosen := c.choice != nil && *c.choice == choice
		return Toggle(choice.Text, chosen, func() { c.choice = &choice }).With(A("id", "choice-"+strconv.Itoa(at)))
	})
	return El("div.part", Subheading("A question"), El("p", lesson.Question), El("div.choices", choices), reply)
}
