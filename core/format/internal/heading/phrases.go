package heading

import (
	"slices"
	"strings"

	"gaplab/core/gap"
)

// Hint is a rule that a title means only over a list: "Setup cost" with a value for each pair is a table of costs.
type Hint int

// The hints.
const (
	NoHint Hint = iota
	// Least marks a minimum by agent, as in "Min hours".
	Least
	// Opening marks an opening cost by agent, as in "Fixed cost".
	Opening
	// Headcount marks a number of agents by job, as in "Reviewers needed".
	Headcount
)

// Axis returns what a list with the hint has one value for.
func (h Hint) Axis() Axis {
	switch h {
	case Least, Opening:
		return Agents
	case Headcount:
		return Jobs
	}
	return NoAxis
}

var (
	leastWords   = wordSet(`min minimum minimal least fewest lower`)
	leastFillers = wordSet(`at bound`)
	openingWords = wordSet(`fixed opening open setup set up startup start activation used opened`)
	priceWords   = wordSet(`cost price expense charge fee`)
	needWords    = wordSet(`need needed required requirement`)
	// teamWords count people, beside the words for agents. They are too rare in titles to tell the axis.
	teamWords = wordSet(`review referee marker examiner assessor judge volunteer helper doctor tutor supervisor guard`)
	// shiftWords name jobs in a title that is known to be about agents for a job, or jobs for an agent.
	shiftWords = wordSet(`shift slot submission proposal thesis theses session assignment`)
	// rateWords say for how long, or in what money, an amount holds.
	rateWords  = wordSet(`day week month year daily weekly monthly yearly annual total eur usd gbp`)
	groupWords = wordSet(`keep kept must stay be go group label set`)
)

// partPrefix puts a space into the likes of "MinHours" and "fixedCost".
func partPrefix(text string) string {
	for _, prefix := range []string{"min", "minimum", "fixed", "opening", "setup"} {
		at := len(prefix)
		if at+1 < len(text) && isCapital(text[at]) && !isCapital(text[at+1]) && strings.EqualFold(text[:at], prefix) {
			return text[:at] + " " + text[at:]
		}
	}
	return text
}

func isCapital(c byte) bool { return 'A' <= c && c <= 'Z' }

// onlyWords reports whether each word is a filler or passes the test.
func (t title) onlyWords(test func(word string) bool) bool {
	return !slices.ContainsFunc(t.words, func(word string) bool { return !fillers[word] && !test(word) })
}

func (t title) hasAny(set map[string]bool) bool {
	return slices.ContainsFunc(t.words, func(word string) bool { return set[word] })
}

func (t title) has(word string) bool { return slices.Contains(t.words, word) }

// phrase returns the meaning of a title that names a rule by several words, or by one that needs a context.
func (t title) phrase(detail string) (m Meaning, found bool) {
	if role := t.groupPhrase(); role != Unknown {
		return Meaning{Role: role, Sure: true}, true
	}
	if m, found = t.headcountPhrase(); found {
		m.Resource = detail
		return m, true
	}
	isOpeningWord := func(word string) bool {
		return openingWords[word] || priceWords[word] || rateWords[word] || word == "if" || axisWords[word] == Agents
	}
	switch {
	case t.hasAny(openingWords) && t.hasAny(priceWords) && t.onlyWords(isOpeningWord):
		return Meaning{Role: Cost, Hint: Opening, Axis: t.axis, Sure: true}, true
	case len(t.words) == 1 && (t.has("minimum") || t.has("min") && detail != ""):
		return Meaning{Role: RoleOf(gap.ResourceMinimumsRule), Resource: detail, Sure: true}, true
	case t.has("order") && t.hasAny(leastWords):
		// A minimum order is an amount, and no number of orders.
		return Meaning{Role: Demand, Hint: Least, Resource: detail, Sure: len(t.names) == 1}, true
	}
	role := t.rulePhrase()
	return Meaning{Role: role, Resource: detail, Axis: t.axis, Sure: true}, role != Unknown
}

// groupPhrase knows titles such as "Keep apart", "Together with", "Apart 2" and "Same agent".
func (t title) groupPhrase() Role {
	var rule gap.Rule
	switch {
	case t.has("together") && t.has("not"), t.has("apart"), t.axis == Agents && t.has("different"):
		rule = gap.ApartRule
	case t.has("together"), t.axis == Agents && t.has("same"):
		rule = gap.TogetherRule
	default:
		return Unknown
	}
	belongs := func(word string) bool {
		own := []string{"together", "apart", "not", "same", "different", "with", "from", "as"}
		return slices.Contains(own, word) || groupWords[word] || axisWords[word] != NoAxis || isDigits(word)
	}
	if !t.onlyWords(belongs) || t.has("not") && !t.has("together") {
		return Unknown
	}
	return RoleOf(rule)
}

func isDigits(word string) bool { return strings.Trim(word, "0123456789") == "" }

// headcountPhrase knows titles such as "Reviewers per paper", "Number of nurses", "Staff needed" and "Team size".
func (t title) headcountPhrase() (m Meaning, found bool) {
	first := slices.IndexFunc(t.words, func(word string) bool { return countsPeople(word) || namesJobs(word) })
	belongs := func(word string) bool {
		return countsPeople(word) || namesJobs(word) || needWords[word] || word == "size" && t.has("team")
	}
	if first < 0 || !countsPeople(t.words[first]) || !t.onlyWords(belongs) || t.has("max") || t.has("maximum") {
		return Meaning{}, false
	}
	perJob := t.has("per") && slices.ContainsFunc(t.words, namesJobs)
	numberOf := t.has("of") && (t.has("number") || t.has("no"))
	switch {
	case t.role == Demand || numberOf && !perJob:
		return Meaning{Role: Demand, Hint: Headcount, Axis: t.axis, Sure: true}, true
	case perJob:
		return Meaning{Role: RoleOf(gap.TeamsRule), Axis: t.axis, Sure: true}, true
	}
	return Meaning{}, false
}

func countsPeople(word string) bool { return axisWords[word] == Agents || teamWords[word] }

func namesJobs(word string) bool { return axisWords[word] == Jobs || shiftWords[word] }

// saysLeast reports whether the title of a text is of a minimum, perhaps by a word in brackets.
func (t title) saysLeast(text string) bool {
	// After a colon stands the name of a resource.
	text, _, _ = strings.Cut(text, ":")
	_, bracketed := cutDetail(text)
	words := append(slices.Clone(t.words), strings.ToLower(bracketed))
	// After another word "min" may be minutes.
	notMinutes := t.has("hours") || t.has("minutes") || t.axis == Jobs && t.role == Unknown
	switch {
	case slices.Contains(words, "min"):
		return words[0] == "min" || notMinutes
	case t.has("lower"):
		return t.has("bound") || t.has("limit")
	}
	return slices.ContainsFunc(words, func(word string) bool { return leastWords[word] && word != "mins" })
}

// withoutLeast returns the title without its words for a minimum.
func (t title) withoutLeast() title {
	isLeast := func(word string) bool {
		return leastWords[strings.ToLower(word)] || leastFillers[strings.ToLower(word)]
	}
	rest := readWords(strings.Join(slices.DeleteFunc(slices.Clone(t.words), isLeast), " "))
	rest.names = slices.DeleteFunc(slices.Clone(t.names), func(name term) bool { return isLeast(name.english) })
	return rest
}

// minimumPhrase returns the meaning of a title of a minimum. It is a demand until the shape of its values shows more.
func (t title) minimumPhrase(detail string) Meaning {
	rest := t.withoutLeast()
	if leastWords[strings.ToLower(detail)] {
		detail = ""
	}
	m := Meaning{Role: rest.role, Hint: Least, Resource: detail, Axis: rest.axis}
	if len(rest.names) > 0 {
		m.Resource = asWritten(rest.names)
	}
	// "Min" alone may be a name.
	isKnown := func(word string) bool {
		return namesJobs(word) || rateWords[word] || roleWords[word] == Demand && rest.role == Demand
	}
	isBare := len(t.words) == 1 && len(rest.words) == 0
	m.Sure = !isBare && (!rest.hasUnknownWord || rest.onlyWords(isKnown))
	if m.Sure && m.Role == Unknown {
		m.Role = Demand
	}
	return m
}
