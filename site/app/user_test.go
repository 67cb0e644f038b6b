package app_test

import (
	"slices"
	"strings"
	"time"

	"gaplab/core/gap"
	"gaplab/site/ui"
)

// usable lists the nodes that a user could read or act on.
func usable(n *ui.Node) []*ui.Node {
	_, disabled := n.Attr("disabled")
	if _, inert := n.Attr("inert"); disabled || inert {
		return nil
	}
	nodes := []*ui.Node{n}
	for _, child := range n.Children {
		nodes = append(nodes, usable(child)...)
	}
	return nodes
}

func textOf(n *ui.Node) string {
	var text strings.Builder
	for _, inner := range usable(n) {
		text.WriteString(inner.Text)
	}
	return text.String()
}

func attr(n *ui.Node, name string) string {
	value, _ := n.Attr(name)
	return value
}

func (p *tab) text() string { return textOf(p.app.View()) }

func (p *tab) all(matches func(*ui.Node) bool) []*ui.Node {
	return slices.DeleteFunc(usable(p.app.View()), func(n *ui.Node) bool { return !matches(n) })
}

// control finds a node by its id, its accessible name, or its label.
func (p *tab) control(name string) *ui.Node {
	p.t.Helper()
	for _, n := range usable(p.app.View()) {
		label, labelled := n.Attr("aria-label")
		switch {
		case label == name, attr(n, "id") == name, n.Tag == "button" && !labelled && textOf(n) == name:
			return n
		case n.Tag == "label" && textOf(n.Children[0]) == name:
			return n.Children[1]
		}
	}
	p.t.Fatalf("there is no %q on this page: %s", name, p.text())
	return nil
}

func (p *tab) checkbox(name string) *ui.Node {
	p.t.Helper()
	boxes := p.all(func(n *ui.Node) bool { return attr(n, "class") == "check" && textOf(n) == name })
	if len(boxes) == 0 {
		p.t.Fatalf("there is no checkbox %q on this page: %s", name, p.text())
	}
	return boxes[0].Children[0]
}

// fire sends an event to a node, some seconds after the one before.
func (p *tab) fire(n *ui.Node, kind string, e ui.Event) {
	p.now = p.now.Add(3 * time.Second)
	for _, handler := range n.Handlers {
		if handler.Event == kind {
			handler.Do(&e)
		}
	}
}

func (p *tab) click(name string) {
	p.t.Helper()
	p.fire(p.control(name), "click", ui.Event{})
}

func (p *tab) choose(name, value string) {
	p.t.Helper()
	p.fire(p.control(name), "change", ui.Event{Value: value})
}

func (p *tab) typeInto(name, text string) {
	p.t.Helper()
	p.fire(p.control(name), "input", ui.Event{Value: text})
}

// paste selects all of the instance's text, and pastes over it.
func (p *tab) paste(text string) {
	p.t.Helper()
	p.fire(p.control("Instance"), "input", ui.Event{Value: text, ReplacedAll: true})
}

func (p *tab) drop(name, text string) {
	p.fire(p.app.View(), "files", ui.Event{Files: []ui.File{{Name: name, Data: []byte(text)}}})
}

func (p *tab) value(name string) string {
	p.t.Helper()
	return attr(p.control(name), "value")
}

func (p *tab) instance() *gap.Instance { return p.app.Workspace().Current().Instance() }

// solve presses Solve, and returns the verdict.
func (p *tab) solve() string {
	p.t.Helper()
	p.click("Solve")
	p.settle()
	return textOf(p.control("Result"))
}

// expectVerdict presses Solve, and looks for a text in the verdict.
func (p *tab) expectVerdict(want string) {
	p.t.Helper()
	if got := p.solve(); !strings.Contains(got, want) {
		p.t.Fatalf("got %q, want %q", got, want)
	}
}

func (p *tab) link() string {
	p.t.Helper()
	p.click("Share")
	_, fragment, _ := strings.Cut(p.value("Link"), "#")
	p.click("Close")
	return fragment
}

func (p *tab) expect(text string) {
	p.t.Helper()
	if !strings.Contains(p.text(), text) {
		p.t.Fatalf("%q is not on this page: %s", text, p.text())
	}
}

// goToCell opens the grid at a sheet, row and column, all counted from 0. A sheet of −1 is the last.
// It clicks the cell, which in a group's column ticks it.
func (p *tab) goToCell(sheet, row, column int) {
	p.t.Helper()
	if attr(p.control("Grid"), "aria-pressed") == "false" {
		p.click("Grid")
	}
	sheets := p.control("Table").Children
	p.fire(sheets[(sheet+len(sheets))%len(sheets)], "click", ui.Event{})
	table := p.all(func(n *ui.Node) bool { return strings.HasSuffix(attr(n, "aria-label"), " grid") })[0]
	p.fire(table.Children[0].Children[row].Children[column], "click", ui.Event{})
}

func (p *tab) setCell(sheet, row, column int, text string) {
	p.t.Helper()
	p.goToCell(sheet, row, column)
	p.typeInto("cell", text)
	p.fire(p.control("cell"), "keydown", ui.Event{Key: "Enter"})
}

// myWork opens the panel, and returns the lines of its list "Instances" or "Studies".
func (p *tab) myWork(list string) []*ui.Node {
	if attr(p.control("open-work"), "aria-expanded") == "false" {
		p.click("My work")
	}
	lists := p.all(func(n *ui.Node) bool { return n.Tag == "ul" && attr(n, "aria-label") == list })
	if len(lists) == 0 {
		return nil
	}
	return lists[0].Children
}

func (p *tab) names(list string) []string {
	var names []string
	for _, line := range p.myWork(list) {
		names = append(names, textOf(line.Children[0].Children[0]))
	}
	return names
}

// act presses a button in a line of My work.
func (p *tab) act(line *ui.Node, verb string) {
	at := slices.IndexFunc(line.Children, func(n *ui.Node) bool { return textOf(n) == verb })
	p.fire(line.Children[at], "click", ui.Event{})
}
