//go:build browser

package e2e

import (
	"cmp"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

const (
	anyResult   = "[role=status][aria-label=Result]"
	finalResult = anyResult + "[aria-busy=false]"
)

// eval calls a function of page-helpers.js, or any other, and returns what it gives as text.
func (b *tab) eval(function string, args ...any) string {
	b.t.Helper()
	list, _ := json.Marshal(append([]any{}, args...))
	call := fmt.Sprintf("(async () => String(await (%s)(...%s)))()", function, list)
	text, err := chromedp.Run(cmp.Or(b.frame, b.ctx), chromedp.Evaluate[string](call, chromedp.EvalAwaitPromise))
	b.must(err)
	return text
}

func (b *tab) click(name string) {
	b.t.Helper()
	var x, y float64
	_, err := fmt.Sscanf(b.eval("centreOf", name), "%f,%f", &x, &y)
	b.must(err)
	b.do(chromedp.MouseClickXY(x, y))
}

// fill replaces a box's text in one go, as pasting does.
func (b *tab) fill(name, text string) {
	b.t.Helper()
	b.eval("selectAll", name)
	_, err := chromedp.Call(b.ctx, input.InsertText, input.InsertTextParams{Text: text})
	b.must(err)
}

func (b *tab) choose(name, option string) {
	b.t.Helper()
	b.eval("choose", name, option)
}

func (b *tab) value(name string) string {
	b.t.Helper()
	return b.eval("valueOf_", name)
}

func (b *tab) press(keys string, modifiers ...chromedp.Modifier) {
	b.t.Helper()
	b.do(chromedp.KeyEvent(keys, chromedp.KeyModifiers(modifiers...)))
}

// pasteCells gives the focused control a block of cells from the clipboard.
func (b *tab) pasteCells(text string) {
	b.t.Helper()
	b.eval(`(text) => {
		const clipboardData = new DataTransfer();
		clipboardData.setData("text/plain", text);
		const event = new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true });
		document.activeElement.dispatchEvent(event);
	}`, text)
}

func (b *tab) reload() {
	b.t.Helper()
	b.visit(b.eval("() => location.href"))
}

// see waits until an element's text matches a regular expression, and returns the text.
func (b *tab) see(selector, pattern string) string {
	b.t.Helper()
	return b.eval("see", selector, pattern)
}

// result waits for the run to end with a result that matches.
func (b *tab) result(pattern string) string {
	b.t.Helper()
	return b.see(finalResult, pattern)
}

func (b *tab) assignment() string {
	b.t.Helper()
	return b.see(`table[aria-label=Assignment]`, ".")
}

func (b *tab) link() string {
	b.t.Helper()
	b.click("Share")
	return b.value("Link")
}

func (b *tab) example(name string) {
	b.t.Helper()
	b.choose("Examples", name)
}

func (b *tab) upload(paths ...string) {
	b.t.Helper()
	for at, path := range paths {
		paths[at], _ = filepath.Abs(path)
	}
	b.do(chromedp.SetUploadFiles("input[type=file]", paths))
}

func (b *tab) downloaded(name string) []byte {
	b.t.Helper()
	for range 600 {
		if data, err := os.ReadFile(filepath.Join(b.downloads, name)); err == nil && len(data) > 0 {
			return data
		}
		time.Sleep(100 * time.Millisecond)
	}
	b.t.Fatalf("%s was not downloaded", name)
	return nil
}

func (b *tab) generate(kind, agents, jobs string) {
	b.t.Helper()
	b.click("Generate")
	b.choose("Kind", kind)
	b.fill("Agents", agents)
	b.fill("Jobs", jobs)
	b.click("Make it")
	b.click("Generate")
}
