package cell

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Fold makes names match whatever their case, spacing and Unicode form.
func Fold(name string) string {
	return strings.ToLower(OneLine(norm.NFKC.String(strings.TrimPrefix(name, "'"))))
}

// OneLine replaces each run of white space with one space, and drops it at the ends.
func OneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

// Trim drops the white space and the invisible characters around a cell.
func Trim(text string) string {
	visible := func(c byte) bool { return ' ' < c && c <= '~' }
	if text == "" || visible(text[0]) && visible(text[len(text)-1]) {
		return text
	}
	return strings.TrimFunc(text, func(r rune) bool { return unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff' })
}

// Names finds agents or jobs by what a cell calls them. Equal names are told apart by their numbers, as in "Van #2".
type Names struct {
	names, spellings []string
	exact, folded    map[string][]int
}

// NewNames indexes the names. The spellings, which may be nil, are the cells that introduce them in a document.
func NewNames(names, spellings []string) *Names {
	n := &Names{names: names, spellings: spellings, exact: map[string][]int{}, folded: map[string][]int{}}
	for at, name := range names {
		key := Fold(name)
		n.folded[key] = append(n.folded[key], at)
	}
	for at, spelling := range spellings {
		if key := Trim(spelling); key != "" {
			n.exact[key] = append(n.exact[key], at)
		}
	}
	return n
}

// AllNames returns the names that a function gives to count agents or jobs.
func AllNames(count int, name func(int) string) []string {
	names := make([]string, count)
	for at := range names {
		names[at] = name(at)
	}
	return names
}

// Spelt returns all that are spelt exactly as the cell.
func (n *Names) Spelt(text string) []int { return n.exact[text] }

// Find returns all that a cell could mean: by spelling, else by name, else by number. A marker means nobody.
func (n *Names) Find(text string) []int {
	if found := n.Spelt(text); found != nil || IsMarker(text) {
		return found
	}
	text = Fold(text)
	if found := n.folded[text]; found != nil {
		return found
	}
	digits := strings.LastIndexByte(text, '#') + 1
	number, err := strconv.Atoi(text[digits:])
	if err != nil || number < 1 || number > len(n.names) || strconv.Itoa(number) != text[digits:] {
		return nil
	}
	const padding = "'# "
	name := strings.Trim(text[:digits], padding)
	if name != "" && name != strings.Trim(Fold(n.names[number-1]), padding) {
		return nil
	}
	return []int{number - 1}
}

// Cell returns a cell that means one alone: its spelling, followed by its number if that takes it.
// The names must have spellings.
func (n *Names) Cell(at int) string {
	spelling := n.spellings[at]
	text := spelling
	// A name may itself look numbered, and each name can be in the way only once.
	for signs := 1; signs <= len(n.names)+1 && !n.meansOnly(text, at); signs++ {
		text = strings.TrimLeft(spelling+" "+strings.Repeat("#", signs)+strconv.Itoa(at+1), " ")
	}
	return text
}

func (n *Names) meansOnly(text string, at int) bool {
	found := n.Find(Trim(text))
	return len(found) == 1 && found[0] == at
}

// Ambiguous returns the error for a cell that could mean several. It reads on from the quoted text.
func (n *Names) Ambiguous(found []int, noun string) error {
	numbered := func(at int) string { return strconv.Quote(OneLine(n.names[at]) + " #" + strconv.Itoa(at+1)) }
	return fmt.Errorf("is the name of %d %ss: add the number of the one you mean, as in %s or %s",
		len(found), noun, numbered(found[0]), numbered(found[1]))
}
