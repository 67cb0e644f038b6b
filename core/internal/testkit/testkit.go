// Package testkit holds what the tests of several packages share:
// tiny random instances, enumeration, and the public benchmarks.
package testkit

import (
	"gaplab/core/gap"
	"gaplab/core/internal/reduce"
	"gaplab/core/internal/search"
)

// idleHost never interrupts a run, and takes nothing from it.
type idleHost struct{}

func (idleHost) Interrupted() bool { return false }
func (idleHost) Exchange()         {}
func (idleHost) Sample()           {}

// NewRun returns a run that nothing interrupts.
func NewRun(in *gap.Instance, seed uint64) *search.Run {
	return search.NewRun(reduce.Model(in), seed, 0, idleHost{})
}
