//go:build js && wasm

package main

import (
	"encoding/json"
	"syscall/js"
	"time"

	"gaplab/core/format"
	"gaplab/site/app"
	"gaplab/site/platform"
	"gaplab/wasm/dom"
)

// browser is the app's platform. What needs JavaScript is in its host: see assets/js/page.js.
type browser struct {
	host, window js.Value
	root         *dom.Root
	app          *app.App
	// drawing keeps a render from starting inside another, as when it takes the focus from an element.
	// The inner one sets drawDue instead.
	drawing, drawDue bool
	drawScheduled    bool
	afterDraw        []func()
	// catchingUp holds back the first render, and live follows it.
	catchingUp, live bool
	// solving counts the requests that workers have not answered, and awaited the other promises.
	solving, awaited int
}

// drawDelay gathers the changes of many workers into few renders.
const drawDelay = 100 * time.Millisecond

func runPage(host js.Value) {
	b := &browser{host: host, window: js.Global()}
	b.root = dom.NewRoot(b.element("app"), host.Get("charts"))
	b.lendReaders()
	location := b.window.Get("location")
	b.app = app.New(b, location.Get("search").String(), location.Get("hash").String())
	b.open()
	listen := func(target js.Value, event string, do func()) {
		target.Call("addEventListener", event, js.FuncOf(func(js.Value, []js.Value) any {
			do()
			b.draw()
			return nil
		}))
	}
	listen(b.window, "hashchange", func() { b.app.Navigate(location.Get("hash").String()) })
	listen(b.window, "pagehide", b.app.Leave)
	listen(b.window.Get("document"), "visibilitychange", b.app.Leave)
	listen(b.window, "storage", b.app.Sync)
	listen(b.window, "beforeprint", func() { b.app.SetPrinting(true) })
	listen(b.window, "afterprint", func() { b.app.SetPrinting(false) })
	listen(b.darkQuery(), "change", func() {})
}

func (b *browser) element(id string) js.Value {
	return b.window.Get("document").Call("getElementById", id)
}

func (b *browser) darkQuery() js.Value {
	return b.window.Call("matchMedia", "(prefers-color-scheme: dark)")
}

func (b *browser) draw() {
	b.drawDue = true
	if b.drawing || !b.mayDraw() {
		return
	}
	b.drawing = true
	for b.drawDue {
		b.drawDue = false
		b.window.Get("document").Get("documentElement").Set("className", b.app.PageClass())
		b.root.Render(b.app.View())
		after := b.afterDraw
		b.afterDraw = nil
		for _, do := range after {
			do()
		}
	}
	b.drawing = false
	if !b.live {
		b.takeOver()
	}
}

func (b *browser) drawSoon() {
	if b.drawScheduled {
		return
	}
	b.drawScheduled = true
	time.AfterFunc(drawDelay, func() {
		b.drawScheduled = false
		b.draw()
	})
}

func (b *browser) Now() time.Time { return time.Now() }

func (b *browser) After(delay time.Duration, do func()) (cancel func()) {
	timer := time.AfterFunc(delay, func() {
		do()
		b.draw()
	})
	return func() { timer.Stop() }
}

func (b *browser) SharedStorage() platform.Storage { return storage{b.host.Get("sharedStorage")} }

func (b *browser) TabStorage() platform.Storage { return storage{b.host.Get("tabStorage")} }

func (b *browser) Download(name string, data []byte) {
	b.host.Call("download", name, dom.JSBytes(data))
}

// then hands a promise's outcome to the app.
func (b *browser) then(promise js.Value, done func(js.Value, error)) {
	b.awaited++
	go func() {
		done(dom.Await(promise))
		b.awaited--
		b.draw()
	}()
}

func (b *browser) Copy(text string, done func(error)) {
	b.then(b.host.Call("copy", text), func(_ js.Value, err error) { done(err) })
}

func (b *browser) ReadWorkbook(data []byte, done func([]format.Part, error)) {
	b.then(b.host.Call("workbook", "read", dom.JSBytes(data)), func(value js.Value, err error) {
		var parts []format.Part
		if err == nil {
			err = json.Unmarshal(dom.GoBytes(value), &parts)
		}
		done(parts, err)
	})
}

func (b *browser) WriteWorkbook(sheet platform.Sheet, done func([]byte, error)) {
	encoded, _ := json.Marshal(sheet)
	b.then(b.host.Call("workbook", "write", dom.JSBytes(encoded)), func(value js.Value, err error) {
		if err != nil {
			done(nil, err)
		} else {
			done(dom.GoBytes(value), nil)
		}
	})
}

func (b *browser) SaveChart(id, name, kind string) {
	b.host.Get("charts").Call("save", b.element(id), name, kind)
}

func (b *browser) Address() string {
	// A page that is opened as a file has no origin to put before its path.
	location := b.window.Get("location")
	return location.Get("protocol").String() + "//" + location.Get("host").String() + location.Get("pathname").String()
}

func (b *browser) SetFragment(fragment string) {
	query := b.window.Get("location").Get("search").String()
	b.window.Get("history").Call("replaceState", nil, "", b.Address()+query+fragment)
}

func (b *browser) onceDrawn(id string, do func(js.Value)) {
	b.afterDraw = append(b.afterDraw, func() {
		if element := b.element(id); element.Truthy() {
			do(element)
		}
	})
}

func (b *browser) Focus(id string) {
	b.onceDrawn(id, func(element js.Value) {
		element.Call("focus")
		if element.Get("select").Truthy() {
			element.Call("select")
		}
	})
}

func (b *browser) Reveal(id string) {
	b.onceDrawn(id, func(element js.Value) { element.Call("scrollIntoView", map[string]any{"block": "nearest"}) })
}

func (b *browser) ScrollTo(id string, left, top int) {
	b.onceDrawn(id, func(element js.Value) { element.Call("scrollTo", left, top) })
}

func (b *browser) Width(id string) int {
	if element := b.element(id); element.Truthy() {
		return element.Get("clientWidth").Int()
	}
	return 0
}

// Print waits for a task of its own, since the browser tells the page of the printing before it returns.
func (b *browser) Print() {
	b.window.Call("setTimeout", b.window.Get("print").Call("bind", b.window))
}

func (b *browser) Cores() int { return b.host.Get("cores").Int() }

func (b *browser) PrefersDark() bool { return b.darkQuery().Get("matches").Bool() }
