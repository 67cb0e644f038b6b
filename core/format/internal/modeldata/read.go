// Package modeldata reads the data files of modelling languages: MathProg, AMPL and MiniZinc.
package modeldata

import (
	"errors"
	"regexp"
	"strings"

	"gaplab/core/format/internal/assemble"
	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// How many bytes are searched for the first parameter, and for the end of a model that stands before its data.
const (
	detectionSample = 1 << 14
	modelSample     = 1 << 16
)

var (
	mathProgStart = regexp.MustCompile(`(?im)^\s*param\s*(:|\w+[^;]*:=)`)
	miniZincStart = regexp.MustCompile(`(?m)(^|;)\s*\w+\s*=\s*(\[|array\dd\s*\()`)
	dataSection   = regexp.MustCompile(`(?m)^\s*data\s*;`)
	maximises     = regexp.MustCompile(`(?m)^\s*(solve\s+)?maximize\b`)
)

// Detect reports whether text looks like MathProg, AMPL or MiniZinc data.
func Detect(text string) bool {
	head := reading.Head(text, detectionSample)
	return strings.Contains(head, "=") && (mathProgStart.MatchString(head) || miniZincStart.MatchString(head))
}

// Read reads a MathProg or AMPL data section, or a MiniZinc data file.
func Read(text string, answers reading.Answers) (*reading.Result, error) {
	document := &assemble.Document{Answers: answers, Numbers: cell.Numbers{Mark: cell.Point}}
	head := reading.Head(text, modelSample)
	line := int32(1)
	if section := dataSection.FindStringIndex(head); section != nil {
		start, end := section[0], section[1]
		if maximises.MatchString(head[:start]) {
			document.Objective = gap.MaxProfit
		}
		line += int32(strings.Count(text[:end], "\n"))
		text = text[end:]
	}
	data := &parameters{sizes: map[string]int{}}
	readStatement := data.readMiniZinc
	if mathProgStart.MatchString(head) {
		readStatement = data.readMathProg
	}
	if err := eachStatement(text, line, readStatement); err != nil {
		return nil, err
	}
	pieces := data.recognise(&document.Notes)
	if len(pieces) == 0 {
		return nil, errors.New("no parameter has a usual name: call the costs c, the demands a and the capacities b")
	}
	result, err := document.Instance(pieces)
	if err != nil {
		return nil, err
	}
	if err := data.checkSize(result.Instance); err != nil {
		return nil, err
	}
	replaceNumbers(result.Instance.Agents, data.agents)
	replaceNumbers(result.Instance.Jobs, data.jobs)
	return result, nil
}
