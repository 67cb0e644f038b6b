package main

import (
	"encoding/json"

	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/core/tradeoff"
)

// tradeoffFlags is the flags of the command tradeoff.
type tradeoffFlags struct {
	source  *input
	limits  solve.Options
	options tradeoff.Options
	json    bool
}

func (f flags) tradeoffFlags() *tradeoffFlags {
	t := &tradeoffFlags{source: f.input(), options: tradeoff.Options{Parameters: map[string]string{}}}
	options := &t.options
	f.limits(&t.limits)
	f.Lookup("time").Usage = "stop after this `TIME` in all, such as 500ms or 2m (default 10s)"
	f.Lookup("iterations").Usage = "give each solve `N` iterations, which makes the curve repeatable"
	f.StringVar(&options.By, "by", "", "measure loads by this `RESOURCE`, or by jobs (default: the first resource)")
	f.StringVar(&options.Algorithm, "algorithm", "auto", "the algorithm's `ID` (default auto); see gaplab algorithms")
	f.Uint64Var(&options.Seed, "seed", 1, "the seed `N` of the random numbers (default 1)")
	f.IntVar(&options.Workers, "workers", 0, "use `N` workers (default: one per spare core, or 1 with --iterations)")
	f.settings("set", "set a parameter, as `NAME=VALUE`; may be repeated", func(name, value string) {
		options.Parameters[name] = value
	})
	f.BoolVar(&t.json, "json", false, "print the curve as JSON, with the plan of each point")
	return t
}

func (c *console) tradeoff(args []string) error {
	f := c.newFlags("tradeoff FILE... [FLAGS]")
	t := f.tradeoffFlags()
	paths, err := f.parse(args)
	if err != nil {
		return err
	}
	entry, err := c.readEntry(paths, t.source)
	if err != nil {
		return err
	}
	t.options.TimeLimit, t.options.Iterations = t.limits.TimeLimit, t.limits.Iterations
	t.options.OnProgress = func(curve *tradeoff.Curve) { c.progressf("%s", curve.Verdict()) }
	curve, err := tradeoff.Find(c.ctx, entry.Instance, t.options)
	c.clearProgress()
	switch {
	case err != nil:
		return err
	case t.json:
		err = json.NewEncoder(c.out).Encode(curve)
	default:
		err = c.printCurve(entry.Instance, curve, t.options.By)
	}
	if err == nil && len(curve.Points) == 0 {
		return errNoAssignment
	}
	return err
}

func (c *console) printCurve(in *gap.Instance, curve *tradeoff.Curve, by string) error {
	measure, err := tradeoff.FindMeasure(in, by)
	if err != nil {
		return err
	}
	c.printf("%s.\n", printable(curve.Verdict()))
	if len(curve.Points) > 0 {
		c.printf("\n")
		c.printTable(curve.Rows(measure))
		c.notef("Add --json for the plan of each point.")
	}
	return nil
}
