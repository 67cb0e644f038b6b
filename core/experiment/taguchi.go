package experiment

import (
	"fmt"
	"maps"
	"slices"

	"gaplab/core/solve"
)

// The sizes of Taguchi's three-level orthogonal arrays.
const (
	arrayLevels = 3
	l9Factors   = 4
	l27Trials   = 27
)

// MaxFactors is the most that a design can vary: the columns of L27.
const MaxFactors = 13

// Factor is a parameter and the values to try.
type Factor struct {
	Name   string   `json:"name"`
	Levels []string `json:"levels"`
}

// Design is a tuning: a sweep of one factor over any levels,
// or an orthogonal array for 2 to 13 factors of three levels.
type Design struct {
	// Base gives the algorithm, and the parameters that stay fixed.
	Base    Variant
	Factors []Factor
}

// Factors returns an algorithm's parameters at their suggested levels.
func Factors(algorithm *solve.Algorithm) (factors []Factor) {
	for _, p := range algorithm.Parameters {
		factors = append(factors, Factor{Name: p.Name, Levels: slices.Clone(p.Levels)})
	}
	return factors
}

// OrthogonalArray returns L9 for up to four factors and L27 for up to 13, with levels counted from 0.
// Each row is a vector over the integers modulo 3, and each column a linear form of it, in Taguchi's order.
func OrthogonalArray(factors int) [][]int {
	forms := [MaxFactors][3]int{
		{1, 0, 0}, {0, 1, 0}, {1, 1, 0}, {2, 1, 0},
		{0, 0, 1}, {1, 0, 1}, {2, 0, 1}, {0, 1, 1}, {1, 1, 1}, {2, 1, 1}, {0, 2, 1}, {1, 2, 1}, {2, 2, 1},
	}
	var rows [][]int
	for trial := range l27Trials {
		// The vector is the trial's number in base 3. L9 does not use the last digit.
		x := [3]int{trial / 9, trial / 3 % 3, trial % 3}
		if factors <= l9Factors && x[2] != 0 {
			continue
		}
		row := make([]int, factors)
		for column, form := range forms[:factors] {
			row[column] = (form[0]*x[0] + form[1]*x[1] + form[2]*x[2]) % arrayLevels
		}
		rows = append(rows, row)
	}
	return rows
}

// Check reports what is wrong with the design.
func (d Design) Check() error {
	if len(d.Factors) < 1 || len(d.Factors) > MaxFactors {
		return fmt.Errorf("a tuning needs from 1 to %d parameters", MaxFactors)
	}
	for at, f := range d.Factors {
		switch {
		case slices.ContainsFunc(d.Factors[:at], func(other Factor) bool { return other.Name == f.Name }):
			return fmt.Errorf("%s is listed twice", f.Name)
		case len(d.Factors) > 1 && len(f.Levels) != arrayLevels:
			return fmt.Errorf("%s has %d levels, but an orthogonal array needs three of each; "+
				"a sweep of one parameter takes any number", f.Name, len(f.Levels))
		case len(f.Levels) < 2:
			return fmt.Errorf("%s needs at least two levels", f.Name)
		}
	}
	return nil
}

func (d Design) array() (rows [][]int) {
	if len(d.Factors) > 1 {
		return OrthogonalArray(len(d.Factors))
	}
	for level := range d.Factors[0].Levels {
		rows = append(rows, []int{level})
	}
	return rows
}

func (d Design) variant(levels []int) Variant {
	v := Variant{Algorithm: d.Base.Algorithm, Parameters: map[string]string{}, Name: d.Base.Name}
	maps.Copy(v.Parameters, d.Base.Parameters)
	for at, f := range d.Factors {
		v.Parameters[f.Name] = f.Levels[levels[at]]
	}
	return v
}

// Variants returns a checked design's trials.
func (d Design) Variants() (variants []Variant) {
	for _, levels := range d.array() {
		variants = append(variants, d.variant(levels))
	}
	return variants
}

// Confirmation returns the variants of the confirming run: the best levels, and what they would replace.
func (d Design) Confirmation(best Variant) []Variant {
	best.Label = best.Algorithm + " tuned"
	return []Variant{best, d.Base}
}
