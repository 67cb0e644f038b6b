package auto

import (
	"testing"

	"gaplab/core/internal/search"
	"gaplab/core/internal/testkit"
)

// On small instances the first tree proves the optimum before the second has a turn, so each is tried alone.
func TestEachTreeAloneProvesTheLargestLoad(t *testing.T) {
	var searched [2]int
	for seed := range uint64(6000) {
		in := testkit.Awkward(seed)
		for tree := range searched {
			run := testkit.NewRun(in, seed)
			if !run.Bottleneck || run.HasHomelessJob() {
				break
			}
			optimum := testkit.ModelOptimum(run.Model)
			s := newBottleneckSolver(run, false)
			// Without tabu search the trees must find the assignments themselves.
			s.stages = append(s.stages[:1], s.stages[2:]...)
			for len(s.stages) > 0 && run.Step() {
				s.Advance()
			}
			if tree < len(s.tasks) {
				searched[tree]++
				for run.Step() {
					s.tasks[tree].advance()
				}
			}
			if run.Best.Bound > optimum || run.Best.Cost != search.NoSolution && run.Best.Cost != optimum {
				t.Fatalf("seed %d, tree %d: %+v, but the optimum is %d", seed, tree, run.Best, optimum)
			}
		}
	}
	if min(searched[0], searched[1]) < 300 {
		t.Errorf("the trees searched only %v instances", searched)
	}
}
