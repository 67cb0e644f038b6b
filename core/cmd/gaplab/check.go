package main

import (
	"gaplab/core/format"
	"gaplab/core/gap"
)

func (c *console) check(args []string) error {
	f := c.newFlags("check FILE [ASSIGNMENT] [FLAGS]")
	source := f.input()
	paths, err := f.parse(args)
	if err != nil {
		return err
	}
	// Two files are an instance and an assignment; more are the tables of one instance.
	var assignmentPath string
	if len(paths) == 2 {
		assignmentPath = paths[1]
		paths = paths[:1]
	}
	entry, err := c.readEntry(paths, source)
	if err != nil {
		return err
	}
	if assignmentPath == "" {
		c.printf("The instance is valid: %s.\n", entry.Summary())
		return nil
	}
	return c.checkAssignment(entry.Instance, assignmentPath)
}

func (c *console) checkAssignment(in *gap.Instance, path string) error {
	parts, err := c.readParts(path)
	if err != nil {
		return err
	}
	teams, err := format.ReadTeams(in, parts[0])
	if err != nil {
		return inFile(path, err)
	}
	checked, err := gap.CheckTeams(in, teams)
	if err != nil {
		return inFile(path, err)
	}
	for _, violation := range checked.Violations {
		c.printf("%s.\n", printable(violation))
	}
	if !checked.Feasible() {
		return errNoAssignment
	}
	c.printf("The assignment keeps every rule. %s %s.\n", format.ValueName(in), checked.Objective)
	c.printOpenAndEmpty(in, checked)
	c.printf("\n")
	c.printLoads(in, checked)
	return nil
}
