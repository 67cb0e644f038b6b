// Command prerender opens the page without a browser, lets the first example be solved, and prints what it then shows
// as JSON. The build puts that into index.html, so that there is something to read while the WebAssembly arrives.
package main

import (
	"encoding/json"
	"fmt"
	"os"

	"gaplab/site/app"
)

// example is the first screen.
type example struct {
	HTML string `json:"html"`
	// CSS stands in for the style attributes, which the content security policy does not allow.
	CSS string `json:"css"`
	// Charts holds each chart's options, in the order of the page, by the root element's classes.
	Charts map[string][]string `json:"charts"`
}

// looks are the queries of a URL that change a chart. The first gives the HTML.
var looks = []string{"theme=light", "theme=dark", "theme=light&present", "theme=dark&present"}

func main() {
	if err := json.NewEncoder(os.Stdout).Encode(render()); err != nil {
		fmt.Fprintln(os.Stderr, "prerender:", err)
		os.Exit(1)
	}
}

func render() example {
	shown := example{Charts: map[string][]string{}}
	for at, query := range looks {
		p := &native{}
		page := app.New(p, query, "")
		p.settle()
		var w writer
		w.node(page.View(), "")
		shown.Charts[page.PageClass()] = w.charts
		if at == 0 {
			shown.HTML, shown.CSS = w.html.String(), w.css()
		}
	}
	return shown
}
