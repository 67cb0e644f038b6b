package main

import (
	"fmt"
	"html"
	"slices"
	"strconv"
	"strings"

	"gaplab/site/ui"
)

var (
	voidTags    = []string{"br", "col", "hr", "img", "input", "wbr"}
	controlTags = []string{"input", "select", "textarea"}
)

// writer turns nodes into HTML that wasm/dom can adopt, and whose events assets/js/early.js can keep for it.
//
// An element says which events it handles in data-on, and its key in data-key. An empty text is an empty comment,
// which holds its place, and the comment "|" keeps two texts apart.
type writer struct {
	html strings.Builder
	// styles holds the values of the style attributes. An element has its style's index in data-style.
	styles []string
	charts []string
}

// node writes a node. chosen is the value of the select around it.
func (w *writer) node(n *ui.Node, chosen string) {
	switch {
	case n.Tag != "":
		w.element(n, chosen)
	case n.Text == "":
		w.html.WriteString("<!---->")
	default:
		w.html.WriteString(html.EscapeString(n.Text))
	}
}

func (w *writer) element(n *ui.Node, chosen string) {
	value, _ := n.Attr("value")
	w.html.WriteString("<" + n.Tag)
	for _, attr := range n.Attrs {
		w.ownAttr(n.Tag, attr)
	}
	if n.Tag == "option" && value == chosen {
		w.attr("selected", "")
	}
	if _, set := n.Attr("autocomplete"); !set && slices.Contains(controlTags, n.Tag) {
		// Or a reload would put back the last visit's entries, and tell nobody.
		w.attr("autocomplete", "off")
	}
	w.marks(n)
	w.html.WriteString(">")
	switch {
	case slices.Contains(voidTags, n.Tag):
		return
	case n.Tag == "textarea":
		// A parser drops the first line break.
		w.html.WriteString("\n" + html.EscapeString(value))
	case n.Tag == "select":
		chosen = value
	}
	for at, child := range n.Children {
		if at > 0 && child.Text != "" && n.Children[at-1].Text != "" {
			w.html.WriteString("<!--|-->")
		}
		w.node(child, chosen)
	}
	w.html.WriteString("</" + n.Tag + ">")
}

func (w *writer) ownAttr(tag string, attr ui.Attr) {
	switch {
	case attr.Name == "value" && (tag == "select" || tag == "textarea"):
	case attr.Name == "checked" && attr.Value != "true":
	case attr.Name == "aria-busy":
		// Nothing is final until the live page has taken over.
		w.attr(attr.Name, "true")
	case attr.Name == "style":
		if !slices.Contains(w.styles, attr.Value) {
			w.styles = append(w.styles, attr.Value)
		}
		w.attr("data-style", strconv.Itoa(slices.Index(w.styles, attr.Value)))
	default:
		w.attr(attr.Name, attr.Value)
	}
}

// marks writes what a node has besides its attributes.
func (w *writer) marks(n *ui.Node) {
	if n.Key != "" {
		w.attr("data-key", string(n.Key))
	}
	var events []string
	for _, handler := range n.Handlers {
		events = append(events, handler.Event)
	}
	if events != nil {
		w.attr("data-on", strings.Join(events, " "))
	}
	if n.Chart != nil {
		w.attr("data-chart", strconv.Itoa(len(w.charts)))
		w.charts = append(w.charts, n.Chart.Options())
	}
}

func (w *writer) attr(name, value string) {
	w.html.WriteString(" " + name + `="` + html.EscapeString(value) + `"`)
}

// css returns a rule for each style. The id makes it outweigh the style sheet, as an attribute would.
func (w *writer) css() string {
	var rules strings.Builder
	for at, style := range w.styles {
		fmt.Fprintf(&rules, `#app [data-style="%d"]{%s}`, at, style)
	}
	return rules.String()
}
