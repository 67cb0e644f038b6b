package heading

import (
	"embed"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// A line of a language's file has English words of the vocabulary, a colon, and the words that mean them.
// A star at either end of a word stands for any letters. Case and accents do not count.
//
//go:embed languages/*.txt
var languageFiles embed.FS

const (
	// shortestStem is the fewest bytes that may stand beside a star.
	shortestStem = 4
	// longestHanWord is in characters.
	longestHanWord = 4
	// longestWord is the length in bytes past which a word is not looked up.
	longestWord = 60
)

// reserved holds the words of other languages that tables of version 1 write with an apostrophe if they are names.
var reserved = wordSet(`kosten gewinn bedarf stunden gewicht kapazität mitarbeiter aufgabe
	coût cout capacité costo coste`)

// term is one word of a title.
type term struct{ english, written string }

// lexicon maps the words of all languages to English.
var lexicon = sync.OnceValue(func() map[string][]string {
	words := map[string][]string{}
	files, _ := languageFiles.ReadDir("languages")
	for _, file := range files {
		text, _ := languageFiles.ReadFile("languages/" + file.Name())
		for line := range strings.Lines(string(text)) {
			english, others, found := strings.Cut(line, ":")
			if !found || line[0] == '#' {
				continue
			}
			meaning := strings.Fields(english)
			for word := range strings.FieldsSeq(others) {
				words[plainLetters(word)] = meaning
			}
		}
	}
	return words
})

// plainLetters returns a word in lower case and without accents.
func plainLetters(word string) string {
	if utf8.RuneCountInString(word) == len(word) {
		return strings.ToLower(word)
	}
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.Is(unicode.Mn, r):
			return -1
		case r == 'ı':
			return 'i'
		}
		return unicode.ToLower(r)
	}, norm.NFKD.String(strings.ReplaceAll(word, "ß", "ss")))
}

func isEnglish(word string) bool {
	return roleWords[word] != Unknown || axisWords[word] != NoAxis || fillers[word]
}

// lookUp returns what a word means in English, or nil.
func lookUp(word string) []string {
	if len(word) > longestWord || word[0] <= '9' {
		return nil
	}
	words := lexicon()
	word = plainLetters(word)
	if meaning := words[word]; meaning != nil {
		return meaning
	}
	for size := len(word); size >= shortestStem; size-- {
		if meaning := words[word[:size]+"*"]; meaning != nil {
			return meaning
		}
		if meaning := words["*"+word[len(word)-size:]]; meaning != nil {
			return meaning
		}
	}
	return nil
}

// translate returns words in English, and whether that took a word that is not reserved.
// Words that say nothing, such as "de" and "la", are also names, so they are translated only beside others.
func translate(words []string) (terms []term, translated bool) {
	var plain []term
	saysSomething := false
	for _, word := range words {
		plain = append(plain, term{english: strings.ToLower(word), written: word})
		for _, part := range partsOf(word) {
			meaning := []string{strings.ToLower(part)}
			if !isEnglish(meaning[0]) {
				if found := lookUp(part); found != nil {
					meaning = found
					translated = translated || !reserved[strings.ToLower(part)]
				}
			}
			translated = translated || part != word
			for _, english := range meaning {
				terms = append(terms, term{english: english, written: part})
				saysSomething = saysSomething || !fillers[english] || english == "resource" || english == "name"
			}
		}
	}
	if !saysSomething {
		return plain, false
	}
	return terms, translated
}

// partsOf cuts up a word that is several: Chinese, which has no spaces, and the likes of "workerId".
func partsOf(word string) []string {
	if strings.ContainsFunc(word, isHan) {
		return hanParts(word)
	}
	parts := CamelParts(word)
	isUnknown := func(part string) bool { return !isEnglish(strings.ToLower(part)) && lookUp(part) == nil }
	if len(parts) == 1 || !isUnknown(word) || slices.ContainsFunc(parts, isUnknown) {
		return []string{word}
	}
	return parts
}

// CamelParts cuts a word before each capital that follows a small letter.
func CamelParts(word string) []string {
	var parts []string
	start := 0
	for at := 1; at < len(word); at++ {
		if isCapital(word[at]) && 'a' <= word[at-1] && word[at-1] <= 'z' {
			parts = append(parts, word[start:at])
			start = at
		}
	}
	return append(parts, word[start:])
}

func isHan(r rune) bool { return 0x4e00 <= r && r <= 0x9fff }

// hanParts takes the longest known word at each place. What lies between those stays together.
func hanParts(word string) []string {
	var parts []string
	runes := []rune(word)
	unknown := 0
	for at := 0; at < len(runes); {
		size := min(longestHanWord, len(runes)-at)
		for size > 0 && (!isHan(runes[at]) || lexicon()[string(runes[at:at+size])] == nil) {
			size--
		}
		if size == 0 {
			at++
			continue
		}
		if unknown < at {
			parts = append(parts, string(runes[unknown:at]))
		}
		parts = append(parts, string(runes[at:at+size]))
		at += size
		unknown = at
	}
	if unknown < len(runes) {
		parts = append(parts, string(runes[unknown:]))
	}
	return parts
}

// asWritten joins words as the title has them. One that stands for several English words counts once.
func asWritten(terms []term) string {
	var words []string
	for at, t := range terms {
		if at == 0 || t.written != terms[at-1].written || t.english == terms[at-1].english {
			words = append(words, t.written)
		}
	}
	return strings.Join(words, " ")
}
