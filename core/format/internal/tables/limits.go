package tables

import (
	"fmt"
	"slices"
	"strings"

	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// These checks refuse a text that is past the limits before all of it has been cut up.

const (
	// maxTextCells is what costs, demands and qualifications of the largest instance come to, with their names.
	maxTextCells = 3*gap.MaxCells + 500_000
	// maxLines is a line for each pair of the largest instance, and room for its lists.
	maxLines = gap.MaxCells + 100_000
	// sampleSize is how many bytes are looked at first, in a text that is several times as long.
	sampleSize = 2 << 20
	// sampledAnswers is how many lines of a form's answers are looked at. Some may be empty, or part of a remark.
	sampledAnswers = gap.MaxJobs + gap.MaxJobs/10
)

func hasTooManyCells(text string, separator rune) bool {
	lines := strings.Count(text, "\n")
	switch {
	case lines > maxLines:
		return true
	case separator == ' ':
		return reading.HasMoreWords(text, maxTextCells)
	}
	return lines+strings.Count(text, string(separator)) > maxTextCells
}

// checkFirstRows refuses a long list of pairs or of choices whose first rows already name too many agents or jobs.
func checkFirstRows(text string) error {
	if len(text) < 4*sampleSize {
		return nil
	}
	blocks, err := checkHead(text[:strings.LastIndexByte(text[:sampleSize], '\n')+1])
	if err != nil || !slices.ContainsFunc(blocks, (*block).hasChoiceTitle) {
		return err
	}
	// A form's rows are too long for the first sample to hold enough of them.
	if lines := strings.SplitAfterN(text, "\n", sampledAnswers+1); len(lines) > sampledAnswers {
		_, err = checkHead(text[:len(text)-len(lines[sampledAnswers])])
	}
	return err
}

// checkHead returns the blocks of a text's first lines, and an error if one of them is too large.
func checkHead(text string) ([]*block, error) {
	head := &Sheet{separator: findSeparator(text)}
	if err := head.split(text); err != nil || len(head.Rows) == 0 {
		return nil, err
	}
	head.trim()
	c := &cutter{}
	c.cut(head, head.bands(0))
	for _, b := range c.blocks {
		var err error
		switch {
		case b.ofPairs || b.findPairsByValues():
			agents, _ := b.distinct(b.agentColumn)
			jobs, _ := b.distinct(b.jobColumn)
			err = gap.CheckSize(len(agents), len(jobs), 1)
		case b.hasChoiceTitle():
			err = gap.CheckSize(1, len(b.rows), 1)
		}
		if err != nil {
			return nil, fmt.Errorf("in the first %s alone, %w", gap.Count(len(head.Rows), "row"), err)
		}
	}
	return c.blocks, nil
}
