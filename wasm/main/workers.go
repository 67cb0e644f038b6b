//go:build js && wasm

package main

import (
	"encoding/json"
	"syscall/js"
	"time"

	"gaplab/core/solve"
	"gaplab/core/tradeoff"
	"gaplab/site/request"
	"gaplab/wasm/dom"
)

// longDecoding is a noticeable part of the 100 ms for which the page may pause.
const longDecoding = 10 * time.Millisecond

func (b *browser) Solve(
	text string, options request.Options, progress func(*solve.Result), done func(*solve.Result, error),
) (stop func()) {
	return ask(b, "solve", text, options, progress, done)
}

func (b *browser) Tradeoff(
	text string, options request.Options, progress func(*tradeoff.Curve), done func(*tradeoff.Curve, error),
) (stop func()) {
	return ask(b, "tradeoff", text, options, progress, done)
}

func decode[T any](value js.Value) (*T, error) {
	// The text keeps the digits that a JavaScript number would lose.
	answer := new(T)
	return answer, json.Unmarshal([]byte(value.Get("text").String()), answer)
}

// ask calls a function of gaplab.js.
func ask[T any](
	b *browser, function, text string, options request.Options, progress func(*T), done func(*T, error),
) (stop func()) {
	encoded, _ := json.Marshal(options)
	settings := b.window.Get("JSON").Call("parse", string(encoded))
	controller := b.window.Get("AbortController").New()
	onProgress := js.FuncOf(func(_ js.Value, args []js.Value) any {
		if answer, err := decode[T](args[0]); err == nil {
			progress(answer)
			b.draw()
		}
		return nil
	})
	settings.Set("signal", controller.Get("signal"))
	settings.Set("onProgress", onProgress)
	promise := b.host.Call(function, text, settings)
	b.solving++
	go func() {
		defer onProgress.Release()
		var answer *T
		value, err := dom.Await(promise)
		if err == nil {
			began := time.Now()
			answer, err = decode[T](value)
			if time.Since(began) > longDecoding {
				// This and the render are then two short pauses. The promise never fails.
				_, _ = dom.Await(b.host.Call("nextTask"))
			}
		}
		b.solving--
		done(answer, err)
		if options.Brief {
			b.drawSoon()
		} else {
			b.draw()
		}
	}()
	return func() { controller.Call("abort") }
}
