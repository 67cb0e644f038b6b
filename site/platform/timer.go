package platform

import "time"

// Timer holds at most one call that is due later.
type Timer struct {
	clock  Clock
	cancel func()
}

// NewTimer returns a timer that is not running.
func NewTimer(clock Clock) *Timer { return &Timer{clock: clock} }

// Start calls do after the delay, in place of whatever was due.
func (t *Timer) Start(delay time.Duration, do func()) {
	t.Stop()
	t.cancel = t.clock.After(delay, func() {
		t.cancel = nil
		do()
	})
}

// Stop calls off what is due.
func (t *Timer) Stop() {
	if t.cancel != nil {
		t.cancel()
		t.cancel = nil
	}
}

// Running reports whether a call is due.
func (t *Timer) Running() bool { return t.cancel != nil }
