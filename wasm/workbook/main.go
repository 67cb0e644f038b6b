//go:build js && wasm

// Command workbook reads and writes .xlsx files in a worker. It is a module of its own, fetched on first use.
package main

import (
	"encoding/json"
	"syscall/js"

	"gaplab/core/format/workbook"
	"gaplab/wasm/dom"
)

func main() {
	host := js.Global().Get("gaplabWorker")
	host.Set("receive", js.FuncOf(func(_ js.Value, args []js.Value) any {
		go func() {
			data, err := convert(args[0].Get("type").String(), dom.GoBytes(args[0].Get("data")))
			if err != nil {
				host.Call("send", "error", err.Error())
			} else {
				host.Call("send", "done", dom.JSBytes(data))
			}
		}()
		return nil
	}))
	select {}
}

func convert(direction string, data []byte) ([]byte, error) {
	if direction == "read" {
		parts, err := workbook.Read(data)
		if err != nil {
			return nil, err
		}
		return json.Marshal(parts)
	}
	var sheet struct {
		Name        string
		Rows        [][]string
		NameColumns int
	}
	if err := json.Unmarshal(data, &sheet); err != nil {
		return nil, err
	}
	return workbook.Write(sheet.Name, sheet.Rows, sheet.NameColumns)
}
