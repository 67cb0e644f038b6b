package main

import (
	"gaplab/core/gap"
	"gaplab/core/solve"
)

// The values of --remedy.
const (
	remedyLeaveOut = "leave-out"
	remedyCapacity = "capacity"
)

// offerRemedy logs what would make an instance feasible, or how to ask for that.
func (c *console) offerRemedy(in *gap.Instance, result *solve.Result, kind string, options solve.Options) {
	if kind == "" {
		if result.Status == solve.Infeasible {
			c.notef("For a way on, add --remedy leave-out or --remedy capacity.")
		}
		return
	}
	cure, err := c.solveRemedy(in, kind, options)
	if err != nil {
		c.notef("No remedy: %v.", err)
		return
	}
	c.notef("%s", cure.Summary)
}

func (c *console) solveRemedy(in *gap.Instance, kind string, options solve.Options) (*solve.Cure, error) {
	remedy, err := newRemedy(in, kind)
	if err != nil {
		return nil, err
	}
	result, err := solve.Solve(c.ctx, remedy.Instance, solve.Options{Seed: options.Seed, TimeLimit: options.TimeLimit})
	if err != nil {
		return nil, err
	}
	return remedy.Cure(result)
}

func newRemedy(in *gap.Instance, kind string) (*solve.Remedy, error) {
	if kind == remedyLeaveOut {
		return solve.LeaveOutFewest(in), nil
	}
	return solve.LeastExtraCapacity(in)
}
