package main

import (
	"fmt"
	"strings"

	"gaplab/core/gap"
	"gaplab/core/solve"
)

// wayIDs lists values of --remedy, as in "leave-out or capacity", each after a prefix.
func wayIDs(prefix string, ways []solve.Way) string {
	var ids []string
	for _, way := range ways {
		ids = append(ids, prefix+way.ID)
	}
	last := len(ids) - 1
	if last == 0 {
		return ids[0]
	}
	return strings.Join(ids[:last], ", ") + " or " + ids[last]
}

func findWay(id string) (solve.Way, error) {
	for _, way := range solve.Ways() {
		if way.ID == id {
			return way, nil
		}
	}
	return solve.Way{}, fmt.Errorf("%q is not a remedy: use %s", id, wayIDs("", solve.Ways()))
}

// offerRemedy logs what would make an instance feasible, or how to ask for that.
func (c *console) offerRemedy(in *gap.Instance, result *solve.Result, id string, options solve.Options) {
	if id == "" {
		if result.Status == solve.Infeasible {
			c.notef("For a way on, add %s.", wayIDs("--remedy ", solve.WaysFor(in)))
		}
		return
	}
	cure, err := c.solveRemedy(in, id, options)
	if err != nil {
		c.notef("No remedy: %v.", err)
		return
	}
	c.notef("%s", cure.Summary)
}

func (c *console) solveRemedy(in *gap.Instance, id string, options solve.Options) (*solve.Cure, error) {
	way, err := findWay(id)
	if err != nil {
		return nil, err
	}
	remedy, err := way.Remedy(in)
	if err != nil {
		return nil, err
	}
	options = solve.Options{Seed: options.Seed, TimeLimit: options.TimeLimit}
	for {
		result, err := solve.Solve(c.ctx, remedy.Instance, options)
		if err != nil {
			return nil, err
		}
		if !remedy.Continue(result) {
			return remedy.Cure(result)
		}
	}
}
