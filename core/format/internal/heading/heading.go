// Package heading works out from its title what a table, row or column holds.
package heading

import (
	"slices"
	"strings"
	"unicode/utf8"

	"gaplab/core/format/internal/cell"
	"gaplab/core/gap"
)

// longestTitle is the length in bytes past which a text is prose.
const longestTitle = 200

// Meaning is what a title or label says.
type Meaning struct {
	Role Role
	// Resource is the name of the resource that a demand or capacity belongs to.
	Resource string
	// Axis is the first of agents and jobs that it mentions.
	Axis Axis
	// Sure means that every word was understood, so it is not just a name with such a word in it.
	Sure bool
	Hint Hint
	Form Form
	// Unreserved means that it rests on a word that tables of version 1 may have as a plain name.
	Unreserved bool
}

// Interpret reads titles such as "Cost", "Hours per job", "Capacity (kg)" and "Demand: Shift 1".
func Interpret(text string) Meaning {
	if text == "" || text[0] == '\'' || len(text) > longestTitle {
		return Meaning{}
	}
	head, detail := cutDetail(text)
	t := readWords(head)
	m := t.meaning(text, detail)
	m.Unreserved = t.translated
	return t.withForm(m, detail)
}

func (t title) meaning(text, detail string) Meaning {
	if m, found := t.phrase(detail); found {
		return m
	}
	if t.role <= Capacity && !t.role.IsCostOrProfit() && t.saysLeast(text) {
		return t.minimumPhrase(detail)
	}
	m := Meaning{Role: t.role, Resource: detail, Axis: t.axis, Sure: len(t.words) > 0 && !t.hasUnknownWord}
	if len(t.names) > 0 {
		m.Resource = asWritten(t.names)
	}
	switch {
	case m.Role == Demand && (slices.Contains(t.words, "max") || slices.Contains(t.words, "maximum")):
		m.Role = Capacity
	case m.Role == Unknown && m.Axis == NoAxis && m.Sure && slices.ContainsFunc(t.words, isResourceWord):
		m.Role = Demand
	}
	return m
}

func isResourceWord(word string) bool { return strings.HasPrefix(word, "resource") }

// narrowSigns replaces the wide punctuation of Chinese.
var narrowSigns = strings.NewReplacer("：", ":", "（", "(", "）", ")")

// cutDetail splits off what follows a colon or stands in brackets.
func cutDetail(text string) (head, detail string) {
	if utf8.RuneCountInString(text) < len(text) {
		text = narrowSigns.Replace(text)
	}
	at := strings.IndexAny(text, ":([")
	if at <= 0 {
		return text, ""
	}
	detail = strings.TrimSpace(text[at+1:])
	if text[at] != ':' {
		detail = strings.TrimRight(detail, ")]")
	}
	return text[:at], detail
}

// title is what the words of a title say one by one.
type title struct {
	// words are in English and in lower case.
	words []string
	// names are the words that could name a resource.
	names          []term
	role           Role
	axis           Axis
	hasUnknownWord bool
	// translated means that some word that is not reserved was looked up in a language's file.
	translated bool
}

func readWords(text string) title {
	terms, translated := translate(Words(partPrefix(text)))
	t := title{words: make([]string, len(terms)), translated: translated}
	for at, term := range terms {
		lower := term.english
		t.words[at] = lower
		role := roleWords[lower]
		// "Total cost" is a table of costs.
		if role != Total || len(t.words) == 1 {
			t.role = max(t.role, role)
		}
		if t.axis == NoAxis {
			t.axis = axisWords[lower]
		}
		if fillers[lower] || axisWords[lower] != NoAxis {
			continue
		}
		if role == Unknown {
			t.hasUnknownWord = true
		}
		if !plainWords[lower] {
			t.names = append(t.names, term)
		}
	}
	if t.role == Capacity && t.has("supply") && roleWords[t.words[len(t.words)-1]] == Cost {
		t.role = Cost
	}
	return t
}

// rulePhrase returns the role of the rule that the title names by a word for jobs and one of the rule's JobWords.
// Such a word gives way to the role of another, as in "Max job capacity", unless it has a role itself.
func (t title) rulePhrase() Role {
	if t.axis != Jobs {
		return Unknown
	}
	for _, rule := range rules {
		own := rule.Field().JobWords
		isForeign := func(name term) bool { return !slices.Contains(own, name.english) }
		decides := func(word string) bool {
			return slices.Contains(own, word) && (t.role == Unknown || roleWords[word] != Unknown)
		}
		if slices.ContainsFunc(t.words, decides) && !slices.ContainsFunc(t.names, isForeign) {
			return RoleOf(rule)
		}
	}
	return Unknown
}

// Label returns the meaning of a row's or column's name, which has a role only if it can be nothing else.
func Label(text string) Meaning {
	m := Interpret(text)
	if !m.Sure && !strings.HasSuffix(strings.ToLower(text), " capacity") {
		return Meaning{}
	}
	return m
}

// MayBePlainName reports whether a label with a meaning may also be a name with no apostrophe, in tables of version 1.
// That is so for teams, minimums, opening costs, groups and unreserved words.
func MayBePlainName(label string) bool {
	m := Label(label)
	unreserved := []gap.Rule{
		gap.TeamsRule, gap.JobMinimumsRule, gap.ResourceMinimumsRule, gap.OpeningCostsRule, gap.TogetherRule,
		gap.ApartRule,
	}
	isMeant := func(rule gap.Rule) bool { return RoleOf(rule) == m.Role }
	return m.Hint != NoHint || m.Unreserved || slices.ContainsFunc(unreserved, isMeant)
}

// Literal returns a name as a cell that the readers and spreadsheets take as plain text.
// A leading apostrophe does that, for formulas, numbers and the words that mark a role.
func Literal(name string) string {
	m := Label(name)
	isKeyword := m.Role != Unknown || m.Sure
	isPadded := strings.TrimSpace(name) != name
	// An equals sign could make the file look like model data.
	if isKeyword || isPadded || !cell.IsText(name) || cell.IsFormula(name) || strings.Contains(name, "=") {
		return "'" + name
	}
	return name
}
