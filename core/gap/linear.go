package gap

// Linear is what a rule adds to the integer programme over the binary variables x_ij, which give job j to agent i.
type Linear struct {
	// Excludes, if set, reports whether x_ij is fixed at 0.
	Excludes func(i, j int) bool
	// Limits adds the rows ∑_j demand_ij x_ij ≤ capacity_i.
	Limits []Limit
	// LeaveOut, if set, reports whether job j has a binary variable y_j, which makes its row ∑_i x_ij + y_j = 1.
	// The amount is the coefficient of y_j in the objective. Only one rule sets it.
	LeaveOut func(j int) (Amount, bool)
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

// Permits reports whether x_ij may be 1.
func (l Linear) Permits(i, j int) bool { return l.Excludes == nil || !l.Excludes(i, j) }
