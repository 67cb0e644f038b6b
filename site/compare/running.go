package compare

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"time"

	"gaplab/core/experiment"
	"gaplab/core/format"
	"gaplab/core/solve"
	"gaplab/site/link"
	"gaplab/site/request"
	"gaplab/site/run"
	"gaplab/site/settings"
	"gaplab/site/ui/form"
	"gaplab/site/worker"
)

const (
	// Past mostDuellists variants, the pairs are too many to test and to read.
	mostDuellists = 16
	// Summing up takes time, so a running study does it every summaryInterval plus summaryCost a finished run.
	summaryInterval = time.Second
	summaryCost     = 250 * time.Microsecond
)

// study is a comparison or a tuning that has been started.
type study struct {
	// batch is the runs at hand.
	batch *batch
	paper *experiment.Paper
	// caveat says why a link's study is not an exact repeat of its sender's.
	caveat string
	// A tuning has a design. Once its trials are done it has their effects, and batch confirms the best levels.
	design  *experiment.Design
	trials  *batch
	effects []experiment.Effect
	best    experiment.Variant
}

// batch is every variant on every subject with every seed.
type batch struct {
	study *experiment.Study
	// colours holds each variant's. A tuning's trials have none, since they are never shown one by one.
	colours []int
	// sources holds each subject as a worker reads it.
	sources []link.Source
	options request.Options
	runs    []experiment.Run
	// next is the first run that may still be due, and done counts the finished ones.
	next, done int
	tasks      []*worker.Task
	// resumed is when the latest stretch of work began, and doneBefore how many runs were done by then.
	resumed    time.Time
	doneBefore int

	summary    *experiment.Summary
	duels      []experiment.Duel
	summarised time.Time
	// version is another number for each summary.
	version int
}

func (b *batch) add(source link.Source, entry *format.Entry) {
	b.sources = append(b.sources, source)
	b.study.Subjects = append(b.study.Subjects, experiment.SubjectOf(entry))
}

func (b *batch) busy() bool { return slices.ContainsFunc(b.tasks, (*worker.Task).Busy) }

// take returns the next run that is due, or nil.
func (b *batch) take() *experiment.Run {
	for b.next < len(b.runs) {
		due := &b.runs[b.next]
		b.next++
		if due.Result == nil {
			return due
		}
	}
	return nil
}

func (b *batch) job(due *experiment.Run) worker.Job {
	source, variant, options := b.sources[due.Subject], b.study.Variants[due.Variant], b.options
	options.Algorithm = variant.Algorithm
	options.Parameters = variant.Parameters
	options.Seed = due.Seed
	options.Answers = source.Answers
	options.Instance = max(1, source.Number)
	return worker.Job{Text: source.File(), Options: options, Instance: b.study.Subjects[due.Subject].Instance}
}

func (l *Lab) busy() bool { return l.study != nil && l.study.batch.busy() }

// Start runs the form, and reports whether it could.
func (l *Lab) Start() bool { return l.start(func() { l.Start() }) }

// start calls again later if a file is waiting for its reader.
func (l *Lab) start(again func()) bool {
	l.Stop()
	planned, err := l.plan()
	l.fault = err
	if errors.Is(err, format.ErrReaderAbsent) {
		l.needs.Workspace.AfterFetch(again)
	}
	if err != nil {
		return false
	}
	l.study = planned
	l.resume()
	return l.fault == nil
}

// StartLink is Start for a link, which may not run for long without a click.
func (l *Lab) StartLink(revisions link.Revisions) {
	if l.start(func() { l.StartLink(revisions) }) {
		l.study.caveat = revisions.Caveat(l.form.AlgorithmIDs()...)
		l.deadline.Start(run.LinkLimit, func() {
			l.Stop()
			l.needs.Notices.Say("A study from a link pauses after 10 s. Press Continue for the rest.")
		})
	}
}

// Stop keeps the runs that have finished.
func (l *Lab) Stop() {
	l.deadline.Stop()
	if l.busy() {
		l.halt(l.study.batch)
	}
}

func (l *Lab) halt(b *batch) {
	for _, task := range b.tasks {
		task.Abandon()
	}
	l.summarise(b)
}

// resume starts workers on the runs that are still due.
func (l *Lab) resume() {
	workers, err := form.WholeNumber("the number of workers", l.workers, 1, 1)
	l.fault = err
	if err != nil {
		return
	}
	b := l.study.batch
	b.next = 0
	b.resumed = l.needs.Clock.Now()
	b.doneBefore = b.done
	b.summarised = b.resumed
	b.duels = nil
	b.tasks = nil
	for range min(workers, settings.WorkersPerCore*l.needs.Workers.Cores()) {
		task := worker.NewTask(l.needs.Workers)
		b.tasks = append(b.tasks, task)
		l.startNextRun(b, task)
	}
}

func (l *Lab) startNextRun(b *batch, task *worker.Task) {
	due := b.take()
	if due == nil {
		return
	}
	task.Start(b.job(due), nil, func(answer *worker.Answer, err error) {
		if err != nil {
			l.fault = fmt.Errorf("%s: %w", b.study.Variants[due.Variant].Name, err)
			l.deadline.Stop()
			l.halt(b)
			return
		}
		due.Result = experiment.Slim(answer.Result)
		b.done++
		l.startNextRun(b, task)
		switch {
		case !b.busy():
			l.finish(b)
		case l.needs.Clock.Now().Sub(b.summarised) > summaryInterval+time.Duration(b.done)*summaryCost:
			l.summarise(b)
		}
	})
}

func (l *Lab) summarise(b *batch) {
	l.summaries++
	b.summary = b.study.Summarise(b.runs)
	b.summarised = l.needs.Clock.Now()
	b.version = l.summaries
	if !b.busy() && len(b.study.Variants) <= mostDuellists {
		b.duels = b.summary.Duels()
	}
}

// finish sums up a batch, and follows a tuning's trials with its confirming run.
func (l *Lab) finish(b *batch) {
	l.summarise(b)
	s := l.study
	if s.design == nil || s.trials != nil {
		l.deadline.Stop()
		return
	}
	s.trials = b
	s.effects, s.best = s.design.Effects(b.summary)
	confirmation := *b.study
	confirmation.Variants = s.design.Confirmation(s.best)
	confirmation.Variants[0].Name += " (tuned)"
	confirmation.Variants[1].Name += " (defaults)"
	s.batch = &batch{study: &confirmation, colours: []int{0, 1}, sources: b.sources, options: b.options}
	s.batch.runs, l.fault = confirmation.Plan()
	if l.fault == nil {
		l.resume()
	}
}

// openRun repeats one run of the study under Solve.
func (l *Lab) openRun(b *batch, done experiment.Run) {
	variant := b.study.Variants[done.Variant]
	repeat := link.Settings{
		Algorithm:  variant.Algorithm,
		Parameters: variant.Parameters,
		Seed:       strconv.FormatUint(done.Seed, 10),
	}
	if done.Result.Stop != solve.Finished && done.Result.Iterations > 0 {
		repeat.Iterations = strconv.FormatInt(done.Result.Iterations, 10)
	}
	l.needs.OpenRun(b.sources[done.Subject], repeat)
}
