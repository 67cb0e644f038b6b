package solve

import (
	"fmt"
	"math"
	"strconv"

	"gaplab/core/gap"
	"gaplab/core/internal/search"
)

// Status says what is known of the instance after a run.
type Status string

// The statuses. Optimal and Infeasible are proved.
const (
	Optimal    Status = "optimal"
	Feasible   Status = "feasible"
	Infeasible Status = "infeasible"
	Unknown    Status = "unknown"
)

func (s Status) proved() bool { return s == Optimal || s == Infeasible }

// Stop says why a run ended.
type Stop string

// The reasons for ending. A result that is sent during a run has none.
const (
	Proved         Stop = "proved"
	Finished       Stop = "finished"
	TimeLimit      Stop = "time"
	IterationLimit Stop = "iterations"
	Cancelled      Stop = "stopped"
)

type (
	// State is an algorithm's inner state.
	State = search.State
	// Frame is one decision of a recorded run.
	Frame = search.Frame
	// Recording holds a run's first decisions.
	Recording = search.Recorder
	// Window asks for any stretch of a run's steps, or for an outline of them all.
	Window = search.Window
	// Excerpt is the answer to a window.
	Excerpt = search.Excerpt
	// Moment is one step of an excerpt.
	Moment = search.Moment
	// Mark is one step of an outline.
	Mark = search.Mark
	// Place is how far a run has come at a step.
	Place = search.Place
	// Gauge is one number of an algorithm's inner state.
	Gauge = search.Gauge
)

// MaxTableCells is the most pairs for which a State has a table.
const MaxTableCells = search.MaxTableCells

// Result is the outcome of a run. Its assignment has passed [gap.Check].
type Result struct {
	Status Status `json:"status"`
	// Objective is nil without an assignment. Under the max-min fuzzy model it is the satisfaction level λ.
	Objective *gap.Amount `json:"objective"`
	// Bound is a value that no assignment can beat, or nil.
	Bound      *gap.Amount    `json:"bound"`
	Assignment gap.Assignment `json:"assignment"`
	// Teams is set only where some job needs several agents. Assignment then holds the first of each team.
	Teams     gap.Teams `json:"teams,omitempty"`
	Algorithm string    `json:"algorithm"`
	Seed      uint64    `json:"seed"`
	// Iterations, given back as a limit, repeats a run of one worker exactly.
	Iterations    int64   `json:"iterations"`
	Seconds       float64 `json:"seconds"`
	SecondsToBest float64 `json:"secondsToBest"`
	Workers       int     `json:"workers"`
	Stop          Stop    `json:"stop,omitempty"`
	// Reason says why there is no assignment.
	Reason    string        `json:"reason,omitempty"`
	FuzzyCost *gap.Triangle `json:"fuzzyCost,omitempty"`
	// Payoff and Memberships belong to the max-min fuzzy model.
	Payoff      *gap.Payoff    `json:"payoff,omitempty"`
	Memberships *[3]gap.Amount `json:"memberships,omitempty"`
	// Provisional means that the run has not solved each goal yet, so λ holds for this Payoff only.
	Provisional bool `json:"provisional,omitempty"`
	// Trace has at most MaxTracePoints points.
	Trace     []Point    `json:"trace,omitempty"`
	State     State      `json:"state,omitzero"`
	Recording *Recording `json:"recording,omitempty"`
	Excerpt   *Excerpt   `json:"excerpt,omitempty"`
}

// ByPlace returns the result's whole plan as an assignment by place, or nil if it has none.
func (r *Result) ByPlace(in *gap.Instance) gap.Assignment {
	if r.Teams != nil {
		return in.ByPlace(r.Teams)
	}
	return r.Assignment
}

// Check has the checker evaluate the result's teams, or its assignment if it has no teams.
func (r *Result) Check(in *gap.Instance) (*gap.Evaluation, error) {
	if r.Teams != nil {
		return gap.CheckTeams(in, r.Teams)
	}
	return gap.Check(in, r.Assignment)
}

// Gap returns how far the objective can be from the optimum, as a share of the objective, if that is known.
func (r *Result) Gap() (float64, bool) {
	if r.Objective == nil || r.Bound == nil || *r.Objective == 0 && *r.Bound != 0 {
		return 0, false
	}
	return math.Abs((*r.Objective - *r.Bound).Float()) / max(math.Abs(r.Objective.Float()), 1e-9), true
}

// Verdict says in a few words what the result amounts to.
func (r *Result) Verdict() string {
	share, known := r.Gap()
	switch {
	case r.Status == Optimal:
		return "Optimal, proved in " + Duration(r.Seconds)
	case r.Status == Infeasible:
		return "No assignment exists, because " + r.Reason
	case r.Status == Unknown && r.Stop == "":
		return "None found yet"
	case r.Status == Unknown:
		return "None found in " + Duration(r.Seconds) + ": " + r.Reason
	case r.Provisional:
		return "A first plan after " + Duration(r.Seconds) + ", too early for λ to say how good it is"
	case known && share < 1:
		return "Within " + Percent(share) + " of optimal, after " + Duration(r.Seconds)
	}
	return "Best found in " + Duration(r.Seconds)
}

// Percent writes a share with two significant digits, rounded up so that a gap never looks smaller than it is.
func Percent(share float64) string {
	if share <= 0 {
		return "0%"
	}
	places := max(0, 1-int(math.Floor(math.Log10(100*share))))
	scale := math.Pow10(places)
	// The margin keeps an exact figure from being rounded up by its floating-point error.
	digits := math.Ceil(float64(100*share*scale) - 1e-9)
	return strconv.FormatFloat(digits/scale, 'f', -1, 64) + "%"
}

// Duration writes seconds for people.
func Duration(seconds float64) string {
	switch {
	case seconds < 0.001:
		return "under 1 ms"
	case seconds < 0.1:
		return fmt.Sprintf("%.0f ms", 1000*seconds)
	case seconds < 1:
		return fmt.Sprintf("%.2f s", seconds)
	case seconds < 100:
		return fmt.Sprintf("%.1f s", seconds)
	}
	return fmt.Sprintf("%.0f min", seconds/60)
}
