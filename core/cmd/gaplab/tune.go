package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"gaplab/core/experiment"
	"gaplab/core/solve"
)

// tuneSeeds is the default number of seeds of each trial.
const tuneSeeds = 3

// design adds the flags that make up a tuning.
func (f flags) design() *experiment.Design {
	design := &experiment.Design{Base: experiment.Variant{Parameters: map[string]string{}}}
	f.StringVar(&design.Base.Algorithm, "algorithm", "", "the algorithm's `ID`")
	f.settings("set", "hold a parameter fixed, as `NAME=VALUE`", func(name, value string) {
		design.Base.Parameters[name] = value
	})
	const levelsUsage = "vary a parameter, as `NAME=A,B,C`; one alone is a sweep (default: all, at suggested levels)"
	f.settings("levels", levelsUsage, func(name, levels string) {
		design.Factors = append(design.Factors, experiment.Factor{Name: name, Levels: strings.Split(levels, ",")})
	})
	return design
}

func (c *console) tune(args []string) error {
	f := c.newFlags("tune FILE... --algorithm ID [FLAGS]")
	runner := f.studyRunner(tuneSeeds)
	design := f.design()
	paths, err := f.parse(args)
	if err != nil {
		return err
	}
	algorithm, err := solve.Find(design.Base.Algorithm)
	if err != nil {
		return fmt.Errorf("--algorithm: %w", err)
	}
	if design.Factors == nil {
		isFixed := func(factor experiment.Factor) bool { return design.Base.Parameters[factor.Name] != "" }
		design.Factors = slices.DeleteFunc(experiment.Factors(algorithm), isFixed)
	}
	if err := errors.Join(design.Check(), runner.load(paths)); err != nil {
		return err
	}
	return c.runTuning(runner, design)
}

// runTuning runs the trials, prints their effects, and then sets the best levels against the defaults.
func (c *console) runTuning(runner *studyRunner, design *experiment.Design) error {
	summary, complete, err := runner.runStudy(design.Variants())
	if err != nil {
		return err
	}
	if !complete {
		c.notef("The analysis needs every trial. With --log, the same command goes on from here.")
		return requireAssignment(summary)
	}
	effects, best := design.Effects(summary)
	if !runner.json {
		c.printf("Mean signal-to-noise ratio in dB, by level; higher is better.\n\n")
		c.printTable(experiment.ResponseTable(effects))
	}
	c.notef("Best levels: %s", best)
	summary, _, err = runner.runStudy(design.Confirmation(best))
	if err != nil {
		return err
	}
	if !runner.json {
		c.printf("\nThe confirming run, against the defaults:\n\n")
		c.printSummary(summary, "text")
	}
	return requireAssignment(summary)
}
