package tables

import (
	"gaplab/core/format/internal/cell"
	"strings"
	"unicode"
)

// role is what a table, row or column holds. Where a title has words of several roles, the later one here wins.
type role int

const (
	unknown role = iota
	demand
	profit
	cost
	capacity
	allowed
	pinned
	unassigned
	jobLimit
	total
)

// axis is what the names along one side of a table stand for.
type axis int

const (
	eitherAxis axis = iota
	agentAxis
	jobAxis
)

func index[T any](lists map[string]T) map[string]T {
	words := map[string]T{}
	for list, value := range lists {
		for word := range strings.FieldsSeq(list) {
			words[word], words[word+"s"] = value, value
		}
	}
	return words
}

var (
	roleWords = index(map[string]role{
		"cost price expense distance kosten coût cout costo coste":                              cost,
		"profit value revenue benefit gain score reward utility preference gewinn":              profit,
		"demand size requirement required need needed usage consumption req bedarf":             demand,
		"weight hour time duration effort volume load workload minute day stunden gewicht":      demand,
		"capacity capacities cap available availability limit budget supply kapazität capacité": capacity,
		"allowed qualified qualification eligible eligibility":                                  allowed,
		"pinned pin":         pinned,
		"unassigned":         unassigned,
		"maxjob maxtask":     jobLimit,
		"total sum subtotal": total,
	})
	// plainWords say what a table is without naming a resource.
	plainWords = index(map[string]bool{
		"demand requirement required need needed usage consumption req bedarf":                       true,
		"capacity capacities cap available availability limit supply max maximum kapazität capacité": true,
	})
	fillers   = index(map[string]bool{"the of per for each in to and by matrix table data csv tsv txt md resource id name no number max maximum": true})
	axisWords = index(map[string]axis{
		"agent worker employee person people staff machine server vehicle van truck driver team technician operator nurse": agentAxis,
		"facility facilities warehouse depot plant supplier bin knapsack processor teacher reviewer mitarbeiter":           agentAxis,
		"job task item project order parcel package customer client activity activities course paper aufgabe":              jobAxis,
	})
)

func words(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// meaning is what a title or label says.
type meaning struct {
	role role
	// resource is the name of the resource that a demand or capacity belongs to.
	resource string
	// axis is the first of agents and jobs that it mentions.
	axis axis
	// sure means that every word was understood, so it is not just a name with such a word in it.
	sure bool
}

// interpret reads titles such as "Cost", "Hours per job", "Capacity (kg)" and "Demand: Shift 1".
func interpret(text string) (m meaning) {
	if text == "" || text[0] == '\'' || len(text) > 200 {
		return m
	}
	head, tail := text, ""
	if at := strings.IndexAny(text, ":(["); at > 0 {
		if head, tail = text[:at], strings.TrimSpace(text[at+1:]); text[at] != ':' {
			tail = strings.TrimRight(tail, ")]")
		}
	}
	var rest []string
	most, resource, strange := false, false, false
	for _, word := range words(head) {
		lower := strings.ToLower(word)
		if found := roleWords[lower]; found != total || len(words(head)) == 1 {
			m.role = max(m.role, found)
		}
		if m.axis == eitherAxis {
			m.axis = axisWords[lower]
		}
		most, resource = most || lower == "max" || lower == "maximum", resource || strings.HasPrefix(lower, "resource")
		known := fillers[lower] || axisWords[lower] != eitherAxis
		strange = strange || !known && roleWords[lower] == unknown
		if !known && !plainWords[lower] {
			rest = append(rest, word)
		}
	}
	switch {
	case m.axis == jobAxis && len(rest) == 0 && (most && m.role == unknown || strings.Contains(strings.ToLower(head), "limit")):
		m.role = jobLimit
	case most && m.role == demand:
		m.role = capacity
	case resource && m.role == unknown && m.axis == eitherAxis && !strange:
		m.role = demand
	}
	m.sure = !strange && len(words(head)) > 0
	if m.resource = strings.Join(rest, " "); len(rest) == 0 {
		m.resource = tail
	}
	return m
}

// label returns the meaning of a row's or column's name, which has a role only if it can be nothing else.
func label(text string) meaning {
	m := interpret(text)
	if !m.sure && !strings.HasSuffix(strings.ToLower(text), " capacity") {
		return meaning{}
	}
	return m
}

// Literal returns a name as a cell that this package and spreadsheets take as plain text.
// A leading apostrophe does that, for formulas, numbers and the words that mark a role.
func Literal(name string) string {
	if m := label(name); name == "" || !cell.IsText(name) || m.role != unknown || m.sure || strings.TrimSpace(name) != name || cell.IsFormula(name) || strings.Contains(name, "=") {
		return "'" + name
	}
	return name
}

// NamesRole reports whether a title says what its table holds.
func NamesRole(title string) bool { return interpret(title).role != unknown }
