//go:build js && wasm

// Command readers cuts tables out of code and models. It is a module of its own, fetched on first use,
// and runs in the thread that needs it.
package main

import (
	"encoding/json"
	"syscall/js"

	"gaplab/core/format/code"
	"gaplab/wasm/dom"
)

func main() {
	js.Global().Get("gaplabReaders").Set("cut", js.FuncOf(func(_ js.Value, args []js.Value) any {
		document, err := code.Cut(args[0].String())
		var data []byte
		if err == nil {
			data, err = json.Marshal(document)
		}
		if err != nil {
			return map[string]any{"error": err.Error()}
		}
		return map[string]any{"data": dom.JSBytes(data)}
	}))
	select {}
}
