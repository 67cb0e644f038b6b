//go:build js && wasm

package dom

import (
	"syscall/js"

	"gaplab/core/format"
	"gaplab/site/ui"
)

func carriesFiles(kind string, event js.Value) bool {
	if kind == "drop" || kind == "dragover" {
		return event.Get("dataTransfer").Get("types").Call("includes", "Files").Bool()
	}
	return kind == "change" && event.Get("target").Get("files").Truthy()
}

func (r *Root) receiveFiles(kind string, event js.Value, path []*mounted, changed func()) {
	event.Call("preventDefault")
	if kind == "dragover" {
		return
	}
	holder := event.Get("target")
	if kind == "drop" {
		holder = event.Get("dataTransfer")
	}
	list := js.Global().Get("Array").Call("from", holder.Get("files"))
	if kind == "change" {
		// Or choosing the same file again would be no change.
		holder.Set("value", "")
	}
	r.reading++
	go func() {
		defer func() { r.reading-- }()
		e := &ui.Event{}
		for at := range list.Length() {
			e.Files = append(e.Files, readFile(list.Index(at)))
		}
		if e.Files != nil {
			dispatch("files", e, path)
			changed()
		}
	}()
}

// ReadsFiles reports whether files are on their way to a handler.
func (r *Root) ReadsFiles() bool { return r.reading > 0 }

func readFile(file js.Value) ui.File {
	read := ui.File{Name: file.Get("name").String(), Err: format.ErrFileTooLarge}
	if file.Get("size").Float() > format.MaxFileSize {
		return read
	}
	buffer, err := Await(file.Call("arrayBuffer"))
	read.Err = err
	if err == nil {
		read.Data = GoBytes(js.Global().Get("Uint8Array").New(buffer))
	}
	return read
}
