package solve

import (
	"slices"

	"gaplab/core/gap"
	"gaplab/core/internal/explain"
)

// screenedPairs is the size up to which ways that plainly fail are held back. The page waits for that.
const screenedPairs = 100_000

// A Way is a kind of change that may give a solution to an instance that has none.
type Way struct {
	// ID names it on the command line, and Label on a button.
	ID, Label string
	// Remedy returns what to solve for the least such change.
	Remedy func(*gap.Instance) (*Remedy, error)

	suits func(*gap.Instance) bool
	// utmost returns an instance with all that the way could give. It shares memory with the one given.
	utmost func(*gap.Instance) *gap.Instance
}

// Ways returns every way on.
func Ways() []Way {
	certain := func(remedy func(*gap.Instance) *Remedy) func(*gap.Instance) (*Remedy, error) {
		return func(in *gap.Instance) (*Remedy, error) { return remedy(in), nil }
	}
	return []Way{{
		ID: "leave-out", Label: "Leave out as few jobs as possible",
		Remedy: certain(LeaveOutFewest), suits: func(*gap.Instance) bool { return true }, utmost: withAllOptional,
	}, {
		ID: "capacity", Label: "Show the least extra capacity",
		Remedy: LeastExtraCapacity, suits: hasCapacities, utmost: withoutCapacities,
	}, {
		ID: "minimums", Label: "Lower minimums as little as possible",
		Remedy: LowerMinimums, suits: hasMinimums, utmost: withoutMinimums,
	}, {
		ID: "close", Label: "Let as few agents as possible close",
		Remedy: CloseFewest, suits: canCloseMore, utmost: withAllClosable,
	}, {
		ID: "groups", Label: "Drop the groups or pins in the way",
		Remedy: certain(DropGroups), suits: hasGroupsOrTeamPins, utmost: withoutWishes,
	}}
}

// WaysFor returns the ways on that concern the rules of an instance. Whether one works takes solving to tell.
// Those that plainly fail are left out, unless all do: their failures then say what else is wrong.
func WaysFor(in *gap.Instance) []Way {
	ways := Ways()
	if in.HasTeams() {
		ways[0].Label = "Leave as few places empty as possible"
	}
	ways = slices.DeleteFunc(ways, func(way Way) bool { return !way.suits(in) })
	if len(in.Agents)*len(in.Jobs) > screenedPairs {
		return ways
	}
	fails := func(way Way) bool { return explain.Infeasible(way.utmost(in)) != "" }
	if hopeful := slices.DeleteFunc(slices.Clone(ways), fails); len(hopeful) > 0 {
		return hopeful
	}
	return ways
}
