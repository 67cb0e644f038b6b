//go:build js && wasm

package main

import (
	"syscall/js"

	"gaplab/site/platform"
)

// storage is one of the browser's stores, which may be full or turned off: see assets/js/storage.js.
type storage struct{ store js.Value }

func (s storage) Get(key string) string { return s.store.Call("get", key).String() }

func (s storage) Set(key, value string) error {
	switch s.store.Call("set", key, value).String() {
	case "full":
		return platform.ErrStorageFull
	case "off":
		return platform.ErrStorageOff
	}
	return nil
}

func (s storage) Remove(key string) { s.store.Call("remove", key) }

func (s storage) Keys() []string {
	list := s.store.Call("keys")
	keys := make([]string, list.Length())
	for at := range keys {
		keys[at] = list.Index(at).String()
	}
	return keys
}
