package heading

import (
	"slices"
	"strconv"
	"strings"

	"gaplab/core/gap"
)

// Form says how a role's values are written, where there is more than one way.
type Form int

// The forms.
const (
	Plain Form = iota
	// Ranks are costs that count a person's choices from 1.
	Ranks
	// Preferences are profits, unless their values turn out to be ranks.
	Preferences
	// Conflicts mark the pairs that are not allowed.
	Conflicts
	// Places count people: those that an agent has room for, or those that a job brings.
	Places
)

var (
	//nolint:misspell // Titles come in either spelling.
	bestWords  = wordSet(`first 1st best top most highest high favourite favorite preferred`)
	worstWords = wordSet(`last worst least lowest low`)
	ordinals   = strings.Fields(`first second third fourth fifth sixth seventh eighth ninth tenth`)
	// remarkWords are of what a form or a staff list has beside the problem.
	remarkWords = wordSet(`timestamp date email mail e phone telephone mobile address zip postcode age year grade class
		gender comment note remark seniority experience department birthday`)
	momentWords     = wordSet(`start completion submission submitted created modified last stamp`)
	identifierWords = wordSet(`id no nr number code key index`)
	// nouns are what people call their agents and jobs, beside the words that tell which is which.
	nouns = wordSet(`student pupil participant camper applicant candidate volunteer intern guest group workshop club
		seminar topic supervisor tutor class elective activity session shift room site shop store route chore crate
		part thesis school hospital doctor crew mill oven yard case patient request`)
)

// withForm adds what a title says by the words for ranks, conflicts and places.
func (t title) withForm(m Meaning, detail string) Meaning {
	isOnly := func(own ...string) bool {
		return t.has(own[0]) && t.onlyWords(func(word string) bool {
			return slices.Contains(own, word) || axisWords[word] != NoAxis
		})
	}
	allowed := RoleOf(gap.ForbiddenPairsRule)
	isPreference := t.has("preference") || t.has("preferences")
	switch order := t.rankOrder(detail); {
	case t.has("rank") && m.Role <= Profit && m.Hint == NoHint && order >= 0:
		return Meaning{Role: Cost, Form: Ranks, Axis: m.Axis, Sure: isOnly("rank", "preference"), Unreserved: true}
	case order > 0 && (m.Role == Profit || m.Role == Unknown && t.has("choice")):
		m.Role, m.Form = Cost, Ranks
	case order < 0 && m.Role == Unknown && t.has("rank"):
		m.Role = Profit
	case isPreference && m.Role == Profit && order == 0:
		m.Form = Preferences
	case isOnly("conflict", "interest", "with", "pair", "pairs"), m.Role == allowed && t.has("not"):
		return Meaning{Role: allowed, Form: Conflicts, Sure: true, Unreserved: true}
	case isOnly("place", "available", "capacity", "limit"), t.isLimit() && isOnly("student"):
		places := Meaning{Role: Demand, Form: Places, Resource: m.Resource, Sure: true, Unreserved: true}
		if m.Role == Capacity || t.isLimit() {
			places.Role = Capacity
		}
		return places
	}
	return m
}

func (t title) isLimit() bool { return t.has("max") || t.has("maximum") }

// rankOrder reads a legend such as "1 = first choice" or "5 is best".
// It is positive if that makes 1 the best, negative if it makes 1 the worst, and 0 if there is none.
func (t title) rankOrder(detail string) int {
	if detail == "" && !t.has("1") {
		return 0
	}
	words := slices.Concat(t.words, readWords(detail).words)
	number := ""
	for _, word := range words {
		switch {
		case isDigits(word):
			number = word
		case word == "rank" && number == "" && !t.has("rank"):
			return 1
		case (word == "lower" || word == "higher") && slices.Contains(words, "better"):
			return verdict(word == "lower")
		case number != "" && bestWords[word]:
			return verdict(number == "1")
		case number != "" && worstWords[word]:
			return verdict(number != "1" && number != "0")
		}
	}
	return 0
}

func verdict(yes bool) int {
	if yes {
		return 1
	}
	return -1
}

// Choice is what a title says of a column of choices.
type Choice struct {
	// Order counts from 1. It is 0 if the title does not say which choice it is.
	Order int
	// Sure means that the title could hardly be the name of a job, as "Option 2" could.
	Sure bool
}

// AsChoice reads titles such as "First choice", "Choice 2", "Your 3rd pick" and "Workshops in order of preference".
func AsChoice(text string) (choice Choice, found bool) {
	if len(text) > longestTitle {
		return choice, false
	}
	t := readWords(spaceBeforeDigits(text))
	choice.Sure = t.has("choice") || t.has("rank") || t.has("preference") || t.has("preferences")
	if !choice.Sure && !t.has("option") && !t.has("options") && !t.has("priority") {
		return choice, false
	}
	for _, word := range t.words {
		// The last number counts, as the first may be that of a form's question.
		if order := ordinal(word); order > 0 {
			choice.Order = order
		}
	}
	return choice, true
}

func spaceBeforeDigits(text string) string {
	at := strings.IndexAny(text, "0123456789")
	if at <= 0 {
		return text
	}
	return text[:at] + " " + text[at:]
}

// ordinal reads "second", "2", "2nd" or "2ème". It returns 0 for any other word.
func ordinal(word string) int {
	const longestEnding, largest = 4, 999
	ending := strings.TrimLeft(word, "0123456789")
	number, err := strconv.Atoi(word[:len(word)-len(ending)])
	if err != nil || len(ending) > longestEnding || number > largest {
		return slices.Index(ordinals, word) + 1
	}
	return number
}

// RankIn reads a cell such as "2nd", "Second choice" or "Rank 2". It returns 0 for any other.
func RankIn(text string) int {
	if len(text) > longestTitle {
		return 0
	}
	head, _ := cutDetail(text)
	t := readWords(spaceBeforeDigits(head))
	at := slices.IndexFunc(t.words, func(word string) bool { return ordinal(word) > 0 })
	belongs := func(word string) bool {
		return word == t.words[at] || slices.Contains([]string{"choice", "rank", "preference", "option"}, word)
	}
	if at < 0 || !t.onlyWords(belongs) {
		return 0
	}
	return ordinal(t.words[at])
}

// IsRemark reports whether a title is of something that has no bearing on the problem, such as a phone number.
func IsRemark(text string) bool {
	t := readWords(text)
	isOwn := func(word string) bool { return remarkWords[word] || nouns[word] || axisWords[word] != NoAxis }
	return IsMoment(text) || t.hasAny(remarkWords) && t.onlyWords(isOwn)
}

// IsMoment reports whether a title is of when a form was filled in.
func IsMoment(text string) bool {
	t := readWords(text)
	isOwn := func(word string) bool { return momentWords[word] || word == "time" || word == "date" || word == "at" }
	return t.has("timestamp") || len(t.words) > 1 && t.hasAny(momentWords) && t.onlyWords(isOwn)
}

// IsIdentifier reports whether a title is of a number that only tells rows apart, as "ID" and "Student no." are.
func IsIdentifier(text string) bool {
	t := readWords(text)
	if text == "#" || t.has("id") && t.role == Unknown {
		return true
	}
	// On their own these are as likely to be jobs.
	if len(t.words) == 1 && !t.translated && (t.has("code") || t.has("key") || t.has("index")) {
		return false
	}
	isOwn := func(word string) bool { return identifierWords[word] || nouns[word] || axisWords[word] != NoAxis }
	return len(t.words) > 0 && identifierWords[t.words[len(t.words)-1]] && !t.isLimit() && t.onlyWords(isOwn)
}

// IsName reports whether a title is of names or titles.
func IsName(text string) bool {
	t := readWords(text)
	return t.role == Unknown && (t.has("name") || t.has("names") || t.has("title"))
}

// Noun returns the English word for agents or jobs in a title such as "Student name" or "Van 2", in the singular.
func Noun(text string) string {
	for _, word := range Words(strings.ToLower(text)) {
		isNoun := func(word string) bool { return nouns[word] || axisWords[word] != NoAxis }
		if singular := strings.TrimSuffix(word, "s"); isNoun(singular) {
			return singular
		}
		if isNoun(word) {
			return word
		}
	}
	return ""
}
