// Package loads draws each agent as a bar that its jobs fill.
package loads

import (
	"cmp"
	"slices"
	"strconv"
	"unicode/utf8"

	"gaplab/core/gap"
	. "gaplab/site/ui"
)

const (
	// Up to chipJobs jobs are drawn one by one, up to drawnAgents agents at all, and up to furtherBars bars
	// after the first board.
	chipJobs    = 200
	drawnAgents = 100
	furtherBars = 800
	// A capacity of more than farCapacity times the largest use runs off the end of its bar.
	farCapacity = 50
	// remPerLetter sizes the column of names.
	remPerLetter = 0.6
)

// Board is a bar per agent: for a limit, for the loads, or for the numbers of jobs.
type Board struct {
	Title string
	Used  []gap.Amount
	size  func(i, j int) gap.Amount
	// capacity is nil if the board has no limit.
	capacity func(i int) gap.Amount
	// marksPeak marks the agents with the largest use as the bottleneck.
	marksPeak bool
}

// Boards returns at least one board.
func Boards(in *gap.Instance, evaluation *gap.Evaluation) []Board {
	var boards []Board
	if in.Objective == gap.MinMaxLoad {
		boards = append(boards, Board{Title: "Load", Used: evaluation.Load, size: in.PairCost, marksPeak: true})
	}
	limits := in.Limits()
	if len(boards)+len(limits) == 0 {
		limits = []gap.Limit{{Name: "Jobs", Demand: func(int, int) gap.Amount { return gap.One }}}
	}
	for _, limit := range limits {
		board := Board{Title: limit.Name, size: limit.Demand, capacity: limit.Capacity}
		for i, jobs := range evaluation.Jobs {
			board.Used = append(board.Used, limit.Use(i, jobs))
		}
		boards = append(boards, board)
	}
	return boards
}

func (b Board) capacityOf(i int) gap.Amount {
	if b.capacity == nil {
		return gap.Unlimited
	}
	return b.capacity(i)
}

// Overloaded reports whether agent i uses more than it has.
func (b Board) Overloaded(i int) bool { return b.Used[i] > b.capacityOf(i) }

// Figure returns agent i's use, over its capacity if it has one.
func (b Board) Figure(i int) string {
	if b.capacityOf(i) == gap.Unlimited {
		return b.Used[i].Grouped()
	}
	return b.Used[i].Grouped() + " / " + b.capacityOf(i).Grouped()
}

// View draws all boards. The jobs in moved are lit.
func View(in *gap.Instance, assignment gap.Assignment, evaluation *gap.Evaluation, moved []int) *Node {
	boards := Boards(in, evaluation)
	var chips []*Node
	if len(in.Jobs) <= chipJobs && len(in.Agents) <= drawnAgents {
		chips = boards[0].chips(in, assignment, moved)
	}
	drawn := min(len(boards), 1+furtherBars/min(len(in.Agents), drawnAgents))
	further := Each(boards[1:drawn], func(_ int, b Board) *Node { return b.view(in, nil) })
	view := El("div.part", Subheading("How full the agents are"), boards[0].view(in, chips), El("div.boards", further))
	if drawn < len(boards) || len(in.Agents) > drawnAgents {
		view.With(Hint("Not all bars are drawn. The table by agent has every figure."))
	}
	return view
}

// scale is the amount that a full bar stands for.
func (b Board) scale() float64 {
	most := max(slices.Max(b.Used), 1).Float()
	scale := most
	for i := range b.Used {
		capacity := b.capacityOf(i)
		if capacity != gap.Unlimited && capacity.Float() <= farCapacity*max(most, 1) {
			scale = max(scale, capacity.Float())
		}
	}
	return scale
}

// Percent returns how much of a bar an amount fills.
func Percent(amount gap.Amount, scale float64) float64 {
	return max(0, min(100, 100*amount.Float()/scale))
}

func (b Board) view(in *gap.Instance, chips []*Node) *Node {
	scale, peak := b.scale(), slices.Max(b.Used)
	var bars []*Node
	longestName := 0
	for i, used := range b.Used[:min(len(b.Used), drawnAgents)] {
		limited := b.capacityOf(i) != gap.Unlimited
		isBottleneck := b.marksPeak && used == peak
		figure := b.Figure(i)
		if isBottleneck {
			figure = "▲ " + figure
		}
		track := El("span.track",
			El("span.room", Class("capped", limited), Style("width:%.2f%%", Percent(b.capacityOf(i), scale))),
			If(chips == nil, El("span.fill", Style("width:%.2f%%", Percent(used, scale)))))
		amount := El("span.amount", figure,
			If(b.Overloaded(i), El("span.unseen", " overloaded")),
			If(isBottleneck, El("span.unseen", " bottleneck")))
		bars = append(bars, El("div.bar", A("role", "listitem"),
			Class("over", b.Overloaded(i)), Class("bottleneck", isBottleneck),
			El("span.who", in.AgentName(i)), track, amount))
		longestName = max(longestName, utf8.RuneCountInString(in.AgentName(i)))
	}
	title := b.Title
	if b.marksPeak {
		title += " (▲ marks the bottleneck)"
	}
	return El("div.board", Class("thin", chips == nil), Style("--name:%.1frem", remPerLetter*float64(longestName+1)),
		El("h4", title),
		El("div.bars", El("div", A("role", "list"), bars), El("div.chips", A("aria-hidden", "true"), chips)))
}

// chips places every job on its agent's bar. They keep their order in the document, so a job glides when it moves.
func (b Board) chips(in *gap.Instance, assignment gap.Assignment, moved []int) []*Node {
	scale := b.scale()
	filled := make([]gap.Amount, len(in.Agents))
	return Each(assignment, func(j, i int) *Node {
		if i == gap.None {
			return El("span.chip.unplaced")
		}
		size := max(0, b.size(i, j))
		left := Percent(filled[i], scale)
		filled[i] = gap.AddCapped(filled[i], size)
		return El("span.chip", Class("moved", slices.Contains(moved, j)), Class("over", filled[i] > b.capacityOf(i)),
			A("title", in.JobName(j)+": "+size.Grouped()),
			Style("left:%.2f%%;width:%.2f%%;--row:%d", left, Percent(filled[i], scale)-left, i),
			cmp.Or(in.Jobs[j], strconv.Itoa(j+1)))
	})
}
