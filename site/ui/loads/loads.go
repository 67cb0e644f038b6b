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
	// Up to glidingJobs jobs glide to their places. Setting more in motion makes the page pause.
	glidingJobs = 40
	// A capacity of more than farCapacity times the largest use runs off the end of its bar.
	farCapacity = 50
)

// Board is a bar per agent: for a limit, for the loads, or for the numbers of jobs.
type Board struct {
	Title string
	Used  []gap.Amount
	size  func(i, j int) gap.Amount
	// capacity is nil if the board has no limit.
	capacity func(i int) gap.Amount
	// minimum is nil if the board has none.
	minimum func(i int) gap.Amount
	closed  func(i int) bool
	// marksPeak marks the agents with the largest use as the bottleneck.
	marksPeak bool
}

// Boards returns at least one board.
func Boards(in *gap.Instance, evaluation *gap.Evaluation) []Board {
	var boards []Board
	closed := func(i int) bool { return evaluation.IsClosed(in, i) }
	// With no costs, a load is the use of the only resource, so that resource's board shows both.
	loadIsUse := in.Objective == gap.MinMaxLoad && in.Cost == nil && len(in.Resources) == 1
	if in.Objective == gap.MinMaxLoad && !loadIsUse {
		board := Board{Title: "Load", Used: evaluation.Load, size: in.PairCost, closed: closed, marksPeak: true}
		boards = append(boards, board)
	}
	limits := in.Limits()
	if len(boards)+len(limits) == 0 {
		limits = []gap.Limit{in.JobCount()}
	}
	for _, limit := range limits {
		board := Board{
			Title: limit.Name, size: limit.Demand, capacity: limit.Capacity, minimum: limit.Minimum, closed: closed,
		}
		for i, jobs := range evaluation.Jobs {
			board.Used = append(board.Used, limit.Use(i, jobs))
		}
		board.marksPeak = loadIsUse && boards == nil
		boards = append(boards, board)
	}
	return boards
}

func (b Board) capacityOf(i int) gap.Amount {
	if b.capacity == nil {
		return gap.Unlimited
	}
	return gap.ShownCapacity(b.capacity(i), b.Used[i])
}

// Overloaded reports whether agent i uses more than it has.
func (b Board) Overloaded(i int) bool { return b.Used[i] > b.capacityOf(i) }

func (b Board) minimumOf(i int) gap.Amount {
	if b.minimum == nil {
		return 0
	}
	return b.minimum(i)
}

// Short reports whether agent i is open and uses less than its minimum.
func (b Board) Short(i int) bool { return b.minimumOf(i) > max(0, b.Used[i]) && !b.closed(i) }

// Figure returns agent i's use, over what it may use if that is limited.
func (b Board) Figure(i int) string {
	if bounds := Bounds(b.minimumOf(i), b.capacityOf(i)); bounds != "" {
		return b.Used[i].Grouped() + " / " + bounds
	}
	return b.Used[i].Grouped()
}

// Bounds writes a minimum and a capacity as "8", "2–8" or "2+". With neither it is empty.
func Bounds(minimum, capacity gap.Amount) string {
	switch {
	case minimum == 0 && capacity == gap.Unlimited:
		return ""
	case minimum == 0 || minimum == capacity:
		return capacity.Grouped()
	case capacity == gap.Unlimited:
		return minimum.Grouped() + "+"
	}
	return minimum.Grouped() + "–" + capacity.Grouped()
}

// View draws all boards for an assignment by place. The places in moved are lit.
func View(in *gap.Instance, assignment gap.Assignment, evaluation *gap.Evaluation, moved []int) *Node {
	boards := Boards(in, evaluation)
	var chips []*Node
	if len(assignment) <= chipJobs && len(in.Agents) <= drawnAgents {
		chips = boards[0].chips(in, assignment, moved)
	}
	drawn := min(len(boards), 1+furtherBars/min(len(in.Agents), drawnAgents))
	further := Each(boards[1:drawn], func(_ int, b Board) *Node { return b.view(in, nil) })
	view := El("div.loads", boards[0].view(in, chips), El("div.boards", further))
	if drawn < len(boards) || len(in.Agents) > drawnAgents {
		view.With(Hint("There are too many bars to draw them all. The result's table by agent has every figure."))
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
		scale = max(scale, b.minimumOf(i).Float())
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
	longestName, longestFigure, hasMinimums := 0, 0, false
	for i, used := range b.Used[:min(len(b.Used), drawnAgents)] {
		isBottleneck := b.marksPeak && used == peak
		figure := b.Figure(i)
		switch {
		case b.closed(i):
			figure = "closed"
		case isBottleneck:
			figure = "▲ " + figure
		}
		amount := El("span.amount", A("title", figure), figure,
			If(b.Overloaded(i), El("span.unseen", " overloaded")),
			If(b.Short(i), El("span.unseen", " below its minimum")),
			If(isBottleneck, El("span.unseen", " bottleneck")))
		bars = append(bars, El("div.bar", A("role", "listitem"),
			Class("over", b.Overloaded(i)), Class("short", b.Short(i)),
			Class("closed", b.closed(i)), Class("bottleneck", isBottleneck),
			El("span.who", in.AgentName(i)).With(spelledOut(in.AgentName(i))...),
			b.track(i, scale, chips == nil), amount))
		longestName = max(longestName, utf8.RuneCountInString(in.AgentName(i)))
		longestFigure = max(longestFigure, utf8.RuneCountInString(figure))
		hasMinimums = hasMinimums || b.minimumOf(i) > 0
	}
	title := El("h4", A("title", b.Title), b.Title)
	if b.marksPeak {
		title.With(" (▲ marks the largest load)")
	}
	if hasMinimums {
		title.With(" (", El("span.least"), " marks the minimum)")
	}
	widths := Style("--name-letters:%d;--letters:%d", longestName+1, longestFigure+1)
	return El("div.board", Class("thin", chips == nil), Class("gliding", len(chips) <= glidingJobs),
		widths, title,
		El("div.bars", El("div", A("role", "list"), bars), El("div.chips", A("aria-hidden", "true"), chips)))
}

// track draws agent i's room and its minimum, and if filled, its use as one piece.
func (b Board) track(i int, scale float64, filled bool) *Node {
	capacity, minimum := b.capacityOf(i), b.minimumOf(i)
	return El("span.track",
		El("span.room", Class("capped", capacity != gap.Unlimited), Style("width:%.2f%%", Percent(capacity, scale))),
		If(filled, El("span.fill", Style("width:%.2f%%", Percent(b.Used[i], scale)))),
		If(minimum > 0, El("span.least", Style("left:%.2f%%", Percent(minimum, scale)))))
}

// chips puts every place on its agent's bar. They keep their order in the document, so a job glides when it moves.
func (b Board) chips(in *gap.Instance, assignment gap.Assignment, moved []int) []*Node {
	scale, jobs := b.scale(), JobsByPlace(in)
	filled := make([]gap.Amount, len(in.Agents))
	return Each(assignment, func(place, i int) *Node {
		if i == gap.None {
			return El("span.chip.unplaced")
		}
		j := jobs[place]
		size := max(0, b.size(i, j))
		left := Percent(filled[i], scale)
		filled[i] = gap.AddCapped(filled[i], size)
		return El("span.chip", Class("moved", slices.Contains(moved, place)),
			Class("over", filled[i] > b.capacityOf(i)),
			Style("--left:%.2f%%;width:%.2f%%;--row:%d", left, Percent(filled[i], scale)-left, i),
			cmp.Or(in.Jobs[j], strconv.Itoa(j+1))).With(spelledOut(in.JobName(j) + ": " + size.Grouped())...)
	})
}

// spelledOut has a label that may be cut short show its whole text when it is pointed at or tapped.
func spelledOut(text string) []any { return []any{A("data-whole", text), A("tabindex", "-1")} }

// JobsByPlace returns the job of each entry of an assignment by place.
func JobsByPlace(in *gap.Instance) []int {
	var jobs []int
	for j := range in.Jobs {
		for range in.Places(j) {
			jobs = append(jobs, j)
		}
	}
	return jobs
}
