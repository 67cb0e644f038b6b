package mywork

import (
	"time"

	"gaplab/core/gap"
	"gaplab/site/library"
	. "gaplab/site/ui"
)

// View returns the panel's content.
func (p *Panel) View() *Node {
	var instances, studies []*Node
	for _, entry := range p.needs.Library.Entries() {
		if entry.Kind == library.Study {
			studies = append(studies, p.entryView(entry))
		} else {
			instances = append(instances, p.entryView(entry))
		}
	}
	w := p.needs.Workspace
	canKeep := w.EntryID() == "" && w.Current().Instance() != nil
	return El("div", A("id", listID), A("tabindex", "-1"),
		El("div.pair.work",
			section("Instances", instances, "What you paste, open or edit under Solve appears here.",
				If(canKeep, Button("Keep the open instance", w.Adopt))),
			section("Studies", studies, "What you set up under Compare appears here.",
				Button("New study", p.newStudy))),
		Hint("Changes are saved as you make them, in this browser only. Export an instance to keep it elsewhere."))
}

func section(title string, lines []*Node, ifEmpty string, tool *Node) *Node {
	list := El("ul.entries", Label(title), lines)
	if len(lines) == 0 {
		list = Hint(ifEmpty)
	}
	return El("div", Subheading(title, tool), list)
}

func (p *Panel) entryView(entry library.Entry) *Node {
	if entry.Lineage == p.renaming {
		return El("li.small", Key("renaming"), p.renameForm(entry))
	}
	changed := age(p.needs.Clock.Now().Sub(time.UnixMilli(entry.Changed)))
	action := func(verb string, do func(library.Entry), parts ...any) *Node {
		return Button(verb, func() { do(entry) }, Label(verb+" "+entry.Name)).With(parts...)
	}
	return El("li.small", Current("true", p.isOpen(entry)),
		El("div.grow",
			El("strong", entry.Name),
			If(entry.Unsaved, El("span.badge.bad", "Not saved")),
			Hint(Capitalised(entry.Summary)+" · "+changed)),
		action("Open", p.open),
		action("Rename", p.startRenaming, A("id", renameButtonID(entry))),
		action("Delete", p.remove))
}

func (p *Panel) renameForm(entry library.Entry) []*Node {
	onKey := func(e *Event) {
		switch e.Key {
		case "Enter":
			p.finishRenaming(entry)
		case "Escape":
			p.stopRenaming(entry)
		default:
			return
		}
		e.Handled = true
	}
	return []*Node{
		Input(p.draft, func(text string) { p.draft = text }, A("id", nameBoxID), Label("Name"), On("keydown", onKey)),
		Button("Save", func() { p.finishRenaming(entry) }),
		Button("Cancel", func() { p.stopRenaming(entry) }),
	}
}

func age(elapsed time.Duration) string {
	const day = 24 * time.Hour
	switch {
	case elapsed < time.Minute:
		return "just now"
	case elapsed < time.Hour:
		return gap.Count(int(elapsed/time.Minute), "minute") + " ago"
	case elapsed < day:
		return gap.Count(int(elapsed/time.Hour), "hour") + " ago"
	}
	return gap.Count(int(elapsed/day), "day") + " ago"
}
