package grid

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"gaplab/core/gap"
	"gaplab/site/ui/notation"
)

// tick stands in the cell of a job that is in the column's group.
const tick = "✓"

// groupSheet has a row per job and a column per group, so a job can be in several. A spare column begins a new one.
func groupSheet(in *gap.Instance, field *gap.Field) sheet {
	return sheet{in: in, name: field.Title, side: gap.ByJob, groups: field, resource: noResource}
}

// groupList returns the column of a group, counted from 0, or past the last the spare one.
func (s sheet) groupList(number int) list {
	title := "New group"
	if number < len(s.groups.Groups(s.in)) {
		title = fmt.Sprint("Group ", number+1)
	}
	text := func(j int) string {
		if slices.Contains(s.members(number), j) {
			return tick
		}
		return ""
	}
	set := func(j int, text string) error {
		isMember, understood := parseTick(text)
		if !understood {
			return errors.New("is no tick: type x to put the job in this group, or nothing to take it out")
		}
		s.setMember(number, j, isMember)
		return nil
	}
	return list{title: title, text: text, set: set}
}

func parseTick(text string) (ticked, understood bool) {
	switch strings.ToLower(strings.TrimSpace(text)) {
	case tick, "✔", "x", "1", "y", "yes", "true":
		return true, true
	case "", "0", "-", "n", "no", "false":
		return false, true
	}
	return false, false
}

func (s sheet) members(number int) []int {
	if groups := s.groups.Groups(s.in); number < len(groups) {
		return groups[number]
	}
	return nil
}

// setMember keeps a group that it empties, so that the columns stay in place until the edit ends.
func (s sheet) setMember(number, j int, isMember bool) {
	groups := s.groups.Groups(s.in)
	for len(groups) <= number {
		groups = append(groups, nil)
	}
	switch at := slices.Index(groups[number], j); {
	case isMember && at < 0:
		place, _ := slices.BinarySearch(groups[number], j)
		groups[number] = slices.Insert(groups[number], place, j)
	case !isMember && at >= 0:
		groups[number] = slices.Delete(groups[number], at, at+1)
	}
	s.groups.SetGroups(s.in, groups)
}

func (s sheet) dropEmptyGroups() {
	s.groups.SetGroups(s.in, slices.DeleteFunc(s.groups.Groups(s.in), func(jobs []int) bool { return len(jobs) == 0 }))
}

// isTick reports whether a cell says if a job is in a group.
func (s sheet) isTick(c cell) bool { return s.groups != nil && c.row > 0 && c.column > 0 }

func (s sheet) toggle(c cell) { s.setMember(c.column-1, c.row-1, s.text(c) != tick) }

// pasteGroups adds the groups of a pasted column, whose first cell is in the given row. A column of ticks is one
// group. Any other holds labels, and has a group for each.
func (s sheet) pasteGroups(firstRow int, cells []string) {
	if firstRow == 0 {
		firstRow, cells = 1, cells[1:]
	}
	hasLabels := slices.ContainsFunc(cells, func(text string) bool {
		_, understood := parseTick(text)
		return !understood
	})
	groups, numbers := s.groups.Groups(s.in), map[string]int{}
	for at, text := range cells {
		label := strings.ToLower(strings.TrimSpace(text))
		if ticked, _ := parseTick(text); !hasLabels && ticked {
			label = tick
		} else if !hasLabels || label == "" || label == "-" {
			continue
		}
		if _, known := numbers[label]; !known {
			numbers[label] = len(groups)
			groups = append(groups, nil)
		}
		groups[numbers[label]] = append(groups[numbers[label]], firstRow-1+at)
	}
	s.groups.SetGroups(s.in, groups)
}

// groupAdvice says what the sheet's groups mean, and what the current column holds.
func (s sheet) groupAdvice(cursor cell) string {
	advice := notation.GroupMeaning(s.groups) + " Click or press Space to tick a job. "
	switch members := s.members(max(0, cursor.column-1)); {
	case cursor.column == 0 || len(members) == 0:
		return advice + `Paste a column of labels under "New group" to get a group for each label.`
	case len(members) == 1:
		return advice + fmt.Sprintf("Group %d has only %s so far.", cursor.column, s.in.JobName(members[0]))
	default:
		return advice + fmt.Sprintf("Group %d is %s.", cursor.column, notation.JobList(s.in, members))
	}
}
