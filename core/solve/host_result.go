package solve

import (
	"cmp"
	"fmt"
	"slices"

	"gaplab/core/internal/explain"
)

// result returns the run's outcome so far. An error means a fault in the algorithm.
func (h *host) result() (*Result, error) {
	best := h.run.Settled
	result := h.blank()
	result.Iterations = h.run.Iterations
	result.Bound = h.amount(best.Bound)
	result.State = h.run.State()
	if len(h.trace) > 0 {
		result.Trace = append(slices.Clip(h.trace), h.point())
	}
	if best.Agents == nil {
		if best.Proved() {
			result.Status = Infeasible
			result.Reason = explain.General(h.model.Instance)
		}
		return result, nil
	}
	result.Status = Feasible
	if h.model.Instance.HasTeams() {
		result.Teams = h.model.Teams(best.Agents)
		result.Assignment = result.Teams.First()
	} else {
		result.Assignment = h.model.Assignment(best.Agents)
	}
	result.Objective = h.amount(best.Cost)
	result.SecondsToBest = h.secondsToBest
	if best.Proved() {
		result.Status = Optimal
		result.Bound = result.Objective
	}
	if err := h.verify(result); err != nil {
		return nil, err
	}
	return result, nil
}

// verify holds a result's assignment and objective to the checker, and adds the fuzzy figures that come from it.
func (h *host) verify(result *Result) error {
	in := h.model.Instance
	checked, err := result.Check(in)
	if err != nil {
		return err
	}
	objective := checked.Objective
	if in.Fuzzy != nil {
		result.FuzzyCost = &checked.Total
	}
	if in.IsMaxMin() {
		result.Payoff = h.run.Settled.Payoff
		result.Provisional = h.run.Settled.Provisional
		result.Memberships = new(result.Payoff.Memberships(checked.Total))
		objective = slices.Min(result.Memberships[:])
	}
	if !checked.Feasible() || objective != *result.Objective {
		return fmt.Errorf("a fault in %s: it claims %s, but the check finds %s and these violations: %q",
			h.algorithm.ID, result.Objective, objective, checked.Violations)
	}
	return nil
}

// finish returns the result of a run that has ended, with the reason why it did.
func (h *host) finish() (*Result, error) {
	result, err := h.result()
	if err != nil {
		return nil, err
	}
	switch {
	case result.Status.proved():
		result.Stop = Proved
	case h.stop == "" && h.run.Stopped():
		result.Stop = IterationLimit
	default:
		result.Stop = cmp.Or(h.stop, Finished)
	}
	if result.Status == Unknown {
		result.Reason = "the search ended before it found an assignment or ruled one out; give it longer"
		if h.algorithm.Family != DefaultFamily {
			result.Reason = "this method cannot tell whether an assignment exists; the default solver (auto) can"
		}
	}
	if recording := h.run.Recorder; recording != nil {
		interrupted := func(f Frame) bool { return f.Iteration > result.Iterations }
		recording.Frames = slices.DeleteFunc(recording.Frames, interrupted)
		result.Recording = recording
	}
	if camera := h.run.Camera; camera != nil {
		// An interrupted run would have gone on, so it has no closing step.
		if h.stop == "" {
			camera.Close(h.run)
		}
		result.Excerpt = &camera.Excerpt
	}
	return result, nil
}
