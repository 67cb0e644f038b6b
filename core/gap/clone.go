package gap

import "slices"

// Clone returns a copy that shares no memory with the instance.
func (in *Instance) Clone() *Instance {
	out := new(*in)
	out.Agents = slices.Clone(in.Agents)
	out.Jobs = slices.Clone(in.Jobs)
	out.Resources = append([]Resource(nil), in.Resources...)
	for _, matrix := range out.matrices() {
		*matrix = cloneRows(*matrix)
	}
	for _, capacities := range out.capacityLists() {
		*capacities = slices.Clone(*capacities)
	}
	for _, rule := range out.Rules() {
		rule.Field().storage.unshare(out)
	}
	if in.Fuzzy != nil {
		out.Fuzzy = new(*in.Fuzzy)
	}
	return out
}

func cloneRows[T any](rows [][]T) [][]T {
	out := slices.Clone(rows)
	for i, row := range out {
		out[i] = slices.Clone(row)
	}
	return out
}
