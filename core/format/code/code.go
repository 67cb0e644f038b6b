// Package code cuts tables out of programs, models, LaTeX and other tools' JSON. Nothing in them is executed.
//
// Package format calls it. It is apart because the page fetches it on first use.
package code

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"gaplab/core/format/internal/cut"
)

// dialect is a family of languages that one parser reads.
type dialect struct {
	// mark shows that a text is of the dialect. It is sought in a text's head and tail.
	mark *regexp.Regexp
	read func(text string) (*source, error)
}

var dialects = []dialect{
	{regexp.MustCompile(`(?m)\\begin\s*\{(tabular|longtable|array|[pbB]?matrix)|&.*\\\\\s*(\\hline\s*)?$`), readLaTeX},
	{regexp.MustCompile(`(?im)^\s*(model\s*:\s*)?sets\s*:[^:]*:[\s\S]*endsets|^\s*enddata\b`), readLINGO},
	{regexp.MustCompile(`(?im)(^|;)\s*param(\s*:|\s+[\w"'])`), readMathProg},
	{regexp.MustCompile(`(?im)^\s*(table\s+\w+\s*\(|(sets?|parameters?)\s+\w+[^;=]*/)`), readGAMS},
}

// typewritten undoes what a web page or a word processor does to code.
var typewritten = strings.NewReplacer("\u00a0", " ", "\u202f", " ", "\u2009", " ", "\u3000", " ", "\u200b", "",
	"\ufeff", "", "−", "-", "‘", "'", "’", "'", "“", `"`, "”", `"`, "…", "...")

// Cut returns the tables of a text. It returns neither tables nor an error if the text has no data that it knows.
func Cut(text string) (*cut.Document, error) {
	if utf8.RuneCountInString(text) != len(text) {
		text = typewritten.Replace(text)
	}
	read := readLiterals
	sample := cut.Sample(text)
	for _, d := range dialects {
		if !strings.HasPrefix(strings.TrimSpace(sample), "{") && d.mark.MatchString(sample) {
			read = d.read
			break
		}
	}
	s, err := read(text)
	if err != nil {
		return nil, err
	}
	return s.document()
}
