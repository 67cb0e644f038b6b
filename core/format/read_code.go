package format

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"gaplab/core/format/internal/assemble"
	"gaplab/core/format/internal/cut"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/tables"
	"gaplab/core/gap"
)

// ErrReaderAbsent means that a text needs a reader that the page has not fetched.
var ErrReaderAbsent = errors.New("the reader for code and models is being fetched")

// inspectCode reads the tables that were cut out of a program or a model.
func inspectCode(found *cut.Document, err error, answers Answers) Reading {
	if err != nil {
		return Reading{Err: err}
	}
	// Whoever has said what limits the agents has no use for the values that have no role.
	isSettled := answers["max-jobs"] != "" || answers["capacity-of"] != ""
	hasCosts := slices.ContainsFunc(found.Tables, func(t cut.Table) bool {
		return t.Array != nil && t.Array.Meaning.Role != heading.Unknown && t.Array.Meaning.Role.MayBeMain()
	})
	var sheets []*tables.Sheet
	for _, table := range found.Tables {
		if array := table.Array; array != nil {
			array.RowsDeclared = array.RowsDeclared && answers["rows"] == ""
			if array.Meaning.Role == heading.Unknown && isSettled && hasCosts {
				array.Meaning.Role = heading.Total
			}
		}
		sheets = append(sheets, tables.FromCut(table))
	}
	outcome := tables.Read(sheets, assemble.Document{
		Answers: answers, Notes: found.Notes, Objective: found.Objective, AgentCount: found.AgentCount,
	})
	if outcome.Err == nil {
		in := outcome.Result.Instance
		outcome.Err = checkStatedSize(found, in)
		replaceNumbers(in.Agents, found.Agents, found.OtherNames, len(in.Jobs))
		replaceNumbers(in.Jobs, found.Jobs, found.OtherNames, len(in.Agents))
	}
	return fromOutcome(found.Format, outcome, answers)
}

// isForeign reports whether JSON has data under other names than the field "cost" of instance JSON.
func isForeign(found *cut.Document) bool {
	if found == nil {
		return false
	}
	isCost := func(t cut.Table) bool { return t.Name == "cost" }
	isOtherData := func(t cut.Table) bool {
		return t.Array == nil ||
			!isCost(t) && t.Array.Meaning.Role != heading.Unknown && t.Array.Meaning.Role != heading.Total
	}
	found.Format = "another tool's JSON"
	return !slices.ContainsFunc(found.Tables, isCost) || slices.ContainsFunc(found.Tables, isOtherData)
}

// checkStatedSize holds the instance to the m and n that the text states, either way round.
func checkStatedSize(found *cut.Document, in *gap.Instance) error {
	m, n := found.M, found.N
	agents, jobs := len(in.Agents), len(in.Jobs)
	if m == 0 || n == 0 || m == agents && n == jobs || m == jobs && n == agents {
		return nil
	}
	return fmt.Errorf("the file says m = %d and n = %d, but its tables have %s and %s",
		m, n, gap.Count(agents, "agent"), gap.Count(jobs, "job"))
}

// replaceNumbers drops names that only count from 1, and takes those that the text lists if they fit.
// Of the other lists it takes one only if no second has its length, and the other side has not.
func replaceNumbers(names, listed []string, others [][]string, otherSide int) {
	for at, name := range names {
		if name != "" && name != strconv.Itoa(at+1) {
			return
		}
	}
	clear(names)
	fitting := slices.DeleteFunc(slices.Clone(others), func(list []string) bool { return len(list) != len(names) })
	if listed == nil && len(fitting) == 1 && len(names) != otherSide {
		listed = fitting[0]
	}
	if len(listed) == len(names) && !slices.Contains(listed, "1") {
		copy(names, listed)
	}
}
