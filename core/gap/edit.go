package gap

import "slices"

// RemoveJob takes job j out of the instance.
func (in *Instance) RemoveJob(j int) {
	in.Jobs = without(in.Jobs, j)
	in.removeLine(ByJob, j)
}

// RemoveAgent takes agent i out of the instance, and frees the jobs that were pinned to it.
func (in *Instance) RemoveAgent(i int) {
	in.Agents = without(in.Agents, i)
	in.removeLine(ByAgent, i)
	for _, capacities := range in.capacityLists() {
		*capacities = without(*capacities, i)
	}
	for _, rule := range in.Rules() {
		if field := rule.Field(); field.Kind == AgentValue {
			in.renumberAgents(field, i)
		}
	}
}

// AddJob appends an unnamed job with the last job's numbers. It is pinned to nobody, and in no group.
func (in *Instance) AddJob() {
	in.repeatLastLine(ByJob)
	in.Jobs = append(in.Jobs, "")
	for _, rule := range in.Rules() {
		if field := rule.Field(); field.Kind == AgentValue {
			field.ClearJob(in, len(in.Jobs)-1)
		}
	}
}

// AddAgent appends an unnamed agent with the last agent's numbers.
func (in *Instance) AddAgent() {
	in.repeatLastLine(ByAgent)
	in.Agents = append(in.Agents, "")
	for _, capacities := range in.capacityLists() {
		*capacities = withLastRepeated(*capacities)
	}
}

// RemoveEmptyRules drops the fields of the rules that hold no value.
func (in *Instance) RemoveEmptyRules() {
	for _, rule := range in.Rules() {
		if field := rule.Field(); field.IsEmpty(in) {
			field.Remove(in)
		}
	}
}

func (in *Instance) removeLine(side Scope, at int) {
	for _, matrix := range in.matrices() {
		*matrix = withoutLine(*matrix, side, at)
	}
	for _, rule := range in.Rules() {
		field := rule.Field()
		field.storage.removeAt(in, field, side, at)
	}
}

func (in *Instance) repeatLastLine(side Scope) {
	for _, matrix := range in.matrices() {
		*matrix = withLastLineRepeated(*matrix, side)
	}
	for _, rule := range in.Rules() {
		field := rule.Field()
		field.storage.repeatLast(in, field, side)
	}
}

// renumberAgents makes the values of a field point to the same agents as before one was removed.
func (in *Instance) renumberAgents(field *Field, removed int) {
	agents, jobs := field.Size(in)
	for i := range agents {
		for j := range jobs {
			switch value := field.Get(in, i, j); {
			case !value.Set:
			case value.Int() == removed:
				field.Set(in, i, j, Value{})
			case value.Int() > removed:
				field.Set(in, i, j, WholeValue(value.Int()-1))
			}
		}
	}
}

// matrices returns every matrix of amounts that the instance has.
func (in *Instance) matrices() []*Matrix {
	all := []*Matrix{&in.Cost, &in.CostLow, &in.CostHigh}
	for k := range in.Resources {
		all = append(all, &in.Resources[k].Demand)
	}
	return slices.DeleteFunc(all, func(matrix *Matrix) bool { return *matrix == nil })
}

// capacityLists returns every list of capacities and minimums that the instance has.
func (in *Instance) capacityLists() []*[]Amount {
	var all []*[]Amount
	for k := range in.Resources {
		resource := &in.Resources[k]
		all = append(all, &resource.Capacity, &resource.CapacityLow, &resource.CapacityHigh, &resource.Minimum)
	}
	return slices.DeleteFunc(all, func(list *[]Amount) bool { return *list == nil })
}

func without[T any](list []T, at int) []T { return slices.Delete(list, at, at+1) }

func withLastRepeated[T any](list []T) []T { return append(list, list[len(list)-1]) }

// withoutLine drops an agent's row or a job's column.
func withoutLine[T any](rows [][]T, side Scope, at int) [][]T {
	if side == ByAgent {
		return without(rows, at)
	}
	for i, row := range rows {
		rows[i] = without(row, at)
	}
	return rows
}

// withLastLineRepeated appends a copy of the last agent's row or the last job's column.
func withLastLineRepeated[T any](rows [][]T, side Scope) [][]T {
	if side == ByAgent {
		return append(rows, slices.Clone(rows[len(rows)-1]))
	}
	for i, row := range rows {
		rows[i] = withLastRepeated(row)
	}
	return rows
}
