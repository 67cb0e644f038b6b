// Package platform describes the world outside the page, so that the page is plain Go and runs without a browser.
//
// A platform calls back later and one call at a time, and draws the page after each.
package platform

import (
	"errors"
	"time"

	"gaplab/core/format"
	"gaplab/core/solve"
	"gaplab/core/tradeoff"
	"gaplab/site/request"
)

// Platform is all that the shell needs. It hands each part of the page only the interfaces that the part uses.
type Platform interface {
	Workers
	Clock
	Files
	Screen
	Location
	// SharedStorage lasts, and every tab of the origin sees it. TabStorage is one tab's own, and survives a reload.
	SharedStorage() Storage
	TabStorage() Storage
}

// Workers runs solvers. Only package worker asks them, so that every answer is checked.
type Workers interface {
	// Solve runs a request on the text of an instance. After stop, done still gets the best so far.
	Solve(
		text string, options request.Options, progress func(*solve.Result), done func(*solve.Result, error),
	) (stop func())
	// Tradeoff is Solve for the curve of cost against fairness.
	Tradeoff(
		text string, options request.Options, progress func(*tradeoff.Curve), done func(*tradeoff.Curve, error),
	) (stop func())
	Cores() int
}

// Clock tells the time and sets timers.
type Clock interface {
	Now() time.Time
	After(delay time.Duration, do func()) (cancel func())
}

// Files hands data to the user, and converts workbooks.
type Files interface {
	Download(name string, data []byte)
	Copy(text string, done func(error))
	ReadWorkbook(data []byte, done func([]format.Part, error))
	WriteWorkbook(sheet Sheet, done func([]byte, error))
	SaveChart(id, name, kind string)
}

// Sheet is a worksheet to write. Its first NameColumns columns are text.
type Sheet struct {
	Name        string
	Rows        [][]string
	NameColumns int
}

// Screen reaches elements by their ids. Focus, Reveal and ScrollTo act once the element is drawn.
type Screen interface {
	Focus(id string)
	Reveal(id string)
	ScrollTo(id string, left, top int)
	Width(id string) int
	PrefersDark() bool
	// Print opens the browser's dialogue for printing, once the page is drawn.
	Print()
}

// Location is the page's URL.
type Location interface {
	// Address has no query and no fragment.
	Address() string
	SetFragment(fragment string)
}

// Why storage refuses to keep something.
var (
	ErrStorageFull = errors.New("browser storage is full")
	ErrStorageOff  = errors.New("browser storage is off")
)

// Storage keeps text by key.
type Storage interface {
	// Get returns "" if there is nothing under the key.
	Get(key string) string
	// Set leaves the key as it was if it fails.
	Set(key, value string) error
	Remove(key string)
	Keys() []string
}
