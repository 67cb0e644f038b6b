package heading

import (
	"slices"
	"strings"
)

// These read a title more freely than [Interpret], once its values are known to be a list and not a job or an agent.

// AsListByAgent returns the hint of a title, also among words that are not known, and the resource of a minimum.
func AsListByAgent(text string) (hint Hint, resource string) {
	head, detail := cutDetail(text)
	switch t := readWords(head); {
	case t.hasAny(openingWords) && t.hasAny(priceWords):
		return Opening, ""
	case t.saysLeast(text):
		return Least, t.minimumPhrase(detail).Resource
	}
	return NoHint, ""
}

// Twin returns a title with "max" for its first "min" or the other way round, in lower case, or "" if it has neither.
func Twin(text string) string {
	text = strings.ToLower(text)
	switch {
	case strings.Contains(text, "min"):
		return strings.Replace(text, "min", "max", 1)
	case strings.Contains(text, "max"):
		return strings.Replace(text, "max", "min", 1)
	}
	return ""
}

// LimitsPeople reports whether a title is of the most people that something may have, as "Max reviewers" is.
func LimitsPeople(text string) bool {
	t := readWords(text)
	return (t.has("max") || t.has("maximum")) && CountsPeople(text)
}

// NamesMoney reports whether a title has a word for costs or profits.
func NamesMoney(text string) bool { return readWords(text).role.IsCostOrProfit() }

// NamesOtherJobs reports whether the title of a column of groups calls for jobs, as "Apart from" does, and not labels.
func NamesOtherJobs(text string) bool {
	t := readWords(text)
	return t.has("with") || t.has("from") || t.has("as")
}

// CountsPeople reports whether a title is only of people and how many, as "Reviewers" and "Min staff" are.
func CountsPeople(text string) bool {
	t := readWords(text).withoutLeast()
	return slices.ContainsFunc(t.words, countsPeople) &&
		t.onlyWords(func(word string) bool { return countsPeople(word) || needWords[word] })
}

// CountsJobs reports whether a title is of a number of jobs, as "Min shifts" is.
func CountsJobs(text string) bool {
	t := readWords(text)
	return t.role != Demand && !t.has("order") && slices.ContainsFunc(t.words, namesJobs)
}

// NamesAmount reports whether a title has a word for a demand, such as hours or weight.
func NamesAmount(text string) bool {
	return slices.ContainsFunc(readWords(text).names, func(name term) bool {
		return roleWords[name.english] == Demand || name.english == "hrs"
	})
}

// SharesNoun reports whether two texts have a word in common, in the singular or the plural, other than a filler.
func SharesNoun(a, b string) bool {
	others := wordSet(strings.Join(Words(strings.ToLower(b)), " "))
	return slices.ContainsFunc(Words(strings.ToLower(a)), func(word string) bool {
		return !fillers[word] && (others[word] || others[word+"s"])
	})
}

// IsPlural reports whether a title is one word in the plural.
func IsPlural(text string) bool {
	words := Words(strings.ToLower(text))
	return len(words) == 1 && (strings.HasSuffix(words[0], "s") || words[0] == "people" || words[0] == "staff")
}
