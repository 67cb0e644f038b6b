//go:build js && wasm

package main

import (
	"syscall/js"
	"time"
)

// longestCatchUp is how long the example in index.html stays while the page works it out afresh.
const longestCatchUp = 3 * time.Second

// open takes over from index.html: see assets/js/opening.js. If that shows the example, the page is not drawn until it
// has the same to show, so that nothing flickers and what the user did meanwhile finds its controls.
func (b *browser) open() {
	if b.host.Get("opening").Call("showsExample").Bool() {
		b.catchingUp = true
		b.After(longestCatchUp, func() { b.catchingUp = false })
	}
	b.draw()
}

// mayDraw reports whether the page has caught up with index.html.
func (b *browser) mayDraw() bool {
	b.catchingUp = b.catchingUp && b.solving > 0
	return !b.catchingUp
}

// takeOver follows the first render at once, so that nobody sees the example's result for what they have entered.
func (b *browser) takeOver() {
	b.live = true
	b.root.Listen(b.draw)
	isReading := js.FuncOf(func(js.Value, []js.Value) any { return b.awaited > 0 || b.root.ReadsFiles() })
	b.host.Get("opening").Call("finish", isReading)
}
