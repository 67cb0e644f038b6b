// Package chart builds the options of the page's charts for ECharts. They are plain maps, since a library of their
// types would add too much to the download.
package chart

import (
	"encoding/json"
)

// Look is what a chart needs to know of the page.
type Look struct{ Dark, Large bool }

// Colours is the number of colours that series take in turn.
const Colours = 8

// theme holds the colours of a light or a dark page.
type theme struct {
	series     [Colours]string
	text, grid string
}

var (
	lightTheme = theme{
		series: [Colours]string{"#0b69b7", "#cf5500", "#00875f", "#b5558e", "#a87900", "#6a55c8", "#1b93a8", "#5b6472"},
		text:   "#565f6d",
		grid:   "#e6e9ee",
	}
	darkTheme = theme{
		series: [Colours]string{"#6cb6ff", "#ff9459", "#3fcfa0", "#e59bc8", "#f0c24b", "#b3a4ff", "#7fdbe8", "#b9c0ca"},
		text:   "#a6afbc",
		grid:   "#2c333e",
	}
)

// The font sizes, in pixels.
const (
	normalFont = 12
	largeFont  = 17
)

func (l Look) theme() *theme {
	if l.Dark {
		return &darkTheme
	}
	return &lightTheme
}

// Colour returns a series' colour, from the palette of Okabe and Ito, adjusted for contrast.
// The style sheet has the same.
func (l Look) Colour(series int) string { return l.theme().series[series%Colours] }

func (l Look) fontSize() int {
	if l.Large {
		return largeFont
	}
	return normalFont
}

// object is a part of the options. ECharts takes a nil for an option that is not set.
type object = map[string]any

func encode(options object) string {
	text, err := json.Marshal(options)
	if err != nil {
		return "{}"
	}
	return string(text)
}
