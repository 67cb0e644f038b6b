package gap

import (
	"fmt"
	"slices"
)

// Groups returns the groups of jobs of a field by group. They must not be changed.
func (f *Field) Groups(in *Instance) [][]int { return *f.storage.(groupStorage).groups(in) }

// SetGroups replaces the groups of a field by group.
func (f *Field) SetGroups(in *Instance, groups [][]int) {
	*f.storage.(groupStorage).groups(in) = groups
}

// groupStorage keeps lists of jobs. It has no single values.
type groupStorage struct{ groups func(*Instance) *[][]int }

func (s groupStorage) present(in *Instance) bool { return *s.groups(in) != nil }

func (s groupStorage) remove(in *Instance) { *s.groups(in) = nil }

func (s groupStorage) allocate(in *Instance, _, _ int) { *s.groups(in) = [][]int{} }

func (s groupStorage) checkShape(in *Instance, f *Field) error {
	members := 0
	lastGroup := make([]int, len(in.Jobs))
	for at, group := range *s.groups(in) {
		number := at + 1
		for _, j := range group {
			if j < 0 || j >= len(in.Jobs) {
				return fmt.Errorf("group %d of %s has job %d, but jobs count from 0 to %d",
					number, f.Key, j, len(in.Jobs)-1)
			}
			if lastGroup[j] == number {
				return fmt.Errorf("group %d of %s has %s twice", number, f.Key, in.JobName(j))
			}
			lastGroup[j] = number
		}
		members += len(group)
	}
	if cells := members * len(in.Agents); cells > MaxGroupCells {
		return pastLimit(cells, MaxGroupCells, "cells of "+f.Key+" (agents × jobs in groups)")
	}
	return nil
}

func (groupStorage) get(*Instance, *Field, int, int) Value { return Value{} }

func (groupStorage) set(*Instance, *Field, int, int, Value) {}

func (s groupStorage) unshare(in *Instance) { *s.groups(in) = cloneRows(*s.groups(in)) }

func (s groupStorage) removeAt(in *Instance, _ *Field, side Scope, at int) {
	if side != ByJob {
		return
	}
	s.dropJob(in, at)
	for _, group := range *s.groups(in) {
		for place, j := range group {
			if j > at {
				group[place]--
			}
		}
	}
}

// A new job is in no group.
func (groupStorage) repeatLast(*Instance, *Field, Scope) {}

// dropJob takes a job out of its groups, and drops those that it leaves empty.
func (s groupStorage) dropJob(in *Instance, job int) {
	groups := *s.groups(in)
	for at, group := range groups {
		groups[at] = slices.DeleteFunc(group, func(j int) bool { return j == job })
	}
	*s.groups(in) = slices.DeleteFunc(groups, func(group []int) bool { return len(group) == 0 })
}

// count returns how many groups have more than one job. The others ask nothing.
func (s groupStorage) count(in *Instance) int {
	count := 0
	for _, group := range *s.groups(in) {
		if len(group) > 1 {
			count++
		}
	}
	return count
}
