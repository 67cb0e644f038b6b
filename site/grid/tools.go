package grid

import (
	"slices"

	"gaplab/core/gap"
	. "gaplab/site/ui"
)

// tools returns the buttons that act on the current cell's agent, job or resource.
func (g *Grid) tools(s sheet, at position) *Node {
	in := s.in
	i, j := s.subject(at.cursor)
	removeAgent := func(in *gap.Instance) { in.RemoveAgent(i) }
	removeJob := func(in *gap.Instance) { in.RemoveJob(j) }
	removeShownResource := func(in *gap.Instance) { removeResource(in, s.resource) }
	return El("div.row.small",
		g.pairTools(in, i, j),
		Button("Add agent", g.addAgent),
		Button("Add job", g.addJob),
		Button("Add resource", g.addResource),
		g.tool("Remove agent", i != gap.None && len(in.Agents) > 1, removeAgent),
		g.tool("Remove job", j != gap.None && len(in.Jobs) > 1, removeJob),
		g.tool("Remove resource", s.resource != noResource, removeShownResource))
}

func (g *Grid) pairTools(in *gap.Instance, i, j int) []*Node {
	isPair := i != gap.None && j != gap.None
	forbid := g.tool("Forbid pair", isPair, func(in *gap.Instance) { in.Forbid(i, j) })
	if isPair && !in.Allows(i, j) {
		forbid = g.tool("Allow pair", true, func(in *gap.Instance) { allow(in, i, j) })
	}
	pinLabel := "Pin job"
	if isPair && in.Pin(j) == i {
		pinLabel = "Unpin job"
	}
	return []*Node{forbid, g.tool(pinLabel, isPair, func(in *gap.Instance) { in.TogglePin(i, j) })}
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
