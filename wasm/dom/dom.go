//go:build js && wasm

// Package dom keeps the document in step with a tree of ui nodes, and brings events back.
package dom

import (
	"syscall/js"

	"gaplab/site/ui"
)

const (
	svgSpace  = "http://www.w3.org/2000/svg"
	mathSpace = "http://www.w3.org/1998/Math/MathML"
	// idProperty ties an element to its handlers.
	idProperty = "gaplabId"
)

// Root is an element whose content this package owns.
type Root struct {
	document, element js.Value
	// charts draws and disposes of charts: see assets/js/charts.js.
	charts   js.Value
	shown    *mounted
	handlers map[int]*mounted
	lastID   int
	// pending holds charts to draw once their elements are in the document.
	pending []*mounted
	// replacingAll means that all of a control's text was selected when the latest input began.
	replacingAll bool
	// reading counts the drops and choices of files that have not reached a handler yet.
	reading int
}

// mounted is a node as it stands in the document.
type mounted struct {
	node     *ui.Node
	element  js.Value
	children []*mounted
	id       int
}

// NewRoot takes over an element.
func NewRoot(element, charts js.Value) *Root {
	document := js.Global().Get("document")
	return &Root{document: document, element: element, charts: charts, handlers: map[int]*mounted{}}
}

// Render changes only what differs from the last tree.
func (r *Root) Render(tree *ui.Node) {
	if r.shown == nil {
		r.shown = r.first()
	}
	r.shown = r.update(r.shown, tree, "")
	for _, m := range r.pending {
		r.charts.Call("draw", m.element, m.node.Chart.Options())
	}
	r.pending = nil
}

// first returns what stands in the root before any render.
func (r *Root) first() *mounted {
	if drawn := r.element.Get("firstElementChild"); drawn.Truthy() {
		return r.adopt(drawn)
	}
	empty := r.create(&ui.Node{}, "")
	r.element.Call("replaceChildren", empty.element)
	return empty
}

func spaceOf(tag, outer string) string {
	switch tag {
	case "svg":
		return svgSpace
	case "math":
		return mathSpace
	}
	return outer
}

func (r *Root) create(n *ui.Node, space string) *mounted {
	m := &mounted{node: &ui.Node{Tag: n.Tag, Key: n.Key, Text: n.Text}}
	space = spaceOf(n.Tag, space)
	switch {
	case n.Tag == "":
		m.element = r.document.Call("createTextNode", n.Text)
		return m
	case space == "":
		m.element = r.document.Call("createElement", n.Tag)
	default:
		m.element = r.document.Call("createElementNS", space, n.Tag)
	}
	return r.update(m, n, space)
}

func (r *Root) update(m *mounted, n *ui.Node, space string) *mounted {
	old := m.node
	if old.Tag != n.Tag || old.Key != n.Key || old.Chart != nil && n.Chart == nil {
		fresh := r.create(n, space)
		r.release(m)
		m.element.Call("replaceWith", fresh.element)
		return fresh
	}
	m.node = n
	if n.Tag == "" {
		if old.Text != n.Text {
			m.element.Set("data", n.Text)
		}
		return m
	}
	// Children come first, since a select can only take the value of an option that it has.
	r.updateChildren(m, spaceOf(n.Tag, space))
	updateAttrs(m.element, old, n)
	if len(n.Handlers) > 0 && m.id == 0 {
		r.lastID++
		m.id = r.lastID
		r.handlers[m.id] = m
		m.element.Set(idProperty, m.id)
	}
	if n.Chart != nil && (old.Chart == nil || old.Chart.Options == nil || old.Chart.Version != n.Chart.Version) {
		r.pending = append(r.pending, m)
	}
	return m
}

func (r *Root) updateChildren(m *mounted, space string) {
	children := m.node.Children
	for _, gone := range m.children[min(len(children), len(m.children)):] {
		r.release(gone)
		gone.element.Call("remove")
	}
	m.children = m.children[:min(len(children), len(m.children))]
	for at, child := range children {
		if at < len(m.children) {
			m.children[at] = r.update(m.children[at], child, space)
			continue
		}
		m.children = append(m.children, r.create(child, space))
		m.element.Call("appendChild", m.children[at].element)
	}
}

func updateAttrs(element js.Value, old, n *ui.Node) {
	for _, attr := range old.Attrs {
		if _, kept := n.Attr(attr.Name); !kept {
			element.Call("removeAttribute", attr.Name)
		}
	}
	for _, attr := range n.Attrs {
		// A select's value is set every time, since its options may have changed under it.
		isSelection := n.Tag == "select" && attr.Name == "value"
		if before, had := old.Attr(attr.Name); had && before == attr.Value && !isSelection {
			continue
		}
		switch {
		case attr.Name == "value" && n.Tag != "option" && n.Tag != "progress":
			element.Set("value", attr.Value)
		case attr.Name == "checked":
			element.Set("checked", attr.Value == "true")
		case attr.Name == "style":
			// The content security policy allows styles by this way only.
			element.Get("style").Set("cssText", attr.Value)
		default:
			element.Call("setAttribute", attr.Name, attr.Value)
		}
	}
}

func (r *Root) release(m *mounted) {
	delete(r.handlers, m.id)
	if m.node.Chart != nil {
		r.charts.Call("dispose", m.element)
	}
	for _, child := range m.children {
		r.release(child)
	}
}
