package replay

import (
	"strconv"

	"gaplab/core/solve"
	"gaplab/site/chart"
	"gaplab/site/replay/timeline"
	"gaplab/site/request"
	"gaplab/site/run"
	. "gaplab/site/ui"
	"gaplab/site/ui/form"
	"gaplab/site/worker"
)

// leastRivalSeconds is how long a rival may run against a run that took less. A class should not wait for it.
const leastRivalSeconds = 3

// rival is the state of the choice of a rival.
type rival struct {
	// value is that of the list's option, and empty for none.
	value string
	// solving means that the rival is making its run, which it must before it can be replayed.
	solving bool
	seconds float64
	fault   error
}

// earlierValue is the value of an earlier run's option. No algorithm's id has a space.
func earlierValue(earlier *run.Run) string { return "run " + strconv.Itoa(earlier.Version) }

// earlierRuns returns the other runs on the instance that can be replayed.
func (p *Player) earlierRuns(r *replay) (runs []*run.Run) {
	for _, other := range p.needs.Runner.Runs() {
		if other != r.run && other.Answer != nil && other.Answer.Stop != "" && other.Answer.Iterations > 0 &&
			other.Standing == "" {
			runs = append(runs, other)
		}
	}
	return runs
}

// rivalList offers the earlier runs, which keep their parameters, and every algorithm that applies.
func (p *Player) rivalList(r *replay) *Node {
	none := "Race against…"
	if r.rival.value != "" {
		none = "End the race"
	}
	choose := func(value string) { p.chooseRival(r, value) }
	list := Select(r.rival.value, Options("", none), choose, Label("Race against"), A("class", "rival"), p.keepKeys())
	var group *Node
	family := ""
	offer := func(heading, value, name string) {
		if heading != family {
			family, group = heading, El("optgroup", A("label", heading))
			list.With(group)
		}
		group.With(El("option", A("value", value), name))
	}
	for _, earlier := range p.earlierRuns(r) {
		offer("Your earlier runs", earlierValue(earlier), earlier.Name)
	}
	for _, algorithm := range solve.Algorithms() {
		if algorithm.WhyNot(r.instance()) == "" {
			offer(algorithm.Family, algorithm.ID, form.VariantName(algorithm.ID, nil))
		}
	}
	return list
}

func (p *Player) chooseRival(r *replay, value string) {
	p.rivals.Abandon()
	r.rival = rival{value: value}
	if r.line.IsRace() {
		p.speed = 1
		p.lineUp(r, r.lanes[0])
	}
	if value == "" {
		return
	}
	for _, earlier := range p.earlierRuns(r) {
		if earlierValue(earlier) == value {
			p.race(r, earlier.Options, earlier.Answer, lane{name: earlier.Name, colour: earlier.Colour})
			return
		}
	}
	p.solveRival(r, value)
}

// solveRival runs an algorithm with the run's seed, start and time limit. A limit on iterations would not be fair.
func (p *Player) solveRival(r *replay, algorithm string) {
	own := r.run.Options
	options := request.Options{Algorithm: algorithm, Seed: own.Seed, Start: own.Start, Seconds: own.Seconds, Workers: 1}
	task := p.rivals.Outline
	r.rival.solving = true
	progress := func(answer *worker.Answer) {
		r.rival.seconds = answer.Seconds
		if answer.Seconds >= r.rivalSeconds() {
			task.Stop()
		}
	}
	task.Start(r.run.Revision.Job(options), progress, func(answer *worker.Answer, err error) {
		r.rival.solving, r.rival.fault = false, err
		if err == nil && r == p.open() {
			// The last colour is the bound's.
			colour := (r.run.Colour + 1) % (chart.Colours - 1)
			p.race(r, options, answer, lane{name: form.VariantName(algorithm, nil), colour: colour})
		}
	})
}

func (r *replay) rivalSeconds() float64 { return max(leastRivalSeconds, r.run.Answer.Seconds) }

// race starts a race against a run that has been made, in a lane that has its name and colour.
func (p *Player) race(r *replay, options request.Options, answer *worker.Answer, other lane) {
	if other.name == r.lanes[0].name {
		other.name += " (rival)"
	}
	other.Track = timeline.NewTrack(r.run.Revision.Job(options), answer, p.rivals)
	other.cutShort = answer.Stop == solve.Cancelled
	// One run may make thousands of decisions between two of the other's.
	p.speed = skim
	p.lineUp(r, r.lanes[0], other)
}
