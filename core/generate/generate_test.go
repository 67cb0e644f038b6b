package generate_test

import (
	"crypto/sha256"
	"fmt"
	"os"
	"strings"
	"testing"

	"gaplab/core/gap"
	"gaplab/core/generate"
)

// Links carry recipes, so a line of the golden file may be added but never changed.
func TestRecipesAreFrozen(t *testing.T) {
	recipes := []generate.Recipe{
		{Type: "d", Resources: 3},
		{Type: "bottleneck", Low: 25, High: 35, Room: 1_600_000, Qualified: 700_000},
		{Type: "fuzzy", Spread: 200_000},
	}
	for _, kind := range generate.Types() {
		if !kind.IsPlanning() {
			recipes = append(recipes, generate.Recipe{Type: kind.ID})
		}
	}
	golden, _ := os.ReadFile("testdata/recipes.txt")
	for at, recipe := range recipes {
		recipe.Agents = 7
		recipe.Jobs = 90
		recipe.Seed = 42
		in, err := recipe.Instance()
		if err != nil {
			t.Fatal(err)
		}
		numbers := fmt.Append(nil, in.Objective, in.Cost, in.CostLow, in.CostHigh, in.Allowed)
		for _, r := range in.Resources {
			numbers = fmt.Append(numbers, r.Demand, r.Capacity, r.CapacityLow, r.CapacityHigh)
		}
		line := fmt.Sprintf("%d %s %x\n", at, recipe.Type, sha256.Sum256(numbers))
		if !strings.Contains(string(golden), line) {
			t.Errorf("not in the golden file: %s", line)
		}
	}
}

func TestTypeDFollowsItsDefinition(t *testing.T) {
	in, _ := generate.Recipe{Type: "D", Agents: 5, Jobs: 200}.Instance()
	for i, row := range in.Resources[0].Demand {
		total := 0
		for j, demand := range row {
			total += int(demand / gap.One)
			noise := in.Cost[i][j] + demand - gap.Whole(111)
			if demand < gap.One || demand > gap.Whole(100) || max(noise, -noise) > gap.Whole(10) {
				t.Fatalf("demand %s with cost %s", demand, in.Cost[i][j])
			}
		}
		if got := in.Resources[0].Capacity[i]; got != gap.Whole(8*total/50) {
			t.Errorf("capacity %s for a total demand of %d", got, total)
		}
	}
}

func TestBadRecipesAreRefused(t *testing.T) {
	for want, recipe := range map[string]generate.Recipe{
		"not a type":      {Type: "z"},
		"limit of 50,000": {Type: "c", Agents: 1, Jobs: 1e9},
		"8,000,000 cells": {Type: "vans", Agents: 2000, Jobs: 2000},
		"does not apply":  {Type: "a", Agents: 2, Jobs: 2, Low: 3},
		"in order":        {Type: "bottleneck", Agents: 2, Jobs: 2, Low: 30},
	} {
		if _, err := recipe.Instance(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
