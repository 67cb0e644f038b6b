package gap

import "fmt"

// ResourceMinimumsRule makes each open agent use at least so much of a resource. Its values are [Resource.Minimum].
var ResourceMinimumsRule Rule = resourceMinimums{}

type resourceMinimums struct{}

var minimumField = &Field{
	Key:      "minimum",
	Title:    "Minimum",
	Scope:    ByResource,
	Kind:     AmountValue,
	NoneText: "0",
	Usual:    WholeValue(0),
	Help:     "Type the least that the agent must use.",
	storage:  minimumStorage{},
}

// Least returns the least that agent i must use of the resource, if it is open.
func (r *Resource) Least(i int) Amount {
	if r.Minimum == nil {
		return 0
	}
	return r.Minimum[i]
}

func (resourceMinimums) Name() string { return "resource minimums" }

func (resourceMinimums) Field() *Field { return minimumField }

func (rule resourceMinimums) Summary(in *Instance) string { return nameIfUsed(in, rule) }

// A resource's own limit has its minimums.
func (resourceMinimums) Linear(*Instance) Linear { return Linear{} }

func (resourceMinimums) Notation(in *Instance) Notation {
	if len(in.Resources) > 1 {
		return minimumNotation(in, "∑_j a_ijk x_ij ≥ l_ik", "uses its minimum of each resource")
	}
	return minimumNotation(in, "∑_j a_ij x_ij ≥ l_i", "uses its minimum")
}

func (rule resourceMinimums) validate(in *Instance) error {
	for k, resource := range in.Resources {
		for i, least := range resource.Minimum {
			if err := Crisp(least).check(false); err != nil {
				return fmt.Errorf("the minimum of %s in %s %w", in.AgentName(i), in.ResourceName(k), err)
			}
		}
	}
	return refuseMaxMin(in, rule)
}

func (resourceMinimums) check(in *Instance, _ Teams, e *Evaluation) {
	for k, resource := range in.Resources {
		for i, least := range resource.Minimum {
			if used := e.Used[k][i]; used < least && !e.IsClosed(in, i) {
				e.violate("%s uses %s of %s but needs at least %s%s",
					in.AgentName(i), used.Grouped(), in.ResourceName(k), least.Grouped(), orNone(in, i))
			}
		}
	}
}
