package figure

import (
	"strings"

	. "gaplab/site/ui"
)

// Menu returns the button that opens a chart's tools, data and downloads, for the chart's heading.
func (f *Figures) Menu(c Figure) *Node {
	buttonID, isOpen := c.ID+"-menu", f.openMenu == c.ID
	shut := func() {
		f.openMenu = ""
		f.browser.Focus(buttonID)
	}
	toggle := func() {
		// Safari gives no focus to a button that is clicked, and Esc must reach the menu.
		shut()
		if !isOpen {
			f.openMenu = c.ID
		}
	}
	button := Button("⋯", toggle, A("id", buttonID), Label(c.Title+" tools"), A("title", "Chart tools"),
		State("aria-expanded", isOpen))
	menu := El("div.chart-menu", button)
	if !isOpen {
		return menu
	}
	onEscape := func(e *Event) {
		if e.Key == "Escape" {
			shut()
			e.Handled = true
		}
	}
	showsData := f.showsData[c.ID]
	data := Toggle("Data", showsData, func() { f.showsData[c.ID] = !showsData }).With(Label(c.Title + " data"))
	button.With(f.closeOnTab(true))
	onClick := On("click", func(*Event) { shut() })
	return menu.With(On("keydown", onEscape),
		El("div.chart-menu-outside", onClick),
		El("div.chart-menu-items", onClick,
			If(len(c.Tools) > 0, El("div.row.own", c.Tools)),
			El("div.row", El("span.hint.grow", "Show"), data),
			El("div.row", El("span.hint.grow", "Save as"),
				f.saveButton(c, "png"), f.saveButton(c, "svg").With(f.closeOnTab(false)))))
}

// closeOnTab closes the menu as Tab takes the focus out of it, backwards or forwards.
func (f *Figures) closeOnTab(backwards bool) Handler {
	return On("keydown", func(e *Event) {
		if e.Key == "Tab" && e.Shift == backwards {
			f.openMenu = ""
		}
	})
}

func (f *Figures) saveButton(c Figure, kind string) *Node {
	name := strings.ToUpper(kind)
	save := func() { f.browser.SaveChart(c.ID, "gaplab-"+c.ID, kind) }
	return Button(name, save, Label(c.Title+" as "+name))
}
