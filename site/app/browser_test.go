package app_test

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"gaplab/core/format"
	"gaplab/core/solve"
	"gaplab/site/app"
	"gaplab/site/platform"
	"gaplab/site/request"
)

const (
	home    = "https://example.org/courses/gap/"
	sibling = "https://example.org/courses/other/"
)

// browser is a profile: the storage that its tabs share, and a clock.
type browser struct {
	t       *testing.T
	storage *limitedStorage
	now     time.Time
}

func newBrowser(t *testing.T) *browser {
	return &browser{t: t, storage: &limitedStorage{Memory: platform.Memory{}}, now: time.Unix(1_800_000_000, 0)}
}

// copied returns a browser that can be used without changing this one.
func (b *browser) copied() *browser {
	return &browser{t: b.t, storage: &limitedStorage{Memory: maps.Clone(b.storage.Memory)}, now: b.now}
}

// limitedStorage refuses to hold more than quota bytes, unless that is 0.
type limitedStorage struct {
	platform.Memory
	quota int
}

func (s *limitedStorage) used() (bytes int) {
	for key, value := range s.Memory {
		bytes += len(key) + len(value)
	}
	return bytes
}

func (s *limitedStorage) Set(key, value string) error {
	old, had := s.Memory[key]
	growth := len(value) - len(old)
	if !had {
		growth += len(key)
	}
	if s.quota > 0 && growth > 0 && s.used()+growth > s.quota {
		return platform.ErrStorageFull
	}
	return s.Memory.Set(key, value)
}

// tab is a platform that keeps what is to happen later in a queue.
type tab struct {
	*browser
	app      *app.App
	address  string
	query    string
	fragment string
	session  platform.Memory
	queue    []event
	runner   request.Runner
	// elapsed is the time of the last event, and solveTime how long every solve takes.
	// busyFor, if set, is the time that a solver reports to have worked before it answers.
	elapsed, solveTime, busyFor time.Duration
	// iterations, if set, cuts every run short. tamper, if set, changes every result on its way to the page.
	iterations int64
	tamper     func(*solve.Result)
	// asked is what the latest solve was asked for.
	asked request.Options
	// downloaded is the latest file that the page handed out.
	downloaded string
}

type event struct {
	due time.Duration
	do  func()
}

// start opens a new tab on a URL.
func (b *browser) start(url string) *tab {
	p := &tab{browser: b, session: platform.Memory{}}
	url, p.fragment, _ = strings.Cut(url, "#")
	p.address, p.query, _ = strings.Cut(url, "?")
	p.app = app.New(p, p.query, p.fragment)
	return p
}

// open also lets the tab settle.
func (b *browser) open(url string) *tab {
	p := b.start(url)
	p.settle()
	return p
}

func (p *tab) reload() {
	p.app.Leave()
	p.queue = nil
	p.app = app.New(p, p.query, p.fragment)
	p.settle()
}

func (p *tab) navigate(fragment string) {
	p.fragment = fragment
	p.app.Navigate(fragment)
}

// wait lets so many things happen.
func (p *tab) wait(steps int) {
	for ; steps > 0 && len(p.queue) > 0; steps-- {
		next := p.queue[0]
		p.queue = p.queue[1:]
		p.elapsed = next.due
		next.do()
	}
}

func (p *tab) settle() { p.wait(100) }

func (p *tab) Solve(
	text string, options request.Options, progress func(*solve.Result), done func(*solve.Result, error),
) func() {
	p.asked = options
	ctx, cancel := context.WithCancel(p.t.Context())
	p.After(p.solveTime, func() {
		in, err := p.runner.Read(text, options)
		if err != nil {
			done(nil, err)
			return
		}
		if p.busyFor > 0 {
			progress(&solve.Result{Status: solve.Unknown, Seconds: p.busyFor.Seconds()})
		}
		if ctx.Err() != nil && p.solveTime > 0 {
			// The worker has not started yet, or does not answer the stop.
			done(&solve.Result{Status: solve.Unknown, Stop: solve.Cancelled, Reason: "it was stopped"}, nil)
			return
		}
		options.Workers = 1
		if p.iterations > 0 {
			options.Iterations = p.iterations
		}
		result, err := options.Run(ctx, in, nil, nil)
		if err == nil && p.tamper != nil {
			p.tamper(result)
		}
		done(result, err)
	})
	return cancel
}

func (p *tab) After(delay time.Duration, do func()) func() {
	cancelled := false
	p.queue = append(p.queue, event{due: p.elapsed + delay, do: func() {
		if !cancelled {
			do()
		}
	}})
	slices.SortStableFunc(p.queue, func(a, b event) int { return cmp.Compare(a.due, b.due) })
	return func() { cancelled = true }
}

func (p *tab) ReadWorkbook(_ []byte, done func([]format.Part, error)) {
	done(nil, errors.ErrUnsupported)
}

func (p *tab) WriteWorkbook(_ platform.Sheet, done func([]byte, error)) {
	done(nil, errors.ErrUnsupported)
}

func (p *tab) Now() time.Time                   { return p.now }
func (p *tab) SharedStorage() platform.Storage  { return p.storage }
func (p *tab) TabStorage() platform.Storage     { return p.session }
func (p *tab) Address() string                  { return p.address }
func (p *tab) SetFragment(fragment string)      { p.fragment = strings.TrimPrefix(fragment, "#") }
func (p *tab) Download(_ string, data []byte)   { p.downloaded = string(data) }
func (p *tab) Copy(_ string, done func(error))  { done(nil) }
func (p *tab) SaveChart(string, string, string) {}
func (p *tab) Focus(string)                     {}
func (p *tab) Reveal(string)                    {}
func (p *tab) ScrollTo(string, int, int)        {}
func (p *tab) Print()                           {}
func (p *tab) Width(string) int                 { return 1200 }
func (p *tab) Cores() int                       { return 2 }
func (p *tab) PrefersDark() bool                { return false }
