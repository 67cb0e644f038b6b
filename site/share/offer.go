package share

import (
	"reflect"

	"gaplab/core/solve"
	"gaplab/site/link"
	"gaplab/site/run"
)

// A run from a start of more than longestStart places is not repeated, since the start would outweigh the plan.
const longestStart = 2_000

// Offer is work to share, and what its receiver can expect. The sender may take the plan out of it.
type Offer struct {
	Work link.Work
	// Promise is for a link with no plan.
	Promise string
}

// Instance offers an instance with the runner's settings and its plan, if it has one.
// After a run that ended with just these settings, the link also repeats it if it can.
func Instance(source link.Source, runner *run.Runner) Offer {
	settings, current, finished := runner.Settings(), runner.Current(), runner.Finished()
	const exactly = "Whoever opens it gets exactly this result, by running the same search again."
	offer := Offer{
		Work:    link.Work{Source: source, Settings: settings, Revisions: link.RevisionsOf(settings.AlgorithmID())},
		Promise: "Whoever opens it sees this instance, and these settings are run on it.",
	}
	if current != nil {
		offer.Work.Plan = current.Plan()
	}
	if finished == nil || !reflect.DeepEqual(finished.Settings, settings) {
		return offer
	}
	answer, options := finished.Answer, finished.Options
	switch {
	case answer.Workers > 1:
		offer.Work.SeveralWorkers = true
		offer.Promise += " This run had several workers, so theirs may differ; with one worker it repeats exactly."
	case len(options.Start) > longestStart:
	case answer.Stop == solve.Finished && options.Seconds == 0 && options.Iterations == 0:
		offer.Work.Repeat = &link.Repeat{Start: options.Start}
		offer.Promise = exactly
	case answer.Iterations > 0:
		offer.Work.Repeat = &link.Repeat{Iterations: answer.Iterations, Start: options.Start}
		offer.Promise = exactly
	}
	return offer
}

// Study offers a study. The source is the instance that it runs on, or empty if it has its own.
func Study(study *link.Study, source link.Source, settings link.Settings) Offer {
	work := link.Work{View: link.CompareView, Study: study, Source: source, Settings: settings}
	work.Revisions = link.RevisionsOf(append(study.AlgorithmIDs(), settings.AlgorithmID())...)
	return Offer{
		Work:    work,
		Promise: "Whoever opens it runs this study. With a budget of iterations, they get the same table.",
	}
}

// Lesson offers a lesson by its id.
func Lesson(id string) Offer {
	return Offer{Work: link.Work{View: link.LearnView, Lesson: id}, Promise: "Whoever opens it sees this page."}
}
