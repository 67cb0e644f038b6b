// Package display holds how the page is presented: its theme, its size of type, and the parts that an embedding hides.
package display

import (
	"cmp"
	"net/url"
	"slices"
	"strings"

	"gaplab/site/chart"
	"gaplab/site/platform"
	"gaplab/site/ui"
)

// themeKey is shared by every copy of the site on an origin, since a theme is nobody's work.
const themeKey = "gaplab.theme"

// Part is something that the flag "hide" can name.
type Part string

// The parts.
const (
	Instance   Part = "instance"
	Algorithm  Part = "algorithm"
	Chart      Part = "chart"
	Loads      Part = "loads"
	Assignment Part = "assignment"
	Model      Part = "model"
	Attempt    Part = "attempt"
	Curve      Part = "curve"
)

// Parts lists what can be hidden.
func Parts() []Part {
	return []Part{Instance, Algorithm, Chart, Loads, Assignment, Model, Attempt, Curve}
}

// Label names a part for people.
func (p Part) Label() string {
	return map[Part]string{
		Instance: "The instance", Algorithm: "The algorithm", Chart: "The chart", Loads: "The bars",
		Assignment: "Who does what", Model: "The method and the model", Attempt: "Try it yourself",
		Curve: "Cost against fairness",
	}[p]
}

// Display is the state of the presentation.
type Display struct {
	screen   platform.Screen
	storage  platform.Storage
	theme    string
	large    bool
	embedded bool
	hidden   []string
}

// New reads the flags in a URL's query.
func New(screen platform.Screen, storage platform.Storage, query string) *Display {
	// The flags that can be read still count.
	flags, _ := url.ParseQuery(strings.TrimPrefix(query, "?"))
	return &Display{
		screen:   screen,
		storage:  storage,
		theme:    cmp.Or(flags.Get("theme"), storage.Get(themeKey)),
		large:    flags.Has("present"),
		embedded: flags.Has("embed"),
		hidden:   strings.Split(flags.Get("hide"), ","),
	}
}

// Embedded reports whether the page is part of another.
func (d *Display) Embedded() bool { return d.embedded }

// Shows reports whether a part is not hidden.
func (d *Display) Shows(part Part) bool { return !slices.Contains(d.hidden, string(part)) }

// Look returns the theme and the size of type.
func (d *Display) Look() chart.Look {
	dark := d.theme == "dark" || d.theme != "light" && d.screen.PrefersDark()
	return chart.Look{Dark: dark, Large: d.large}
}

// PageClass returns the classes of the root element.
func (d *Display) PageClass() string {
	class := "light"
	if d.Look().Dark {
		class = "dark"
	}
	if d.large {
		class += " large"
	}
	if d.embedded {
		class += " embedded"
	}
	return class
}

// Toggles returns the header's buttons.
func (d *Display) Toggles() []*ui.Node {
	return []*ui.Node{
		ui.Toggle("Large type", d.large, func() { d.large = !d.large }),
		ui.Toggle("Dark", d.Look().Dark, d.toggleTheme),
	}
}

func (d *Display) toggleTheme() {
	if d.Look().Dark {
		d.theme = "light"
	} else {
		d.theme = "dark"
	}
	// A theme that cannot be kept is no loss worth a warning.
	_ = d.storage.Set(themeKey, d.theme)
}
