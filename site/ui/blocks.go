package ui

import "strings"

// Heading returns a card's title, with its tools beside it.
func Heading(title string, tools ...*Node) *Node {
	return El("div.heading", El("h2", title), El("div.tools", tools))
}

// Subheading is Heading for a part of a card.
func Subheading(title string, tools ...*Node) *Node {
	return El("div.heading", El("h3", title), El("div.tools", tools))
}

// Hint returns a line of small print.
func Hint(text string) *Node { return El("p.hint", text) }

// Caveat returns a reservation about a result, or nothing if the text is empty.
func Caveat(text string) *Node { return If(text != "", El("p.caveat", A("role", "note"), text)) }

// Fold returns content that is folded away under a summary.
func Fold(summary string, parts ...any) *Node {
	return El("details", El("summary", summary)).With(parts...)
}

// Scroller lets wide content scroll on its own, by keyboard too.
func Scroller(parts ...any) *Node { return El("div.scroller", A("tabindex", "0")).With(parts...) }

// Head returns a table's header row.
func Head(cells []string) *Node {
	return El("thead", El("tr", Each(cells, func(_ int, cell string) *Node {
		return El("th", A("scope", "col"), cell)
	})))
}

// Row returns a table row whose first cell names it.
func Row(cells ...string) *Node {
	return El("tr", Each(cells, func(at int, cell string) *Node {
		if at == 0 {
			return El("th", A("scope", "row"), cell)
		}
		return El("td", cell)
	}))
}

// Table returns a table whose first row is its header.
func Table(name string, rows [][]string) *Node {
	body := Each(rows[1:], func(_ int, row []string) *Node { return Row(row...) })
	return Scroller(El("table", Label(name), Head(rows[0]), El("tbody", body)))
}

// Alert returns an error that is announced at once, or nothing.
func Alert(err error) *Node {
	if err == nil {
		return nil
	}
	return El("p.error", A("role", "alert"), Sentence(err.Error()))
}

// Capitalised gives a text a capital, unless it begins with a name as it is typed.
func Capitalised(text string) string {
	first, _, _ := strings.Cut(text, " ")
	if first == "" || strings.Trim(first, "abcdefghijklmnopqrstuvwxyz") != "" {
		return text
	}
	return strings.ToUpper(text[:1]) + text[1:]
}

// Sentence gives a message a capital and a full stop.
func Sentence(text string) string {
	if !strings.HasSuffix(text, ".") && !strings.HasSuffix(text, "?") {
		text += "."
	}
	return Capitalised(text)
}
