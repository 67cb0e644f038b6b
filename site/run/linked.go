package run

import (
	"fmt"
	"time"

	"gaplab/core/solve"
	"gaplab/site/link"
	"gaplab/site/request"
)

const (
	// LinkLimit is the longest that anything a link asks for runs without a click.
	LinkLimit = 10 * time.Second
	// startAllowance lets a run reach a time limit of its own, which does not count the start of its worker.
	startAllowance = 5 * time.Second
)

// linked is how a link's run is made, for as long as the instance and the settings stay as the link made them.
type linked struct {
	// Repeat is empty if the link has none. Its Start holds in any case, and its Iterations only if exact.
	link.Repeat
	exact bool
	// plan is nil if the link has none.
	plan *link.Plan
	// unlimited sets the form's limit on iterations aside.
	unlimited        bool
	caveat           string
	settingsRevision int
}

// Follow has the runs go by a link whose instance and settings have just been set, until either changes.
func (r *Runner) Follow(work *link.Work) {
	id := work.Settings.AlgorithmID()
	how := linked{plan: work.Plan, caveat: work.Revisions.Caveat(id), settingsRevision: r.settings.Revision()}
	if work.Repeat != nil {
		how.Repeat = *work.Repeat
	}
	switch revised := how.caveat != ""; {
	case revised && work.Settings.Iterations != "" && r.hasDefaultFamily():
		// A paper fixes what its method's iteration is. The default solver's is whatever its revision makes it.
		how.unlimited = true
		how.caveat += " The link's limit on iterations was meant for that version, so this run goes on to a proof " +
			"or its time limit. The limit applies again once you change the instance or a setting."
	case revised:
	case work.Repeat != nil:
		how.exact = true
	case work.SeveralWorkers:
		how.caveat = link.NotARepeat + "the sender's run had several workers, so the results may differ."
	}
	r.linked.Set(how)
}

// OpenLink shows the plan of the link that is being followed. If it has none that passes the check, it is solved.
func (r *Runner) OpenLink() {
	if r.workspace.PutOff(r.OpenLink) {
		return
	}
	if plan := r.following().plan; plan != nil && r.workspace.Read().Instance() != nil {
		err := r.showSent(*plan)
		if err == nil {
			return
		}
		r.notices.Report(fmt.Errorf("the plan in this link is not shown, because it fails the check: %w. "+
			"The instance is solved afresh", err))
	}
	if !r.start(nil) {
		return
	}
	limit := LinkLimit
	if r.endsInTime(r.Latest().Options) {
		limit += startAllowance
	}
	r.deadline.Start(limit, func() {
		r.Stop()
		r.notices.Say("A link runs for 10 s at most. Press Solve to run it in full.")
	})
}

// endsInTime reports whether a run has a time limit of its own that is within a link's.
func (r *Runner) endsInTime(options request.Options) bool {
	seconds := options.Seconds
	if seconds == 0 && options.Iterations == 0 && r.hasDefaultFamily() {
		seconds = solve.DefaultTimeLimit.Seconds()
	}
	return seconds > 0 && seconds <= LinkLimit.Seconds()
}

func (r *Runner) hasDefaultFamily() bool { return r.settings.Algorithm().Family == solve.DefaultFamily }

// following returns how the link's run is made, or the zero value if no link holds.
func (r *Runner) following() linked {
	if how := r.linked.Get(); how != nil && how.settingsRevision == r.settings.Revision() {
		return *how
	}
	return linked{}
}

// Settings returns the form's settings, without a limit that has been set aside.
func (r *Runner) Settings() link.Settings {
	settings := r.settings.Get()
	if r.following().unlimited {
		settings.Iterations = ""
	}
	return settings
}

// options reads the form as a request, with what a link adds to it.
func (r *Runner) options() (request.Options, error) {
	options, err := r.settings.Options()
	how := r.following()
	options.Start = how.Start
	switch {
	case how.exact:
		options.Seconds = 0
		options.Iterations = how.Iterations
		options.Workers = 1
	case how.unlimited:
		options.Iterations = 0
	}
	return options, err
}

// Caveat says why a run that a link set up is not an exact repeat of its sender's, or returns "".
func (r *Run) Caveat() string {
	if r.linked.exact && r.Answer != nil && r.Answer.Stop == solve.Cancelled {
		return link.NotARepeat + "this run was stopped before it got as far as the sender's."
	}
	return r.linked.caveat
}
