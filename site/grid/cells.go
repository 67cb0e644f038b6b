package grid

import (
	"errors"
	"slices"

	"gaplab/core/format"
	"gaplab/core/gap"
)

const (
	// forbiddenMark stands in the cell of a forbidden pair.
	forbiddenMark = "x"
	fuzzyHelp     = "An uncertain cost is written [8 10 15]: lowest, most likely, highest."
)

func costPairs(in *gap.Instance) *pairs {
	store := func(i, j int, value gap.Triangle) error {
		if isFuzzy(value) && in.CostLow == nil {
			makeFuzzy(in)
			in.CostLow = in.Clone().Cost
			in.CostHigh = in.Clone().Cost
		}
		in.Cost[i][j] = value[1]
		if in.CostLow != nil {
			in.CostLow[i][j] = value[0]
			in.CostHigh[i][j] = value[2]
		}
		return nil
	}
	text := func(i, j int) string { return format.TriangleCell(in.CostTriangle(i, j)) }
	return matrixPairs(in, true, text, store)
}

func demandPairs(in *gap.Instance, k int) *pairs {
	resource := &in.Resources[k]
	store := func(i, j int, value gap.Triangle) error {
		if isFuzzy(value) {
			return errors.New("is a range, but only costs and capacities can be uncertain: give one number")
		}
		resource.Demand[i][j] = value[1]
		return nil
	}
	text := func(i, j int) string { return resource.Demand[i][j].String() }
	return matrixPairs(in, in.Cost == nil, text, store)
}

// matrixPairs adds forbidding to a matrix: a mark forbids a pair. In a matrix that shows the marks, a number allows it.
func matrixPairs(
	in *gap.Instance, showsMarks bool, number func(i, j int) string, store func(i, j int, value gap.Triangle) error,
) *pairs {
	text := func(i, j int) string {
		if showsMarks && !in.Allows(i, j) {
			return forbiddenMark
		}
		return number(i, j)
	}
	setNumber := func(i, j int, value gap.Triangle) error {
		if showsMarks && !in.Allows(i, j) {
			allow(in, i, j)
		}
		return store(i, j, value)
	}
	set := func(i, j int, text string) error {
		value, forbidden, err := format.ParseCell(text)
		switch {
		case err != nil:
			return err
		case forbidden:
			in.Forbid(i, j)
			return nil
		}
		return setNumber(i, j, value)
	}
	return &pairs{text: text, set: set, setNumber: setNumber}
}

func allow(in *gap.Instance, i, j int) { gap.ForbiddenPairsRule.Field().Set(in, i, j, gap.Value{}) }

func isFuzzy(value gap.Triangle) bool { return value[0] != value[1] || value[1] != value[2] }

func makeFuzzy(in *gap.Instance) {
	if in.Fuzzy == nil {
		in.Fuzzy = &gap.Fuzzy{Model: gap.WeightedMean, Alpha: gap.DefaultAlpha}
	}
}

// addResource appends a resource that every job takes one of, and every agent has enough of.
func addResource(in *gap.Instance) {
	resource := gap.Resource{Capacity: slices.Repeat([]gap.Amount{gap.Whole(len(in.Jobs))}, len(in.Agents))}
	for range in.Agents {
		resource.Demand = append(resource.Demand, slices.Repeat([]gap.Amount{gap.One}, len(in.Jobs)))
	}
	in.Resources = append(in.Resources, resource)
}

func removeResource(in *gap.Instance, k int) {
	in.Resources = slices.Delete(in.Resources, k, k+1)
	if len(in.Resources) == 0 {
		// That is how a snapshot reads back.
		in.Resources = nil
	}
}
