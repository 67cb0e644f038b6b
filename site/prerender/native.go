package main

import (
	"cmp"
	"context"
	"slices"
	"time"

	"gaplab/core/solve"
	"gaplab/site/platform"
	"gaplab/site/request"
)

// native is the platform of a first visit by somebody who does nothing. Its clock is its own, and it reports no
// measured time, so that every build draws the same page.
type native struct {
	// Platform is nil, and stands for what only a user's action can call.
	platform.Platform
	runner  request.Runner
	elapsed time.Duration
	queue   []*event
}

type event struct {
	due time.Duration
	do  func()
}

// settle lets all happen that is due.
func (p *native) settle() {
	for len(p.queue) > 0 {
		next := p.queue[0]
		p.queue = p.queue[1:]
		p.elapsed = next.due
		next.do()
	}
}

func (p *native) After(delay time.Duration, do func()) (cancel func()) {
	due := &event{due: p.elapsed + delay, do: do}
	p.queue = append(p.queue, due)
	slices.SortStableFunc(p.queue, func(a, b *event) int { return cmp.Compare(a.due, b.due) })
	return func() { due.do = func() {} }
}

func (p *native) Solve(
	text string, options request.Options, _ func(*solve.Result), done func(*solve.Result, error),
) (stop func()) {
	p.After(0, func() { done(p.run(text, options)) })
	return func() {}
}

func (p *native) run(text string, options request.Options) (*solve.Result, error) {
	in, err := p.runner.Read(text, options)
	if err != nil {
		return nil, err
	}
	options.Workers = 1
	result, err := options.Run(context.Background(), in, nil, nil)
	if err != nil {
		return nil, err
	}
	result.Seconds, result.SecondsToBest = 0, 0
	for at := range result.Trace {
		result.Trace[at].Seconds = 0
	}
	return result, nil
}

func (p *native) Now() time.Time                  { return time.Unix(0, 0).Add(p.elapsed) }
func (p *native) SharedStorage() platform.Storage { return platform.Memory{} }
func (p *native) TabStorage() platform.Storage    { return platform.Memory{} }
func (p *native) Address() string                 { return "/" }
func (p *native) Cores() int                      { return 1 }
func (p *native) Width(string) int                { return 0 }
func (p *native) PrefersDark() bool               { return false }
func (p *native) Reveal(string)                   {}
func (p *native) ScrollTo(string, int, int)       {}
