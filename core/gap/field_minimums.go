package gap

import (
	"cmp"
	"slices"
)

// minimumStorage keeps an amount per agent in each resource. A resource has its list once it is given a value.
type minimumStorage struct{}

func (minimumStorage) present(in *Instance) bool {
	return slices.ContainsFunc(in.Resources, func(r Resource) bool { return r.Minimum != nil })
}

func (minimumStorage) allocate(in *Instance, agents, _ int) {
	for k := range in.Resources {
		in.Resources[k].Minimum = make([]Amount, agents)
	}
}

// remove leaves zeros in a resource with an unlimited capacity, which is valid only beside minimums.
func (minimumStorage) remove(in *Instance) {
	for k := range in.Resources {
		resource := &in.Resources[k]
		resource.Minimum = nil
		if slices.Contains(resource.Capacity, Unlimited) {
			resource.Minimum = make([]Amount, len(in.Agents))
		}
	}
}

func (minimumStorage) checkShape(in *Instance, _ *Field) (err error) {
	for k, resource := range in.Resources {
		what := "the minimum of " + in.ResourceName(k)
		err = cmp.Or(err, listShape(what, resource.Minimum, len(in.Agents), "agent", false))
	}
	return err
}

func (minimumStorage) get(in *Instance, _ *Field, i, k int) Value {
	least := in.Resources[k].Least(i)
	return Value{Number: least, Set: least != 0}
}

func (minimumStorage) set(in *Instance, _ *Field, i, k int, value Value) {
	resource := &in.Resources[k]
	if resource.Minimum == nil && value.Number != 0 {
		resource.Minimum = make([]Amount, len(in.Agents))
	}
	if resource.Minimum != nil {
		resource.Minimum[i] = value.Number
	}
}

// The lists of minimums are copied and edited along with those of the capacities.

func (minimumStorage) unshare(*Instance) {}

func (minimumStorage) removeAt(*Instance, *Field, Scope, int) {}

func (minimumStorage) repeatLast(*Instance, *Field, Scope) {}
