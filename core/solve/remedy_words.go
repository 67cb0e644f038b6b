package solve

import (
	"fmt"
	"strings"

	"gaplab/core/gap"
)

// fewNames are listed even where they are everyone.
const fewNames = 3

// changes gathers who has which change. Those with the same one are listed together.
type changes struct {
	// There are so many of a noun, "agent" or "job", in all.
	noun  string
	total int

	kinds []string
	names map[string][]string
	count int
}

func (c *changes) add(name, kind string) {
	if c.names == nil {
		c.names = map[string][]string{}
	}
	if c.names[kind] == nil {
		c.kinds = append(c.kinds, kind)
	}
	c.names[kind] = append(c.names[kind], name)
	c.count++
}

// sentence lists the changes after an opening, as in "Raise the limit for Ada and Ben by 1 each; Chloe by 2."
func (c *changes) sentence(opening string) string {
	var parts []string
	for _, kind := range c.kinds {
		part := listWithAnd(c.names[kind]) + " " + kind
		switch count := len(c.names[kind]); {
		case count == c.total && count > fewNames:
			part = "every " + c.noun + " " + kind
		case count > 1:
			part += " each"
		}
		parts = append(parts, part)
	}
	if parts == nil {
		return ""
	}
	return opening + " " + strings.Join(parts, "; ") + "."
}

// counted lists names after their number, as in "Leave out 2 jobs: A, B." The form has a place for the number.
func counted(form, noun string, names []string) string {
	if names == nil {
		return ""
	}
	return fmt.Sprintf(form, gap.Count(len(names), noun)) + ": " + list(names) + "."
}

func listWithAnd(names []string) string {
	last := len(names) - 1
	if last == 0 {
		return names[0]
	}
	return list(names[:last]) + " and " + names[last]
}
