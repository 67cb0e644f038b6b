package reading

import (
	"slices"
	"strings"

	"gaplab/core/gap"
)

// Question is the error for input that can be read in more than one way.
type Question struct {
	Text string
	// Setting is the key of the answer in [Answers]. Its first word is the name of the command's flag,
	// and any more name what the answer is about, as in "map Hours".
	Setting string
	// Choices are empty if the answer is a number.
	Choices []Choice
}

// Choice is one answer to a question.
type Choice struct{ Value, Label string }

// Error asks the question and names the flags that settle it.
func (q *Question) Error() string {
	if len(q.Choices) == 0 {
		return q.Text + " Say " + Flag(q.Setting, "N")
	}
	var flags []string
	for _, choice := range q.Choices {
		flag := Flag(q.Setting, choice.Value)
		if !strings.EqualFold(choice.Label, choice.Value) {
			flag += " (" + choice.Label + ")"
		}
		flags = append(flags, flag)
	}
	return q.Text + " Say " + strings.Join(flags, " or ")
}

// Flag returns an answer as it is typed in a shell.
func Flag(setting, value string) string {
	const safe = "abcdefghijklmnopqrstuvwxyz0123456789=+-.,_"
	name, subject, hasSubject := strings.Cut(setting, " ")
	if hasSubject {
		value = subject + "=" + value
	}
	if strings.Trim(strings.ToLower(value), safe) != "" {
		value = "'" + strings.ReplaceAll(value, "'", `'\''`) + "'"
	}
	return "--" + name + " " + value
}

// Answers settle questions, by their Setting.
type Answers map[string]string

// CapacitySetting is the key of the capacity of all agents, where a file has none. With a name after it, it is one's.
const CapacitySetting = "capacity"

// StrayAnswer is the error for an answer about something that the file does not have.
type StrayAnswer struct{ Setting, Text string }

func (e *StrayAnswer) Error() string { return e.Text }

// Forbids returns the test for a cell that the answer "forbid" lists, or nil if that lists none.
// Values that are past the limit for an amount, such as 1e30, count by their text.
func (a Answers) Forbids() func(text string) bool {
	values := strings.Fields(a["forbid"])
	amounts := a.ForbiddenAmounts()
	if len(values) == 0 {
		return nil
	}
	return func(text string) bool {
		if amount, err := gap.ParseAmount(text); err == nil {
			return slices.Contains(amounts, amount)
		}
		return slices.ContainsFunc(values, func(value string) bool { return strings.EqualFold(value, text) })
	}
}

// ForbiddenAmounts returns the numbers among the values of the answer "forbid", which spaces part.
func (a Answers) ForbiddenAmounts() []gap.Amount {
	var amounts []gap.Amount
	for value := range strings.FieldsSeq(a["forbid"]) {
		if amount, err := gap.ParseAmount(value); err == nil {
			amounts = append(amounts, amount)
		}
	}
	return amounts
}
