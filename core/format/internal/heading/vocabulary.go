package heading

import (
	"strings"
	"unicode"
)

// These are the words that titles are read by. The files under languages/ give others in terms of them.
var (
	roleWords = vocabulary(roleLists())
	// plainWords say what a table is without naming a resource.
	plainWords = wordSet(`demand requirement required need needed usage consumption req
		capacity capacities cap available availability limit supply max maximum`)
	// fillers say nothing on their own.
	fillers = wordSet(`the of per for each in to and by matrix table data csv tsv txt md
		resource id name no number max maximum`)
	axisWords = vocabulary(map[Axis]string{
		Agents: `agent worker employee person people staff machine server vehicle van truck driver team technician
			operator nurse facility facilities warehouse depot plant supplier bin knapsack processor teacher reviewer`,
		Jobs: `job task item project order parcel package customer client activity activities course paper`,
	})
)

func roleLists() map[Role]string {
	lists := map[Role]string{
		Cost:   `cost price expense distance`,
		Profit: `profit value revenue benefit gain score reward utility preference`,
		Demand: `demand size requirement required need needed usage consumption req
			weight hour time duration effort volume load workload minute day`,
		Capacity: `capacity capacities cap available availability limit budget supply`,
		Total:    `total sum subtotal`,
	}
	for _, rule := range rules {
		lists[RoleOf(rule)] = strings.Join(rule.Field().Words, " ")
	}
	return lists
}

// vocabulary maps each word of the lists, and its plural, to its list's key.
func vocabulary[T comparable](lists map[T]string) map[string]T {
	words := map[string]T{}
	for key, list := range lists {
		for word := range strings.FieldsSeq(list) {
			words[word] = key
			words[word+"s"] = key
		}
	}
	return words
}

func wordSet(list string) map[string]bool { return vocabulary(map[bool]string{true: list}) }

// Words returns the runs of letters and digits in a text.
func Words(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}
