// Package notice holds the line of news at the top of the page.
package notice

import . "gaplab/site/ui"

// Board shows one notice at a time.
type Board struct {
	text    string
	isError bool
	action  *Action
}

// Action is a button on a notice.
type Action struct {
	Label string
	Do    func()
	// While, if set, takes the whole notice down once it reports false.
	While func() bool
}

// Say shows a line. An empty one clears the board.
func (b *Board) Say(text string) { *b = Board{text: text} }

// Offer shows a line with a button.
func (b *Board) Offer(text string, action Action) { *b = Board{text: text, action: &action} }

// Report shows an error.
func (b *Board) Report(err error) { *b = Board{text: Sentence(err.Error()), isError: true} }

// Clear takes the notice down.
func (b *Board) Clear() { *b = Board{} }

// View returns the notice, or nothing.
func (b *Board) View() *Node {
	action := b.action
	if b.text == "" || action != nil && action.While != nil && !action.While() {
		return nil
	}
	line := El("p.notice", Key(b.text), El("span", b.text))
	if b.isError {
		line.With(A("class", "error"), A("role", "alert"))
	}
	if action != nil {
		line.With(Button(action.Label, func() {
			b.Clear()
			action.Do()
		}))
	}
	return line.With(Button("Dismiss", b.Clear))
}
