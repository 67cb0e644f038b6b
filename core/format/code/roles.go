package code

import (
	"slices"
	"strings"

	"gaplab/core/format/internal/heading"
	"gaplab/core/gap"
)

// letters are the names that textbooks use.
var letters = map[string]heading.Role{
	"c": heading.Cost, "p": heading.Profit, "v": heading.Profit, "b": heading.Capacity,
	"a": heading.Demand, "w": heading.Demand, "r": heading.Demand, "d": heading.Demand,
}

// nameWords returns the words of a name such as "SupplyCost" or "job_sizes".
func nameWords(name string) []string {
	var words []string
	for _, word := range heading.Words(name) {
		words = append(words, heading.CamelParts(word)...)
	}
	return words
}

func nameMeaning(name string) heading.Meaning {
	if plain := heading.Interpret(name); plain.Sure {
		return plain
	}
	return heading.Interpret(strings.Join(nameWords(name), " "))
}

// meaningOf reads a name by the words of tables, or else as a letter, which may have indices as in "c_ij".
func meaningOf(name string) (meaning heading.Meaning, byLetter bool) {
	lower := strings.ToLower(name)
	if letter := strings.TrimRight(lower, "_ijk"); letters[letter] != heading.Unknown {
		return heading.Meaning{Role: letters[letter]}, true
	}
	if lower == "fixed" {
		return heading.Meaning{Role: heading.Cost, Hint: heading.Opening}, false
	}
	return nameMeaning(name), false
}

// isCount reports whether a name is that of a size or of a solver's setting, whatever other words it has.
func isCount(name string) bool {
	words := nameWords(strings.TrimSpace(name))
	for at, word := range words {
		words[at] = strings.ToLower(word)
	}
	has := func(wanted ...string) bool {
		return slices.ContainsFunc(words, func(word string) bool { return slices.Contains(wanted, word) })
	}
	isSetting := has("iter", "iterations", "seconds", "timeout", "population", "pop", "seed", "batch") ||
		has("time") && has("limit")
	return isSetting || has("n", "num", "nb", "nr", "number", "count") && !has("max", "min", "per")
}

// countOf returns the number of agents or of jobs that a name such as num_agents gives, or 0.
func (s *source) countOf(axis heading.Axis) int {
	for _, a := range s.arrays {
		if a.rank == 0 && axis != heading.NoAxis {
			meaning := nameMeaning(a.name.text)
			count, isKnown := s.count(a.name.text)
			if isKnown && meaning.Axis == axis && meaning.Role == heading.Unknown {
				return count
			}
		}
	}
	return 0
}

// nameRoles gives each array the role that its name or its description says.
func (s *source) nameRoles() {
	for _, a := range s.arrays {
		a.meaning, a.byLetter = meaningOf(a.name.text)
		about := heading.Interpret(a.about)
		if about.Role != heading.Unknown && (a.byLetter || a.meaning.Role == heading.Unknown) {
			a.meaning, a.byLetter = about, false
		}
		if a.meaning.Role == heading.Total || a.dimensions() == 0 && isCount(a.name.text) {
			a.meaning = heading.Meaning{}
		}
	}
}

// has reports whether some array with values has a role.
func (s *source) has(test func(heading.Role) bool) bool {
	return slices.ContainsFunc(s.arrays, func(a *array) bool {
		return a.hasValues() && test(a.meaning.Role) && a.meaning.Hint != heading.Opening
	})
}

func is(role heading.Role) func(heading.Role) bool {
	return func(other heading.Role) bool { return other == role }
}

// kindOf puts costs and profits together, since either makes the other needless.
func kindOf(a *array) heading.Meaning {
	if a.meaning.Role == heading.Profit {
		return heading.Meaning{Role: heading.Cost}
	}
	return heading.Meaning{Role: a.meaning.Role, Hint: a.meaning.Hint}
}

// settleLetters reads the knapsack's letters, where c or W is the capacity beside profits p and weights w.
func (s *source) settleLetters() {
	if s.has(is(heading.Capacity)) {
		return
	}
	for _, a := range slices.Backward(s.arrays) {
		hasRival := slices.ContainsFunc(s.arrays, func(other *array) bool {
			return other != a && kindOf(other) == kindOf(a) && other.size() >= a.size()
		})
		if a.byLetter && a.dimensions() <= 1 && a.hasValues() && hasRival && strings.ContainsAny(a.name.text, "cCW") {
			a.meaning.Role = heading.Capacity
			return
		}
	}
}

func (a *array) size() int {
	if !a.hasValues() {
		return 0
	}
	return len(a.cells) * max(len(a.cells[0]), len(a.columnNames))
}

// dropOutranked takes the role from what a better candidate has too. The model's word goes before a name, a word before
// a letter, and a list before a number, which in a program is mostly a running total.
func (s *source) dropOutranked() {
	const (
		noData = iota
		oneNumber
		byLetter
		byWord
		byModel
	)
	standing := func(a *array) int {
		switch {
		case a.declared:
			return byModel
		case !a.isData():
			return noData
		case a.dimensions() == 0:
			return oneNumber
		case a.byLetter:
			return byLetter
		}
		return byWord
	}
	best := map[heading.Meaning]int{}
	for _, a := range s.arrays {
		best[kindOf(a)] = max(best[kindOf(a)], standing(a))
	}
	for _, a := range s.arrays {
		isZero := a.dimensions() <= 1 && a.hasValues() &&
			!slices.ContainsFunc(a.cells, func(row []token) bool { return tokenAt(row, 0).text != "0" })
		// Several resources may have words and letters side by side.
		isResource := a.meaning.Role == heading.Demand || a.meaning.Role == heading.Capacity
		own, top := standing(a), best[kindOf(a)]
		isOutranked := own < top && (!isResource || own < byLetter || top == byModel && a.byLetter)
		if !a.declared && isOutranked {
			a.meaning = heading.Meaning{}
		}
		if isZero && s.format == "code" && a.meaning.Role.MayBeMain() {
			a.meaning, a.cells = heading.Meaning{}, nil
		}
	}
}

// foldFlatLists makes matrices of costs and demands that are one long list, if the counts in the text say how.
func (s *source) foldFlatLists() {
	at := slices.IndexFunc(s.arrays, func(a *array) bool { return a.meaning.Role == heading.Capacity && a.rank == 1 })
	hasMatrix := slices.ContainsFunc(s.arrays, func(a *array) bool { return a.rank == 2 })
	if at < 0 || len(s.arrays[at].cells) < 2 || hasMatrix {
		return
	}
	agents := len(s.arrays[at].cells)
	// jobCounts holds what the number of jobs could be.
	jobCounts := map[int]bool{}
	for _, a := range s.arrays {
		if count, isCount := s.count(a.name.text); isCount && a.meaning.Role == heading.Unknown {
			jobCounts[count] = true
		} else if a.rank == 1 && a.meaning.Role == heading.Demand {
			jobCounts[len(a.cells)] = true
		}
	}
	isLong := func(a *array) bool {
		count := len(a.cells)
		return a.rank == 1 && a.rowNames == nil && count > agents && count%agents == 0 && jobCounts[count/agents] &&
			a.meaning.Role != heading.Unknown && a.meaning.Role.MayBeMain()
	}
	// A knapsack problem has as many values as it says it has items.
	if !slices.ContainsFunc(s.arrays, func(a *array) bool {
		return isLong(a) && a.meaning.Role.IsCostOrProfit() && len(a.cells) != s.countOf(heading.Jobs) &&
			(len(a.cells) != agents*agents || s.countOf(heading.Jobs) == agents)
	}) {
		return
	}
	for _, a := range s.arrays {
		if isLong(a) {
			a.cells = slices.Collect(slices.Chunk(slices.Concat(a.cells...), len(a.cells)/agents))
			a.rank = 2
			s.notes.Add("%s is one list. It is read agent by agent, as %s.", a.name.quoted(), gap.Count(agents, "row"))
		}
	}
}
