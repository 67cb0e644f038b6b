package gap

// Linear is what a rule adds to the integer programme over the binary variables x_ij, which give job j to agent i.
type Linear struct {
	// Excludes, if set, reports whether x_ij is fixed at 0.
	Excludes func(i, j int) bool
	// Limits adds the rows minimum_i ≤ ∑_j demand_ij x_ij ≤ capacity_i.
	Limits []Limit

	// Only one rule sets each of the rest.

	// Requires, if set, returns the agent i whose x_ij is fixed at 1, or None.
	Requires func(j int) int
	// Needs, if set, holds r_j of each job's row ∑_i x_ij = r_j, which is otherwise 1.
	Needs []int
	// LeaveOut, if set, reports whether job j has a variable y_j ≥ 0, which makes its row ∑_i x_ij + y_j = r_j.
	// The amount is the coefficient of y_j in the objective.
	LeaveOut func(j int) (Amount, bool)
	// Open, if set, reports whether agent i has a variable z_i = max_j x_ij, which multiplies its minimums.
	// The amount is the coefficient of z_i in the objective.
	Open func(i int) (Amount, bool)
	// Together adds x_ij = x_ih for the jobs j and h of each group, and Apart ∑ x_ij ≤ 1 over the jobs of each group.
	Together, Apart [][]int
}

// Linear returns what the instance's resources and rules add together. The resources' limits come first.
func (in *Instance) Linear() Linear {
	var all Linear
	for k := range in.Resources {
		all.Limits = append(all.Limits, in.resourceLimit(k))
	}
	for _, rule := range in.Rules() {
		own := rule.Linear(in)
		all.Excludes = either(all.Excludes, own.Excludes)
		all.Limits = append(all.Limits, own.Limits...)
		if own.LeaveOut != nil {
			all.LeaveOut = own.LeaveOut
		}
		if own.Requires != nil {
			all.Requires = own.Requires
		}
		if own.Open != nil {
			all.Open = own.Open
		}
		all.Needs = append(all.Needs, own.Needs...)
		all.Together = append(all.Together, own.Together...)
		all.Apart = append(all.Apart, own.Apart...)
	}
	return all
}

// either joins two tests of a pair, of which each may be nil.
func either(first, second func(i, j int) bool) func(i, j int) bool {
	switch {
	case first == nil:
		return second
	case second == nil:
		return first
	}
	return func(i, j int) bool { return first(i, j) || second(i, j) }
}

// LeftOut is LeaveOut, also where that is not set.
func (l Linear) LeftOut(j int) (value Amount, optional bool) {
	if l.LeaveOut == nil {
		return 0, false
	}
	return l.LeaveOut(j)
}

// Opening is Open, also where that is not set.
func (l Linear) Opening(i int) (value Amount, mayClose bool) {
	if l.Open == nil {
		return 0, false
	}
	return l.Open(i)
}

// Required is Requires, also where that is not set.
func (l Linear) Required(j int) int {
	if l.Requires == nil {
		return None
	}
	return l.Requires(j)
}

// Need returns r_j.
func (l Linear) Need(j int) int {
	if l.Needs == nil {
		return 1
	}
	return l.Needs[j]
}

// Permits reports whether x_ij may be 1.
func (l Linear) Permits(i, j int) bool { return l.Excludes == nil || !l.Excludes(i, j) }
