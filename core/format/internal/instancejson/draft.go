package instancejson

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"gaplab/core/gap"
	"gaplab/core/generate"
)

// draft is an instance as written, before its size is known.
type draft struct {
	name, objective string
	agents, jobs    []string
	cost            []series
	resources       []resourceDraft
	rules           []*ruleDraft
	fuzzy           *gap.Fuzzy
	recipe          *generate.Recipe
}

type resourceDraft struct {
	name string
	// Either demand is a matrix, or size holds for every agent.
	demand                  []series
	size, capacity, minimum series
}

func (d *draft) instance() (*gap.Instance, error) {
	in, err := d.costsAndResources()
	if err != nil {
		return nil, err
	}
	in.Name = cmp.Or(d.name, in.Name)
	in.Objective = cmp.Or(gap.Objective(d.objective), in.Objective)
	in.Fuzzy = cmp.Or(d.fuzzy, in.Fuzzy)
	if d.agents != nil && len(d.agents) != len(in.Agents) || d.jobs != nil && len(d.jobs) != len(in.Jobs) {
		return nil, fmt.Errorf(
			"the names are of %s and %s, but the matrices have %s (one per agent) and %s (one per job)",
			gap.Count(len(d.agents), "agent"), gap.Count(len(d.jobs), "job"),
			gap.Count(len(in.Agents), "row"), gap.Count(len(in.Jobs), "column"))
	}
	copy(in.Agents, d.agents)
	copy(in.Jobs, d.jobs)
	for _, rule := range d.rules {
		if err := rule.apply(in); err != nil {
			return nil, err
		}
	}
	return in, nil
}

func (d *draft) costsAndResources() (*gap.Instance, error) {
	hasNumbers := d.cost != nil || d.resources != nil
	switch {
	case d.recipe != nil && hasNumbers:
		return nil, errors.New("an instance has either a recipe (generate) or its own cost and resources, not both")
	case d.recipe != nil:
		return d.recipe.Instance()
	case !hasNumbers:
		return nil, errors.New(`the instance has no "cost" and no "resources"`)
	}
	agents, jobs := d.size()
	if err := gap.CheckSize(agents, jobs, len(d.resources)); err != nil {
		return nil, err
	}
	in := gap.New(agents, jobs)
	d.addCosts(in)
	for _, r := range d.resources {
		if err := r.addTo(in, d.fuzzy != nil); err != nil {
			return nil, err
		}
	}
	return in, nil
}

// size takes the numbers of agents and jobs from the first field that shows them.
func (d *draft) size() (agents, jobs int) {
	if d.cost != nil {
		return len(d.cost), len(d.cost[0].mode)
	}
	var matrices [][]series
	agents = len(d.agents)
	jobs = len(d.jobs)
	for _, rule := range d.rules {
		matrices = append(matrices, rule.matrix)
		if rule.field.Scope == gap.ByAgent {
			agents = cmp.Or(agents, rule.list.length())
		}
	}
	for _, r := range d.resources {
		matrices = append(matrices, r.demand)
		if len(r.demand) == 1 {
			jobs = cmp.Or(jobs, len(r.demand[0].mode))
		}
		agents = cmp.Or(agents, r.capacity.length(), r.minimum.length(), len(r.demand))
		jobs = cmp.Or(jobs, r.size.length())
	}
	for _, rows := range matrices {
		// One row may hold for every agent, so it does not tell their number.
		if len(rows) > 1 {
			return len(rows), len(rows[0].mode)
		}
	}
	return agents, jobs
}

func (d *draft) addCosts(in *gap.Instance) {
	triangular := slices.ContainsFunc(d.cost, func(row series) bool { return row.low != nil })
	for i, row := range d.cost {
		if triangular {
			row.makeTriangular()
			in.CostLow = append(in.CostLow, forbidMissing(in, i, row.low))
			in.CostHigh = append(in.CostHigh, forbidMissing(in, i, row.high))
		}
		in.Cost = append(in.Cost, forbidMissing(in, i, row.mode))
	}
}

// forbidMissing forbids the pairs that are null in agent i's row, and returns the row with 0 in their place.
// The row may have the wrong shape, which validation reports.
func forbidMissing(in *gap.Instance, i int, row []gap.Amount) []gap.Amount {
	for j, amount := range row {
		if amount == missing && i < len(in.Agents) && j < len(in.Jobs) {
			row[j] = 0
			in.Forbid(i, j)
		}
	}
	return row
}

func (r resourceDraft) addTo(in *gap.Instance, fuzzy bool) error {
	rows, err := r.demandRows(in)
	if err != nil {
		return err
	}
	// Three plain numbers are one triangle for all, unless there are three agents.
	const corners = len(gap.Triangle{})
	capacity := r.capacity
	if t := capacity.mode; fuzzy && len(t) == corners && len(in.Agents) != corners && capacity.low == nil {
		capacity = series{low: t[:1], mode: t[1:2], high: t[2:], single: true}
	}
	capacity = capacity.spread(len(in.Agents))
	if capacity.mode == nil {
		capacity.mode = slices.Repeat([]gap.Amount{missing}, len(in.Agents))
	}
	if r.minimum.mode == nil && slices.Contains(capacity.mode, missing) {
		return errors.New("a capacity is null, but every agent needs one")
	}
	resource := gap.Resource{
		Name:         r.name,
		Capacity:     replaceMissing(capacity.mode, gap.Unlimited),
		CapacityLow:  replaceMissing(capacity.low, gap.Unlimited),
		CapacityHigh: replaceMissing(capacity.high, gap.Unlimited),
		Minimum:      replaceMissing(r.minimum.spread(len(in.Agents)).mode, 0),
	}
	for i, row := range rows {
		resource.Demand = append(resource.Demand, forbidMissing(in, i, row.mode))
	}
	in.Resources = append(in.Resources, resource)
	return nil
}

// replaceMissing puts an amount in place of each null of a list.
func replaceMissing(list []gap.Amount, with gap.Amount) []gap.Amount {
	for at, amount := range list {
		if amount == missing {
			list[at] = with
		}
	}
	return list
}

// demandRows returns the demands with a row for each agent.
func (r resourceDraft) demandRows(in *gap.Instance) ([]series, error) {
	if len(r.demand) > 1 {
		return r.demand, nil
	}
	shared := r.size.spread(len(in.Jobs)).mode
	if len(r.demand) == 1 {
		shared = r.demand[0].mode
	}
	if len(shared) != len(in.Jobs) {
		return nil, fmt.Errorf("a demand has %s, but needs one per job: %d",
			gap.Count(len(shared), "value"), len(in.Jobs))
	}
	rows := make([]series, len(in.Agents))
	for i := range rows {
		rows[i].mode = slices.Clone(shared)
	}
	return rows, nil
}
