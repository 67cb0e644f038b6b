package orlibrary

import (
	"strings"

	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// The answers to the question "layout".
const (
	holmberg   = "holmberg"
	warehouses = "warehouses"
	neither    = "neither"
)

// siteWords counts the numbers of one site: its capacity and its opening cost.
const siteWords = 2

// outline is how the words of a text fall on its lines, if it is taken for a facility location file.
// Both layouts have the same count of numbers, so only the lines tell them apart.
type outline struct {
	sites, customers int
	// words counts them all, but stops one past the number that the sizes call for.
	words int
	// pairedHead means that the sizes and each site have a line of their own, and pairedBody that the rest is
	// in lines of two as well.
	pairedHead, pairedBody bool
	// byCustomer means that a line begins at each customer of OR-Library's layout,
	// and demandsAlone that it holds only the demand.
	byCustomer, demandsAlone bool
	// afterDemands means that a line begins at the costs of Holmberg's layout, and bySite at each of their rows.
	afterDemands, bySite bool
	// firstLine counts the words of the line that follows the sites.
	firstLine int
}

func (o *outline) headWords() int { return sizeWords + siteWords*o.sites }

func (o *outline) wantedWords() int { return o.headWords() + o.customers*(1+o.sites) }

// readOutline returns nil if the text does not begin with two sizes within the limits.
func readOutline(text string) *outline {
	first := readOpening(text)
	if gap.CheckSize(first.first, first.second, 1) != nil {
		return nil
	}
	o := &outline{
		sites: first.first, customers: first.second,
		pairedHead: true, pairedBody: true, byCustomer: true, demandsAlone: true, bySite: true,
	}
	s := scanner{text: text}
	for ; o.words <= o.wantedWords(); o.words++ {
		previousEnd := s.end
		if s.next() == "" {
			break
		}
		o.note(o.words == 0 || strings.Contains(text[previousEnd:s.start], "\n"))
	}
	return o
}

// note takes in whether the next word begins a line.
func (o *outline) note(beginsLine bool) {
	paired := beginsLine == (o.words%siteWords == 0)
	at := o.words - o.headWords()
	if at <= 0 {
		o.pairedHead = o.pairedHead && paired
		return
	}
	o.pairedBody = o.pairedBody && paired
	switch at % (1 + o.sites) {
	case 0:
		o.byCustomer = o.byCustomer && beginsLine
	case 1:
		o.demandsAlone = o.demandsAlone && beginsLine
	case 2:
		// With one number on every line, the demands do not stand out.
		o.demandsAlone = o.demandsAlone && !beginsLine
	}
	if beginsLine && o.firstLine == 0 {
		o.firstLine = at
	}
	if at == o.customers {
		o.afterDemands = beginsLine
	}
	if at%o.customers == 0 {
		o.bySite = o.bySite && beginsLine
	}
}

// layout returns the layout that the lines show, or "".
func (o *outline) layout() string {
	switch {
	case !o.pairedHead || o.pairedBody:
		return ""
	case o.byCustomer && (o.demandsAlone || !o.bySite):
		return warehouses
	case o.afterDemands && !o.byCustomer && (o.firstLine > siteWords || o.firstLine == o.customers):
		return holmberg
	}
	return ""
}

// DetectFacilities reports whether a text is, or may be, a facility location file.
func DetectFacilities(text string, answers reading.Answers) bool {
	o := readOutline(text)
	switch {
	case o == nil || answers["layout"] == neither:
		return false
	case answers["layout"] != "" && o.words == o.wantedWords():
		return true
	case o.words != o.wantedWords() && (!o.pairedHead || o.pairedBody):
		return false
	}
	if total := countWords(text); total == instanceWords(o.sites, o.customers) || countFits(text, total) {
		// Two agents and two jobs take as many numbers as two sites and two customers.
		return total == o.wantedWords() && o.layout() == warehouses && o.demandsAlone
	}
	if o.pairedHead && !o.pairedBody {
		return o.words == o.wantedWords() || o.layout() != "" && o.customers != siteWords
	}
	// Only the count speaks for it. Whoever has said how many jobs an agent takes has a bare table of costs.
	return answers["max-jobs"] == "" && (o.pairedHead || Detect(text))
}
