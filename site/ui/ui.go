// Package ui describes a page as plain values, so that views are ordinary Go and can be tested without a browser.
// Text only ever becomes text nodes: there is no way to pass markup.
package ui

import (
	"fmt"
	"strings"
)

// Node is an element, or a piece of text if it has no tag.
type Node struct {
	Tag, Text string
	// Key tells apart elements that must not be reused for one another.
	Key      Key
	Attrs    []Attr
	Handlers []Handler
	Children []*Node
	Chart    *Chart
}

// Key is a part that sets Node.Key.
type Key string

// Attr is an attribute. The names value and checked set the property, and an empty name sets nothing.
type Attr struct{ Name, Value string }

// Chart is a part that makes an element a chart. Options is asked again only when Version changes.
type Chart struct {
	Version string
	Options func() string
}

// Handler reacts to a DOM event, to "files" when files are dropped or chosen, or to "pick" on a chart's point.
type Handler struct {
	Event string
	Do    func(*Event)
}

// Event is what happened. A handler sets Handled to keep it from the browser and from outer handlers.
type Event struct {
	// Value is the control's value, the pasted text, or the index of the point.
	Value, Key           string
	Checked, Ctrl, Shift bool
	// ReplacedAll means that the input took the place of all of a control's text.
	ReplacedAll bool
	// Typing means that the target is a control that has its own use for keys.
	Typing bool
	// Left and Top say how far the element is scrolled.
	Left, Top int
	Files     []File
	Handled   bool
}

// File is a file that the user gave, or the reason why it could not be read.
type File struct {
	Name string
	Data []byte
	Err  error
}

// El builds an element from a tag with classes, as in "div.card.wide", and parts of this package's types or strings.
// A nil node holds its place, so that what follows it is not rebuilt when it appears.
func El(tag string, parts ...any) *Node {
	tag, classes, _ := strings.Cut(tag, ".")
	n := &Node{Tag: tag}
	if classes != "" {
		n.Attrs = append(n.Attrs, Attr{"class", strings.ReplaceAll(classes, ".", " ")})
	}
	return n.With(parts...)
}

// With adds more parts.
func (n *Node) With(parts ...any) *Node {
	for _, part := range parts {
		switch part := part.(type) {
		case string:
			n.Children = append(n.Children, &Node{Text: part})
		case *Node:
			if part == nil {
				part = &Node{}
			}
			n.Children = append(n.Children, part)
		case []*Node:
			for _, child := range part {
				n.With(child)
			}
		case Attr:
			n.set(part)
		case Handler:
			n.Handlers = append(n.Handlers, part)
		case Key:
			n.Key = part
		case *Chart:
			n.Chart = part
		default:
			panic(fmt.Sprintf("ui: %T is not a part of an element", part))
		}
	}
	return n
}

func (n *Node) set(attr Attr) {
	for at := range n.Attrs {
		if own := &n.Attrs[at]; own.Name == "class" && attr.Name == "class" {
			own.Value += " " + attr.Value
			return
		}
	}
	if attr.Name != "" {
		n.Attrs = append(n.Attrs, attr)
	}
}

// Attr returns an attribute's value, and whether the node has it.
func (n *Node) Attr(name string) (string, bool) {
	for _, attr := range n.Attrs {
		if attr.Name == name {
			return attr.Value, true
		}
	}
	return "", false
}

// A returns an attribute.
func A(name, value string) Attr { return Attr{name, value} }

// Label names an element for assistive technology.
func Label(name string) Attr { return Attr{"aria-label", name} }

// Flag returns a boolean attribute, or nothing.
func Flag(name string, on bool) Attr {
	if on {
		return Attr{Name: name}
	}
	return Attr{}
}

// Class returns a class, or nothing.
func Class(name string, on bool) Attr {
	if on {
		return Attr{"class", name}
	}
	return Attr{}
}

// State returns an attribute that says "true" or "false".
func State(name string, on bool) Attr { return Attr{name, fmt.Sprint(on)} }

// Current marks the item of a list that is the current page or step.
func Current(kind string, on bool) Attr {
	if on {
		return Attr{"aria-current", kind}
	}
	return Attr{"aria-current", "false"}
}

// Style returns inline styles. They are for computed sizes only.
func Style(format string, args ...any) Attr { return Attr{"style", fmt.Sprintf(format, args...)} }

// On returns a handler.
func On(event string, do func(*Event)) Handler { return Handler{event, do} }

// If returns the node or nothing.
func If(condition bool, n *Node) *Node {
	if condition {
		return n
	}
	return nil
}

// Each returns a node for each item.
func Each[T any](items []T, view func(at int, item T) *Node) []*Node {
	nodes := make([]*Node, len(items))
	for at, item := range items {
		nodes[at] = view(at, item)
	}
	return nodes
}
