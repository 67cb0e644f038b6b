// Package learn is the view of the lessons: their text, their experiments and their questions.
package learn

import (
	"slices"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/curve"
	"gaplab/site/lessons"
	"gaplab/site/link"
	"gaplab/site/platform"
	"gaplab/site/request"
	"gaplab/site/ui/figure"
	"gaplab/site/worker"
)

// Needs is what the course works with.
type Needs struct {
	Workers platform.Workers
	Screen  platform.Screen
	Figures *figure.Figures
	// Watch runs a trial under Solve, and then replays it if asked.
	Watch func(source link.Source, settings link.Settings, replay bool)
}

// Course is the open lesson, and how far the reader has got with it.
type Course struct {
	needs Needs
	task  *worker.Task
	// number counts the lessons from 0.
	number  int
	results []*solve.Result
	fault   error
	// board has the lesson's curve, of instance, and picked is the reader's plan from it, or nil.
	board    *curve.Board
	instance *gap.Instance
	picked   *curve.Plan
	// choice is the reader's answer to the question, or nil.
	choice *lessons.Choice
}

// New returns the course at its first lesson.
func New(needs Needs) *Course {
	c := &Course{needs: needs, task: worker.NewTask(needs.Workers)}
	pick := func(plan *curve.Plan) { c.picked = plan }
	c.board = curve.NewBoard("lesson-curve", needs.Figures, worker.NewTask(needs.Workers), pick)
	return c
}

// Lesson returns the open lesson.
func (c *Course) Lesson() lessons.Lesson { return lessons.All()[c.number] }

// Open turns to a lesson. An id that this release lacks opens the first.
func (c *Course) Open(id string) {
	number := max(0, slices.IndexFunc(lessons.All(), func(l lessons.Lesson) bool { return l.ID == id }))
	if number != c.number {
		c.task.Abandon()
		c.board.Clear()
		*c = Course{needs: c.needs, task: c.task, board: c.board, number: number}
	}
}

func (c *Course) runExperiment() {
	c.results = nil
	c.fault = nil
	c.picked = nil
	c.board.Clear()
	c.runNextTrial()
}

func (c *Course) runNextTrial() {
	lesson := c.Lesson()
	trial := lesson.Trials[len(c.results)]
	file, err := format.ReadText(lesson.Text, trial.Answers)
	if err != nil {
		c.fault = err
		return
	}
	job := worker.Job{Text: lesson.Text, Options: trial.Options(), Instance: file.Entries[0].Instance}
	c.task.Start(job, nil, func(answer *worker.Answer, err error) {
		if err != nil {
			c.fault = err
			return
		}
		c.results = append(c.results, answer.Result)
		if len(c.results) < len(lesson.Trials) {
			c.runNextTrial()
			return
		}
		c.needs.Screen.Reveal(findingID)
		if lesson.Curve != "" {
			c.findCurve(lesson)
		}
	})
}

func (c *Course) findCurve(lesson lessons.Lesson) {
	options := request.Options{Seed: 1}
	c.instance, c.fault = new(request.Runner).Read(lesson.Text, options)
	if c.fault == nil {
		c.board.Start(worker.Job{Text: lesson.Text, Options: options, Instance: c.instance})
	}
}

// isExact reports whether a trial is there for its optimum, not for how it searches.
func isExact(trial lessons.Trial) bool { return trial.Algorithm == "auto" }

func (c *Course) watch(trial lessons.Trial) {
	source := link.Source{Text: c.Lesson().Text, Answers: trial.Answers}
	c.needs.Watch(source, link.Settings{Algorithm: trial.Algorithm}, !isExact(trial))
}
