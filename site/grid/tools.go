package grid

import (
	"slices"

	"gaplab/core/gap"
	. "gaplab/site/ui"
)

// tools returns the buttons that act on the current cell's column, agent, job or resource.
func (g *Grid) tools(s sheet, at position) *Node {
	in := s.in
	i, j := s.subject(at.cursor)
	removeAgent := func(in *gap.Instance) { in.RemoveAgent(i) }
	removeJob := func(in *gap.Instance) { in.RemoveJob(j) }
	removeShownResource := func(in *gap.Instance) { removeResource(in, s.resource) }
	return El("div.row.small",
		If(s.pairs != nil, g.forbidTool(in, i, j)),
		If(s.pairs != nil, g.pinTool(in, i, j)),
		g.columnTools(s, at.cursor),
		Button("Add agent", g.addAgent),
		Button("Add job", g.addJob),
		Button("Add resource", g.addResource),
		g.tool("Remove agent", i != gap.None && len(in.Agents) > 1, removeAgent),
		g.tool("Remove job", j != gap.None && len(in.Jobs) > 1, removeJob),
		g.tool("Remove resource", s.resource != noResource, removeShownResource))
}

func (g *Grid) forbidTool(in *gap.Instance, i, j int) *Node {
	isPair := i != gap.None && j != gap.None
	if isPair && !in.Allows(i, j) {
		return g.tool("Allow pair", true, func(in *gap.Instance) { allow(in, i, j) })
	}
	return g.tool("Forbid pair", isPair, func(in *gap.Instance) { in.Forbid(i, j) })
}

func (g *Grid) pinTool(in *gap.Instance, i, j int) *Node {
	isPair := i != gap.None && j != gap.None
	label := "Pin job"
	if isPair && in.Pin(j) == i {
		label = "Unpin job"
	}
	return g.tool(label, isPair, func(in *gap.Instance) { in.TogglePin(i, j) })
}

// columnTools give every row the current cell's value, or take a rule or a group away from all.
func (g *Grid) columnTools(s sheet, cursor cell) []*Node {
	fill := func() {
		if g.Commit() {
			g.edit(func(s sheet, cursor cell) error { return s.fill(cursor.column, s.text(cursor)) })
		}
	}
	empty := func() { g.edit(func(s sheet, cursor cell) error { return s.empty(cursor.column) }) }
	if s.groups != nil {
		isGroup := s.isList(cursor) && cursor.column < s.columns()-1
		return []*Node{nil, Button("Remove group", empty, Flag("disabled", !isGroup))}
	}
	hasLists := len(s.lists) > 0
	return []*Node{
		If(hasLists, Button("Fill column", fill, Flag("disabled", !s.isList(cursor) || cursor.row == 0))),
		If(hasLists, Button("Clear column", empty, Flag("disabled", !s.isList(cursor)))),
	}
}

func (g *Grid) tool(label string, enabled bool, change func(*gap.Instance)) *Node {
	return Button(label, func() { g.apply(change) }, Flag("disabled", !enabled))
}

// apply changes the instance and reports whether that worked. A draft that could not be stored is dropped.
func (g *Grid) apply(change func(*gap.Instance)) bool {
	g.draft.Clear()
	return g.edit(func(s sheet, _ cell) error {
		change(s.in)
		return nil
	})
}

// addAgent, addJob and addResource leave the cursor on the new name.
func (g *Grid) addAgent() {
	if !g.apply((*gap.Instance).AddAgent) {
		return
	}
	in := g.workspace.Current().Instance()
	if s, _ := g.place(in); s.side != gap.ByAgent {
		g.wanted.sheet = 0
	}
	g.moveTo(cell{row: len(in.Agents)})
}

func (g *Grid) addJob() {
	if !g.apply((*gap.Instance).AddJob) {
		return
	}
	in := g.workspace.Current().Instance()
	s, _ := g.place(in)
	if s.side == gap.ByJob {
		g.moveTo(cell{row: len(in.Jobs)})
		return
	}
	if s.pairs == nil {
		g.wanted.sheet = 0
		s, _ = g.place(in)
	}
	g.moveTo(cell{column: s.columns() - 1})
}

func (g *Grid) addResource() {
	if !g.apply(addResource) {
		return
	}
	in := g.workspace.Current().Instance()
	g.wanted.sheet = slices.IndexFunc(sheetsOf(in), func(s sheet) bool { return s.resource == len(in.Resources)-1 })
	g.moveTo(cell{})
}
