package main

import (
	"encoding/json"
	"os"
	"strconv"
	"strings"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/core/solve"
)

// solveFlags is the flags of the command solve.
type solveFlags struct {
	source  *input
	options solve.Options
	json    bool
	// output and trace are paths.
	output, trace string
	remedy        string
}

func (f flags) solveFlags() *solveFlags {
	s := &solveFlags{source: f.input(), options: solve.Options{Parameters: map[string]string{}}}
	options := &s.options
	f.limits(options)
	f.StringVar(&options.Algorithm, "algorithm", "auto", "the algorithm's `ID` (default auto); see gaplab algorithms")
	f.Uint64Var(&options.Seed, "seed", 1, "the seed `N` of the random numbers (default 1)")
	f.IntVar(&options.Workers, "workers", 0, "use `N` workers (default: one per spare core, or 1 with --iterations)")
	f.settings("set", "set a parameter, as `NAME=VALUE`; may be repeated", func(name, value string) {
		options.Parameters[name] = value
	})
	f.BoolVar(&s.json, "json", false, "print the result as JSON")
	f.StringVar(&s.output, "output", "", "also write the assignment to this `FILE`: .csv, .xlsx or .json")
	f.StringVar(&s.trace, "trace", "", "also write the convergence trace to this `FILE`, as CSV")
	f.StringVar(&s.remedy, "remedy", "", "if nothing fits, find a `WAY` on: "+wayIDs("", solve.Ways()))
	return s
}

func (c *console) solve(args []string) error {
	f := c.newFlags("solve FILE... [FLAGS]")
	s := f.solveFlags()
	paths, err := f.parse(args)
	if err != nil {
		return err
	}
	if _, err := findWay(s.remedy); err != nil && s.remedy != "" {
		return err
	}
	entry, err := c.readEntry(paths, s.source)
	if err != nil {
		return err
	}
	s.options.OnProgress = func(r *solve.Result) {
		if r.Objective != nil {
			c.progressf("%s  %s", r.Objective.Grouped(), r.Verdict())
		}
	}
	result, err := solve.Solve(c.ctx, entry.Instance, s.options)
	c.clearProgress()
	if err != nil {
		return err
	}
	return c.report(entry, result, s)
}

// report prints a result, and writes the files that the flags ask for.
func (c *console) report(entry *format.Entry, result *solve.Result, s *solveFlags) error {
	in := entry.Instance
	if s.json {
		if err := json.NewEncoder(c.out).Encode(withoutTrace(result)); err != nil {
			return err
		}
	} else {
		c.printResult(entry, result)
	}
	if checked, err := result.Check(in); err == nil && result.Assignment != nil {
		if s.json && entry.Ranking != nil {
			c.notef("%s", tallyLine(entry, checked))
		}
		if warning := entry.MarkInUse(checked.Teams); warning != "" {
			c.notef("%s", warning)
		}
	}
	if s.trace != "" {
		if err := os.WriteFile(s.trace, format.WriteRows(result.TraceRows(), ','), fileMode); err != nil {
			return err
		}
	}
	if result.Assignment == nil {
		c.offerRemedy(in, result, s.remedy, s.options)
		return errNoAssignment
	}
	if s.output == "" {
		return nil
	}
	return writeAssignment(s.output, in, withoutTrace(result))
}

// withoutTrace returns a copy of a result without the trace and the algorithm's state, which only the page shows.
func withoutTrace(result *solve.Result) *solve.Result {
	brief := *result
	brief.Trace = nil
	brief.State = solve.State{}
	return &brief
}

func (c *console) printResult(entry *format.Entry, result *solve.Result) {
	in := entry.Instance
	if result.Objective == nil {
		c.printf("%s.\n", printable(result.Verdict()))
		return
	}
	name := format.ValueName(in)
	if in.IsMaxMin() {
		name = "Satisfaction λ"
	}
	c.printf("%s %s. %s.\n", name, result.Objective, result.Verdict())
	if result.Status != solve.Optimal && result.Bound != nil {
		c.printf("Bound %s.\n", result.Bound)
	}
	if result.FuzzyCost != nil {
		c.printf("Fuzzy total %s.\n", format.TriangleCell(*result.FuzzyCost))
	}
	if checked, err := result.Check(in); err == nil {
		if entry.Ranking != nil {
			c.printf("%s\n", tallyLine(entry, checked))
		}
		c.printPlan(in, checked)
	}
}

// tallyLine counts who got their first, second and later choices.
func tallyLine(entry *format.Entry, checked *gap.Evaluation) string {
	names, counts := entry.Ranking.Tally(entry.Instance, checked.Teams).Rows()
	for at, count := range counts {
		names[at] += ": " + strconv.Itoa(count) + "."
	}
	return strings.Join(names, " ")
}
