package ui

// Button returns a button.
func Button(text string, click func(), parts ...any) *Node {
	return El("button", A("type", "button"), text, On("click", func(*Event) { click() })).With(parts...)
}

// Toggle returns a button that stays pressed.
func Toggle(text string, pressed bool, click func()) *Node {
	return Button(text, click, State("aria-pressed", pressed))
}

// Option is one entry of a list to choose from.
type Option struct{ Value, Label string }

// Options builds options from values and labels in turn.
func Options(pairs ...string) (options []Option) {
	for at := 0; at < len(pairs); at += 2 {
		options = append(options, Option{pairs[at], pairs[at+1]})
	}
	return options
}

// Select returns a drop-down list.
func Select(value string, options []Option, choose func(string), parts ...any) *Node {
	return El("select", A("value", value), On("change", func(e *Event) { choose(e.Value) }),
		Each(options, func(_ int, o Option) *Node { return El("option", A("value", o.Value), o.Label) })).With(parts...)
}

// Segments returns a row of buttons, of which one is pressed.
func Segments(name, value string, options []Option, choose func(string)) *Node {
	return El("div.segments", A("role", "group"), Label(name), Each(options, func(_ int, o Option) *Node {
		return Toggle(o.Label, o.Value == value, func() { choose(o.Value) })
	}))
}

// Input returns a one-line text box.
func Input(value string, change func(string), parts ...any) *Node {
	return El("input", A("type", "text"), A("autocomplete", "off"), A("spellcheck", "false"), A("value", value),
		On("input", func(e *Event) { change(e.Value) })).With(parts...)
}

// Checkbox returns a labelled checkbox.
func Checkbox(text string, checked bool, change func(bool)) *Node {
	onChange := On("change", func(e *Event) { change(e.Checked) })
	return El("label.check", El("input", A("type", "checkbox"), State("checked", checked), onChange), text)
}

// Field puts a label over a control.
func Field(label string, control *Node) *Node { return El("label.field", El("span", label), control) }

// FilePicker returns what looks like a button and opens files. They arrive as a "files" event.
func FilePicker(text string) *Node {
	return El("label.button.picker", text, El("input", A("type", "file"), Flag("multiple", true)))
}
