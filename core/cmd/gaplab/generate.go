package main

import (
	"fmt"

	"gaplab/core/generate"
)

// recipe adds the flags that make up a recipe.
func (f flags) recipe() *generate.Recipe {
	recipe := &generate.Recipe{}
	f.StringVar(&recipe.Type, "type", "c", "the `TYPE` (default c): "+generate.TypeIDs())
	f.IntVar(&recipe.Agents, "agents", 5, "`N` agents (default 5)")
	f.IntVar(&recipe.Jobs, "jobs", 30, "`N` jobs (default 30)")
	f.Uint64Var(&recipe.Seed, "seed", 1, "the seed `N` (default 1)")
	f.IntVar(&recipe.Resources, "resources", 0, "`N` resources, for c, d, e (default 1) and bottleneck (default 5)")
	f.IntVar(&recipe.Low, "low", 0, "bottleneck: the least demand `N` (default 5)")
	f.IntVar(&recipe.High, "high", 0, "bottleneck: the greatest demand `N` (default 25)")
	f.amount(&recipe.Room, "room", "bottleneck: the capacity factor `C` (default 1.4)")
	f.amount(&recipe.Qualified, "qualified", "bottleneck: the probability `H` that a pair is allowed (default 1)")
	f.amount(&recipe.Spread, "spread", "fuzzy: the widest spread, as a `SHARE` of the mode (default 0.5)")
	return recipe
}

func (c *console) generate(args []string) error {
	f := c.newFlags("generate [FLAGS]")
	recipe := f.recipe()
	out := f.output()
	rest, err := f.parse(args)
	if err != nil {
		return err
	}
	if len(rest) > 0 {
		return fmt.Errorf("generate takes flags only, not %q; to write a file, use --output", rest[0])
	}
	in, err := recipe.Instance()
	if err != nil {
		return err
	}
	return c.writeInstance(in, out)
}
