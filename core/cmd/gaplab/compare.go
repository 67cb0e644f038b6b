package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"gaplab/core/experiment"
	"gaplab/core/format"
)

// compareSeeds is the default number of seeds of a comparison.
const compareSeeds = 5

func (c *console) compare(args []string) error {
	f := c.newFlags("compare FILE... --algorithms ID,ID [FLAGS]")
	runner := f.studyRunner(compareSeeds)
	ids := f.String("algorithms", "", "the algorithms' `IDS`, apart by commas; ts1:tenure=5 sets a parameter")
	style := f.String("table", "text", "the table's `STYLE`: text, csv, markdown or latex")
	paths, err := f.parse(args)
	if err != nil {
		return err
	}
	if *ids == "" {
		return errors.New("name the algorithms, as in --algorithms ts1,rssa")
	}
	if !slices.Contains([]string{"text", "csv", "markdown", "latex"}, *style) {
		return fmt.Errorf("%q is not a style of table: use text, csv, markdown or latex", *style)
	}
	var variants []experiment.Variant
	for id := range strings.SplitSeq(*ids, ",") {
		variant, err := experiment.ParseVariant(id)
		if err != nil {
			return err
		}
		variants = append(variants, variant)
	}
	if err := runner.load(paths); err != nil {
		return err
	}
	summary, _, err := runner.runStudy(variants)
	if err != nil {
		return err
	}
	if !runner.json {
		c.printSummary(summary, *style)
	}
	return requireAssignment(summary)
}

func (c *console) printSummary(summary *experiment.Summary, style string) {
	switch style {
	case "csv":
		c.printf("%s", format.WriteRows(summary.Table(), ','))
	case "markdown":
		c.printf("%s", experiment.Markdown(summary.Table()))
	case "latex":
		c.printf("%s", experiment.LaTeX(summary.Table()))
	default:
		c.printTable(summary.Table())
		c.printf("\n%s\n", summary.Basis())
		for _, duel := range summary.Duels() {
			c.printf("%s\n", duel)
		}
		return
	}
	c.notef("%s", summary.Basis())
}
