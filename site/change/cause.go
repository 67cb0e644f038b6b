package change

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"gaplab/core/format"
	"gaplab/core/gap"
)

// anyChange is the cause where there is no single one to name.
const anyChange = "Your change"

// edits gathers the differences between two versions. Past the second, there is no need to know more.
type edits []string

func (e *edits) add(text string, args ...any) { *e = append(*e, fmt.Sprintf(text, args...)) }

func (e *edits) several() bool { return len(*e) > 1 }

// cause names the change as the subject of a sentence, or returns "" if the two versions are equal.
func (m matching) cause() string {
	if !reflect.DeepEqual(remainder(m.before), remainder(m.after)) {
		return anyChange
	}
	var found edits
	m.findPins(&found)
	m.findCapacities(&found)
	for i := 0; i < len(m.after.Agents) && !found.several(); i++ {
		m.findPairs(&found, i)
	}
	switch len(found) {
	case 0:
		return ""
	case 1:
		return found[0]
	}
	return anyChange
}

// remainder returns an instance without the parts whose changes have words of their own.
func remainder(in *gap.Instance) gap.Instance {
	rest := *in
	rest.Pinned, rest.Allowed, rest.Cost, rest.Resources = nil, nil, nil, slices.Clone(in.Resources)
	for k := range rest.Resources {
		rest.Resources[k].Demand, rest.Resources[k].Capacity = nil, nil
	}
	return rest
}

func (m matching) findPins(found *edits) {
	in := m.after
	for j := 0; j < len(in.Jobs) && !found.several(); j++ {
		switch pin := in.Pin(j); pin {
		case m.before.Pin(j):
		case gap.None:
			found.add("Unpinning %s", in.JobName(j))
		default:
			found.add("Pinning %s to %s", in.JobName(j), in.AgentName(pin))
		}
	}
}

func (m matching) findCapacities(found *edits) {
	in := m.after
	shown := func(capacity gap.Amount) string {
		if gap.ShownCapacity(capacity, 0) == gap.Unlimited {
			return "any"
		}
		return capacity.Grouped()
	}
	for k, resource := range in.Resources {
		for i := 0; i < len(in.Agents) && !found.several(); i++ {
			if was, is := m.before.Resources[k].Capacity[i], resource.Capacity[i]; was != is {
				found.add("Changing %s's capacity for %s from %s to %s",
					in.AgentName(i), in.ResourceName(k), shown(was), shown(is))
			}
		}
	}
}

// findPairs looks through agent i's row of each table.
func (m matching) findPairs(found *edits, i int) {
	before, in := m.before, m.after
	if sameRow(before.Allowed, in.Allowed, i) && sameRow(before.Cost, in.Cost, i) &&
		slices.EqualFunc(before.Resources, in.Resources, func(a, b gap.Resource) bool {
			return sameRow(a.Demand, b.Demand, i)
		}) {
		return
	}
	for j := 0; j < len(in.Jobs) && !found.several(); j++ {
		pair := func() string { return in.JobName(j) + " for " + in.AgentName(i) }
		changed := func(what string, was, is gap.Amount) {
			if was != is {
				found.add("Changing the %s of %s from %s to %s", what, pair(), was.Grouped(), is.Grouped())
			}
		}
		switch was, is := before.Allows(i, j), in.Allows(i, j); {
		case was && !is:
			found.add("Forbidding %s", pair())
		case is && !was:
			found.add("Allowing %s", pair())
		case is:
			if before.Cost != nil || in.Cost != nil {
				changed(strings.ToLower(format.ValueName(in)), before.PairCost(i, j), in.PairCost(i, j))
			}
			for k, resource := range in.Resources {
				changed(in.ResourceName(k), before.Resources[k].Demand[i][j], resource.Demand[i][j])
			}
		}
	}
}

// sameRow reports whether two tables are both absent, or have an equal row i.
func sameRow[T comparable](a, b [][]T, i int) bool {
	if a == nil || b == nil {
		return a == nil && b == nil
	}
	return slices.Equal(a[i], b[i])
}
