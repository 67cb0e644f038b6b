// Package published recognises benchmark instances by their numbers. What it knows is for display:
// no solver can import it.
//
// The values are from J. E. Beasley's OR-Library and from Florian Fontan's generalizedassignmentsolver.
package published

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"

	"gaplab/core/gap"
)

// Benchmark is a published instance under one objective.
type Benchmark struct {
	Name      string
	Objective gap.Objective
	BestKnown gap.Amount
	// Proved means that BestKnown is optimal.
	Proved bool
}

// benchmarks has a line of size, fingerprint, name, objective, value and proof each.
// An instance's published sense comes first.
//
//go:embed benchmarks.csv
var benchmarks string

// Find returns what is known of the instance, its published sense first. The instance need not be valid.
func Find(in *gap.Instance) []Benchmark {
	size := fmt.Sprintf("\n%dx%d,", len(in.Agents), len(in.Jobs))
	if !strings.Contains(benchmarks, size) || in.Fuzzy != nil || slices.ContainsFunc(in.Rules(), escapesFingerprint) {
		return nil
	}
	var found []Benchmark
	for _, rest := range strings.Split(benchmarks, size+Fingerprint(in)+",")[1:] {
		line, _, _ := strings.Cut(rest, "\n")
		fields := strings.Split(line, ",")
		value, _ := gap.ParseAmount(fields[2])
		found = append(found, Benchmark{
			Name:      fields[0],
			Objective: gap.Objective(fields[1]),
			BestKnown: value,
			Proved:    fields[3] == "1",
		})
	}
	return found
}

// escapesFingerprint reports whether a rule changes the problem and not its fingerprint.
func escapesFingerprint(rule gap.Rule) bool { return rule != gap.ForbiddenPairsRule }

// Fingerprint is a hash of the costs, demands, capacities and forbidden pairs.
func Fingerprint(in *gap.Instance) string {
	const (
		goldenRatio = 0x9e3779b97f4a7c15
		shift       = 29
		forbidden   = -1
	)
	var hash uint64
	add := func(value uint64) { hash = (hash ^ hash>>shift ^ value) * goldenRatio }
	matrices := []gap.Matrix{in.Cost}
	for _, resource := range in.Resources {
		matrices = append(matrices, resource.Demand)
		for _, capacity := range resource.Capacity {
			add(uint64(capacity))
		}
	}
	for _, matrix := range matrices {
		for i, row := range matrix {
			for j, amount := range row {
				if i < len(in.Agents) && j < len(in.Jobs) && !in.Allows(i, j) {
					amount = forbidden
				}
				add(uint64(amount))
			}
		}
	}
	return fmt.Sprintf("%016x", hash)
}
