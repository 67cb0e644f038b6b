//go:build js && wasm

package dom

import (
	"syscall/js"

	"gaplab/site/ui"
)

// The DOM's types of node.
const (
	elementNode = 1
	commentNode = 8
)

// adopt takes what site/prerender wrote for the last tree. The next render then keeps its elements, and with them the
// focus, the caret, open folds and a click that is half done.
func (r *Root) adopt(element js.Value) *mounted {
	m := &mounted{node: &ui.Node{Tag: element.Get("localName").String()}, element: element}
	names := element.Call("getAttributeNames")
	for at := range names.Length() {
		name := names.Index(at).String()
		value := element.Call("getAttribute", name).String()
		switch name {
		case "open", "style", "_echarts_instance_":
			// These are the user's doing, or a chart's.
			continue
		case "data-key":
			m.node.Key = ui.Key(value)
		case "data-chart":
			m.node.Chart = &ui.Chart{}
		}
		m.node.Attrs = append(m.node.Attrs, ui.Attr{Name: name, Value: value})
	}
	switch {
	case m.node.Tag == "textarea":
		m.node.Attrs = append(m.node.Attrs, ui.Attr{Name: "value", Value: element.Get("defaultValue").String()})
		// Once it has been set, the value no longer follows the content.
		element.Set("value", element.Get("value"))
		element.Set("defaultValue", "")
	case m.node.Chart == nil:
		m.children = r.adoptChildren(element)
	}
	return m
}

func (r *Root) adoptChildren(parent js.Value) (children []*mounted) {
	for next := parent.Get("firstChild"); next.Truthy(); {
		child := next
		next = child.Get("nextSibling")
		switch kind := child.Get("nodeType").Int(); {
		case kind == elementNode:
			children = append(children, r.adopt(child))
		case kind != commentNode:
			children = append(children, &mounted{node: &ui.Node{Text: child.Get("data").String()}, element: child})
		case child.Length() == 0:
			empty := r.create(&ui.Node{}, "")
			child.Call("replaceWith", empty.element)
			children = append(children, empty)
		default:
			child.Call("remove")
		}
	}
	return children
}
