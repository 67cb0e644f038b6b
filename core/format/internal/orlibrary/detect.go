package orlibrary

import (
	"strings"

	"gaplab/core/format/internal/reading"
)

// opening is how a text begins. It is zero unless the first two words are whole numbers.
type opening struct {
	first, second int
	// words counts the words of the first lines that have any.
	words [3]int
}

func readOpening(text string) opening {
	const sample = 1 << 20
	s := scanner{text: reading.Head(text, sample)}
	var o opening
	line := -1
	for count := 0; ; count++ {
		previousEnd := s.end
		word := s.next()
		if count == 0 || strings.Contains(text[previousEnd:s.start], "\n") {
			line++
		}
		if word == "" || line == len(o.words) {
			return o
		}
		o.words[line]++
		if count < 2 {
			number, ok := parseSize(word)
			if !ok {
				return opening{}
			}
			o.first, o.second = o.second, number
		}
	}
}

// instanceWords returns how many numbers an instance has, or more than any file if its size is absurd.
func instanceWords(agents, jobs int) int {
	const absurd = 1 << 30
	if agents < 1 || jobs < 1 || agents > absurd || jobs > absurd {
		return reading.MaxFileSize
	}
	return sizeWords + 2*agents*jobs + agents
}

// Detect tells the format from a bare table of numbers: its first line holds only sizes, or the count of numbers fits.
func Detect(text string) bool {
	o := readOpening(text)
	switch {
	case o.words[0] == 0:
		return false
	case o.words[0] == 1, o.words[1] == 0:
		return true
	case o.words[0] == sizeWords && (o.words[1] != sizeWords || o.words[2] != sizeWords):
		// Otherwise it could be a table of two columns.
		return true
	}
	total := countWords(text)
	return total == instanceWords(o.first, o.second) || countFits(text, total)
}

// startsWithCount reports whether the first number counts the instances.
func startsWithCount(text string) bool {
	o := readOpening(text)
	if o.words[0] == 1 && o.words[1] == sizeWords {
		return true
	}
	total := countWords(text)
	return total != instanceWords(o.first, o.second) && countFits(text, total)
}

// countFits reports whether the text's words, of which there are total, are exactly a count and that many instances.
func countFits(text string, total int) bool {
	s := scanner{text: text}
	count, _ := parseSize(s.next())
	left := total - 1
	for ; count > 0 && left > 0; count-- {
		agents, _ := parseSize(s.next())
		jobs, _ := parseSize(s.next())
		words := instanceWords(agents, jobs)
		if words > left {
			return false
		}
		left -= words
		for range words - sizeWords {
			s.next()
		}
	}
	return count == 0 && left == 0
}
