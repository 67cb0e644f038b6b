package gap

import "fmt"

// Limits on an instance.
const (
	MaxAgents    = 2_000
	MaxJobs      = 50_000
	MaxResources = 32
	// MaxCells limits agents × jobs × resources.
	MaxCells = 4_000_000
	// MaxGroupCells limits agents × the jobs that the groups of one rule list.
	MaxGroupCells = 10 * MaxCells
	// MaxAmount limits the size of each cost, demand and capacity.
	MaxAmount = 1_000_000_000_000 * One
	// MaxTotal limits sums of amounts, so that they and their differences fit an Amount.
	MaxTotal = 9 * MaxAmount
)

// CheckSize reports the limit that an instance of this size would pass. Call it before allocating.
func CheckSize(agents, jobs, resources int) error {
	switch {
	case agents < 1:
		return fmt.Errorf("an instance needs at least one agent")
	case jobs < 1:
		return fmt.Errorf("an instance needs at least one job")
	case agents > MaxAgents:
		return pastLimit(agents, MaxAgents, "agents")
	case jobs > MaxJobs:
		return pastLimit(jobs, MaxJobs, "jobs")
	case resources > MaxResources:
		return pastLimit(resources, MaxResources, "resources")
	case agents*jobs*max(resources, 1) > MaxCells:
		return pastLimit(agents*jobs*max(resources, 1), MaxCells, "cells (agents × jobs × resources)")
	}
	return nil
}

func pastLimit(count, limit int, what string) error {
	return fmt.Errorf("%s %s are past the limit of %s", Whole(count).Grouped(), what, Whole(limit).Grouped())
}
