package editor

import (
	"unicode/utf8"

	"gaplab/site/mapper"
	. "gaplab/site/ui"
	"gaplab/site/workspace"
)

func (e *Editor) textBox() *Node {
	revision := e.workspace.Current()
	fits := revision.Size() <= workspace.LargeText || e.showsLargeText.Get() != nil
	text, placeholder := "", "The text is loaded, but too long to show smoothly. Paste here to replace it."
	if fits {
		text = revision.Text()
		placeholder = "Paste cells from a spreadsheet, a form's answers, code or a model, or drop files here."
	}
	box := El("textarea", Label("Instance"), A("aria-describedby", mapper.ReadingID),
		A("wrap", "off"), A("spellcheck", "false"), A("autocapitalize", "off"),
		A("placeholder", placeholder), A("value", text),
		On("input", e.onInput), On("paste", e.onPaste))
	showAnyway := Button("Show the text anyway", func() { e.showsLargeText.Set(struct{}{}) })
	return El("div.text", box, If(!fits, showAnyway))
}

func (e *Editor) onInput(event *Event) {
	wasShown, pictured := e.showsLargeText.Get() != nil, e.pictured()
	// A key changes the length by one character at most.
	change := len(event.Value) - len(e.workspace.Current().Text())
	if event.ReplacedAll && len(event.Value) > utf8.UTFMax || change > utf8.UTFMax {
		e.mapper.Offer()
		pictured = nil
	} else {
		e.mapper.Hold()
	}
	e.workspace.Type(event.Value, event.ReplacedAll)
	e.lastRead.Set(pictured)
	if wasShown {
		e.showsLargeText.Set(struct{}{})
	}
}

// onPaste keeps a large text from the box, which would take seconds to lay it out.
func (e *Editor) onPaste(event *Event) {
	if len(event.Value) > workspace.LargeText {
		event.Handled = true
		e.workspace.Import(event.Value, "")
		e.mapper.Offer()
	}
}
