// Package overview shows the instance as a table of agents by jobs, with the plan's cells lit. A click pins a pair.
package overview

import (
	"fmt"

	"gaplab/core/gap"
	"gaplab/site/attempt"
	"gaplab/site/platform"
	"gaplab/site/run"
	. "gaplab/site/ui"
	"gaplab/site/workspace"
)

// Every cell is built anew with each view, so only the table's corner is drawn. A large instance gets a smaller one,
// since the page is redrawn all through its long runs.
const (
	mostAgents, mostCells           = 12, 360
	mostLargeAgents, mostLargeCells = 6, 96
)

// pair is a cell: an agent's row and a job's column.
type pair struct{ agent, job int }

func (p pair) id() string { return fmt.Sprint("pair-", p.agent, "-", p.job) }

// Matrix holds the one cell that the Tab key stops at.
type Matrix struct {
	runner *run.Runner
	// attempt is asked because lit cells would give its answer away.
	attempt *attempt.Board
	screen  platform.Screen
	cursor  pair
}

// New returns a table with the cursor in its first cell.
func New(runner *run.Runner, board *attempt.Board, screen platform.Screen) *Matrix {
	return &Matrix{runner: runner, attempt: board, screen: screen}
}

// extent returns how many agents and jobs of a revision's instance are drawn.
func extent(revision *workspace.Revision) (agents, jobs int) {
	in, rows, cells := revision.Instance(), mostAgents, mostCells
	if !revision.IsSmall() {
		rows, cells = mostLargeAgents, mostLargeCells
	}
	agents = min(len(in.Agents), rows)
	return agents, min(len(in.Jobs), cells/agents)
}

// togglePin pins a job to an agent or frees it, and solves again.
func (m *Matrix) togglePin(in *gap.Instance, p pair) {
	m.cursor = p
	if in.Allows(p.agent, p.job) || in.Pin(p.job) == p.agent {
		m.runner.TogglePin(p.agent, p.job)
	}
}

// onKey moves the focus from a cell by the arrow keys, within so many agents and jobs.
func (m *Matrix) onKey(e *Event, from pair, agents, jobs int) {
	to := from
	switch e.Key {
	case "ArrowUp":
		to.agent--
	case "ArrowDown":
		to.agent++
	case "ArrowLeft":
		to.job--
	case "ArrowRight":
		to.job++
	case "Home":
		to.job = 0
	case "End":
		to.job = jobs
	default:
		return
	}
	e.Handled = true
	m.cursor = to.within(agents, jobs)
	m.screen.Focus(m.cursor.id())
}

func (p pair) within(agents, jobs int) pair {
	return pair{agent: max(0, min(p.agent, agents-1)), job: max(0, min(p.job, jobs-1))}
}
