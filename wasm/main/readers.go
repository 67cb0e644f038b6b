//go:build js && wasm

package main

import (
	"errors"
	"syscall/js"

	"gaplab/core/format"
	"gaplab/wasm/dom"
)

// The module is built with the tag lean, and gets the rarer readers from assets/js/readers.js.

func cutCode(readers js.Value, text string) ([]byte, error) {
	outcome := readers.Call("cut", text)
	if message := outcome.Get("error"); message.Truthy() {
		return nil, errors.New(message.String())
	}
	return dom.GoBytes(outcome.Get("data")), nil
}

// lendReadersToWorker lets a read wait for the download.
func lendReadersToWorker(readers js.Value) {
	format.CutCode = func(text string) ([]byte, error) {
		if _, err := dom.Await(readers.Call("load")); err != nil {
			return nil, err
		}
		return cutCode(readers, text)
	}
}

// lendReaders lets a read start the download. The page cannot wait, so it reads again once that has ended.
func (b *browser) lendReaders() {
	readers := b.host.Get("readers")
	var (
		fetching bool
		// fault is set only while the app reads again, so that a later read has another try.
		fault error
	)
	format.CutCode = func(text string) ([]byte, error) {
		switch {
		case fault != nil:
			return nil, fault
		case readers.Call("isLoaded").Bool():
			return cutCode(readers, text)
		case !fetching:
			fetching = true
			b.then(readers.Call("load"), func(_ js.Value, err error) {
				fetching, fault = false, err
				b.app.ReaderArrived()
				fault = nil
			})
		}
		return nil, format.ErrReaderAbsent
	}
	format.DecodeChinese = func(data []byte) ([]byte, error) {
		decoder := js.Global().Get("TextDecoder").New("gb18030")
		return []byte(decoder.Call("decode", dom.JSBytes(data)).String()), nil
	}
}
