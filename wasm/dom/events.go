//go:build js && wasm

package dom

import (
	"fmt"
	"slices"
	"syscall/js"

	"gaplab/site/ui"
)

var eventKinds = []string{
	"click", "beforeinput", "input", "change", "keydown", "paste",
	"scroll", "focusout", "dragstart", "dragover", "drop", "pick",
}

// Listen sends events to the shown tree's handlers, from the target outwards, and calls changed after any has run.
func (r *Root) Listen(changed func()) {
	for _, kind := range eventKinds {
		listener := js.FuncOf(func(_ js.Value, args []js.Value) any {
			r.receive(kind, args[0], changed)
			return nil
		})
		r.document.Call("addEventListener", kind, listener, true)
	}
}

// path returns the nodes with handlers around a target, innermost first. The root hears of everything.
func (r *Root) path(target js.Value) (path []*mounted) {
	for element := target; element.Truthy(); element = element.Get("parentElement") {
		if id := element.Get(idProperty); id.Truthy() && r.handlers[id.Int()] != nil {
			path = append(path, r.handlers[id.Int()])
		}
	}
	if !slices.Contains(path, r.shown) {
		path = append(path, r.shown)
	}
	return path
}

func (r *Root) receive(kind string, event js.Value, changed func()) {
	target := event.Get("target")
	if kind == "beforeinput" {
		r.replacingAll = isAllSelected(target)
		return
	}
	path := r.path(target)
	if carriesFiles(kind, event) {
		r.receiveFiles(kind, event, path, changed)
		return
	}
	isHandled := slices.ContainsFunc(path, func(m *mounted) bool { return m.handles(kind) })
	if !isHandled || kind == "scroll" && !path[0].element.Equal(target) {
		return
	}
	e := describe(kind, event)
	if kind == "input" {
		// An event from before the page was live says so itself: see assets/js/early.js.
		e.ReplacedAll = r.replacingAll || event.Get("replacedAll").Truthy()
		r.replacingAll = false
	}
	if (kind == "input" || kind == "change") && path[0].element.Equal(target) {
		path[0].noteTyped(e)
	}
	dispatch(kind, e, path)
	if e.Handled {
		event.Call("preventDefault")
	}
	if kind != "dragover" {
		changed()
	}
}

func isAllSelected(control js.Value) bool {
	start, end := control.Get("selectionStart"), control.Get("selectionEnd")
	// Only a text area knows its length without handing over its text.
	length := control.Get("textLength")
	return length.Truthy() && start.Int() == 0 && end.Equal(length)
}

func (m *mounted) handles(kind string) bool {
	return slices.ContainsFunc(m.node.Handlers, func(h ui.Handler) bool { return h.Event == kind })
}

// noteTyped makes the shown tree agree with what the user did to a control, so that the next is compared with that.
func (m *mounted) noteTyped(e *ui.Event) {
	for at := range m.node.Attrs {
		switch attr := &m.node.Attrs[at]; attr.Name {
		case "value":
			attr.Value = e.Value
		case "checked":
			attr.Value = fmt.Sprint(e.Checked)
		}
	}
}

func dispatch(kind string, e *ui.Event, path []*mounted) {
	for _, m := range path {
		for _, handler := range m.node.Handlers {
			if handler.Event == kind && !e.Handled {
				handler.Do(e)
			}
		}
	}
}

func describe(kind string, event js.Value) *ui.Event {
	e, target := &ui.Event{}, event.Get("target")
	switch kind {
	case "input", "change":
		e.Value = target.Get("value").String()
		e.Checked = target.Get("checked").Truthy()
	case "keydown":
		e.Key = event.Get("key").String()
		e.Ctrl = event.Get("ctrlKey").Truthy() || event.Get("metaKey").Truthy()
		e.Shift = event.Get("shiftKey").Truthy()
		const takesKeys = "input, textarea, select, .scroller"
		e.Typing = target.Get("matches").Truthy() && target.Call("matches", takesKeys).Bool()
	case "paste":
		e.Value = event.Get("clipboardData").Call("getData", "text/plain").String()
	case "pick":
		e.Value = event.Get("detail").String()
	case "scroll":
		e.Left = target.Get("scrollLeft").Int()
		e.Top = target.Get("scrollTop").Int()
	case "dragstart":
		// Firefox starts no drag without data.
		event.Get("dataTransfer").Call("setData", "application/x-gaplab", "job")
	}
	return e
}
