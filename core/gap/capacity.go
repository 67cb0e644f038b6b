package gap

import "fmt"

// Unlimited is the capacity of an agent that a [Limit] does not bind.
const Unlimited = MaxTotal

// ShownCapacity returns the capacity to show beside a use. Where a resource has no minimum, "no limit" is stored as
// MaxAmount, so that is Unlimited unless the use is of its order.
func ShownCapacity(capacity, used Amount) Amount {
	const farBelow = MaxAmount / 1000
	if capacity == MaxAmount && used < farBelow {
		return Unlimited
	}
	return capacity
}

// Limit is anything that jobs use up and agents have only so much of: a resource, or a rule that acts like one.
// It reads and changes the instance that it came from.
type Limit struct {
	// Name heads the limit's bars, as in "Hours" and "Jobs".
	Name string
	// RowName names agent i's row in an integer programme.
	RowName  func(i int) string
	Demand   func(i, j int) Amount
	Capacity func(i int) Amount
	// Minimum is the least that agent i must use while it is open, or 0.
	Minimum func(i int) Amount
	// Words puts an amount into a sentence, as in "12 (Hours)".
	Words func(Amount) string
	// Raise gives agent i more, and returns what it got in words, as in "3 more (Hours)".
	Raise func(i int, extra Amount) string
	// Lower takes something off agent i's minimum, which must be at least as much.
	Lower func(i int, less Amount)
}

// Limits returns the limits of the instance's resources, in their order, and then those of its rules.
func (in *Instance) Limits() []Limit { return in.Linear().Limits }

func (in *Instance) resourceLimit(k int) Limit {
	resource := &in.Resources[k]
	unit := " (" + in.ResourceName(k) + ")"
	return Limit{
		Name:     in.ResourceName(k),
		RowName:  func(i int) string { return fmt.Sprintf("capacity_%d_%d", i+1, k+1) },
		Demand:   func(i, j int) Amount { return resource.Demand[i][j] },
		Capacity: func(i int) Amount { return in.Capacity(k, i) },
		Minimum:  resource.Least,
		Lower:    func(i int, less Amount) { resource.Minimum[i] -= less },
		Words: func(amount Amount) string {
			if resource.Name == "" && len(in.Resources) == 1 {
				return amount.Grouped()
			}
			return amount.Grouped() + unit
		},
		Raise: func(i int, extra Amount) string {
			resource.Capacity[i] += extra
			if resource.CapacityHigh != nil {
				resource.CapacityHigh[i] += extra
			}
			return extra.Grouped() + " more" + unit
		},
	}
}

// JobCount returns the number of jobs as a limit, of which every job takes one, also where no rule bounds it.
func (in *Instance) JobCount() Limit {
	return Limit{
		Name:    "Jobs",
		RowName: func(i int) string { return fmt.Sprint("limit_", i+1) },
		Demand:  func(int, int) Amount { return One },
		Capacity: func(i int) Amount {
			if in.MaxJobs == nil || in.MaxJobs[i] >= NoJobLimit {
				return Unlimited
			}
			return Whole(in.MaxJobs[i])
		},
		Minimum: func(i int) Amount { return minJobsField.Get(in, i, None).Number },
		Words:   func(amount Amount) string { return Count(int(amount/One), "place") + " under the job limit" },
		Raise: func(i int, extra Amount) string {
			in.MaxJobs[i] += int(extra / One)
			return "room for " + Count(int(extra/One), "more job")
		},
		Lower: func(i int, less Amount) { in.MinJobs[i] -= int(less / One) },
	}
}

// Use returns how much of the limit agent i uses with the given jobs.
func (l Limit) Use(i int, jobs []int) Amount {
	var used Amount
	for _, j := range jobs {
		used = AddCapped(used, l.Demand(i, j))
	}
	return used
}
