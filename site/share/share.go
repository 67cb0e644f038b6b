// Package share makes links, and shows them as text, as a QR code and as HTML to embed.
package share

import (
	"html"
	"net/url"
	"strings"
	"sync"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/site/display"
	"gaplab/site/files"
	"gaplab/site/link"
	"gaplab/site/platform"
	. "gaplab/site/ui"
)

// Needs is what the panel works with.
type Needs struct {
	Location platform.Location
	Screen   platform.Screen
	Display  *display.Display
	Files    *files.Exchange
}

// Panel is the link as it was when Share was pressed.
type Panel struct {
	needs Needs
	offer Offer
	// withPlan and withoutPlan are fragments. The second is packed when first asked for, since it may be long.
	withPlan      string
	withoutPlan   func() string
	leavesPlanOut bool
	fault         error
	// code is nil unless the QR code is asked for.
	code *qrCode

	showsEmbedding bool
	hidden         map[display.Part]bool
}

// New returns a panel with no link yet.
func New(needs Needs) *Panel { return &Panel{needs: needs, hidden: map[display.Part]bool{}} }

// Open makes the link to an offer.
func (p *Panel) Open(offer Offer) {
	p.offer, p.code, p.leavesPlanOut = offer, nil, false
	p.withPlan, p.fault = link.Encode(&offer.Work)
	p.withoutPlan = func() string { return p.withPlan }
	if offer.Work.Plan != nil {
		p.withoutPlan = sync.OnceValue(func() string {
			offer.Work.Plan = nil
			fragment, _ := link.Encode(&offer.Work) // It is smaller than what has just been encoded.
			return fragment
		})
	}
	p.needs.Screen.Focus("link")
}

func (p *Panel) address(flags url.Values) string {
	address := p.needs.Location.Address()
	if len(flags) > 0 {
		address += "?" + strings.ReplaceAll(flags.Encode(), "%2C", ",")
	}
	if p.leavesPlanOut {
		return address + "#" + p.withoutPlan()
	}
	return address + "#" + p.withPlan
}

func (p *Panel) promise() string {
	if p.offer.Work.Plan != nil && !p.leavesPlanOut {
		return "Whoever opens it sees this plan at once."
	}
	return p.offer.Promise
}

// planChoice lets the sender leave the plan out, and says so if only that makes the link short enough.
func (p *Panel) planChoice() *Node {
	plan := p.offer.Work.Plan
	if plan == nil {
		return nil
	}
	choose := func(included bool) {
		p.leavesPlanOut = !included
		if p.code != nil {
			p.code = newQRCode(p.address(nil))
		}
	}
	var advice *Node
	base := len(p.needs.Location.Address() + "#")
	// No plan packs to twice its length, so a link that is longer than this stays too long without it.
	if length := base + len(p.withPlan); length < qrCapacity+2*len(plan.Agents) && length > link.Comfortable {
		switch shorter := base + len(p.withoutPlan()); {
		case length > qrCapacity && shorter <= qrCapacity:
			advice = Hint("With the plan, the link is too long for a QR code. Without it, it fits.")
		case shorter <= link.Comfortable:
			advice = Hint("Without the plan, the link is short enough for mail and chat.")
		}
	}
	return El("div.row", Checkbox("Include the plan", !p.leavesPlanOut, choose), advice)
}

// View returns the panel's content. The instance, which may be nil, is offered as a file where a link will not do.
func (p *Panel) View(in *gap.Instance) *Node {
	saveAsFile := func() { p.needs.Files.DownloadInstance(in, format.JSON) }
	asFile := If(in != nil, Button("Save the instance as a file", saveAsFile))
	if p.fault != nil {
		return El("div", Alert(p.fault), asFile)
	}
	address, embedded := p.address(nil), p.needs.Display.Embedded()
	length := gap.Count(len(address), "character")
	warning := El("div.warning",
		El("p", "At "+length+" this link is too long for mail or chat, which may cut it off."), asFile)
	return El("div",
		El("div.row.line", readOnlyBox("link", "Link", address),
			Button("Copy", func() { p.needs.Files.Copy(address, "the link") }, A("class", "primary")),
			If(embedded, El("a.button", A("href", address), A("target", "_blank"), "Open"))),
		Hint(p.promise()+" The data travels in the link itself, and no server sees it."), p.planChoice(),
		If(len(address) > link.Comfortable, warning),
		If(!embedded, El("div.row",
			Button("QR code", p.toggleCode, State("aria-expanded", p.code != nil)),
			Toggle("Embed in a page", p.showsEmbedding, func() { p.showsEmbedding = !p.showsEmbedding }))),
		p.code.view(), p.embeddingView())
}

func readOnlyBox(id, name, text string) *Node {
	return El("input", A("type", "text"), A("id", id), Label(name), Flag("readonly", true), A("value", text))
}

func (p *Panel) toggleCode() {
	if p.code != nil {
		p.code = nil
		return
	}
	p.code = newQRCode(p.address(nil))
}

func (p *Panel) embeddingView() *Node {
	if !p.showsEmbedding {
		return nil
	}
	var hidden []string
	checkboxes := Each(display.Parts(), func(_ int, part display.Part) *Node {
		if p.hidden[part] {
			hidden = append(hidden, string(part))
		}
		return Checkbox(part.Label(), !p.hidden[part], func(shown bool) { p.hidden[part] = !shown })
	})
	flags := url.Values{"embed": {"1"}}
	if hidden != nil {
		flags.Set("hide", strings.Join(hidden, ","))
	}
	source := html.EscapeString(p.address(flags))
	snippet := `<iframe src="` + source + `" title="GAP Lab" width="100%" height="720" ` +
		`allow="clipboard-write" style="border:0"></iframe>`
	return El("div.inset",
		El("div.row", El("span", "Show:"), checkboxes),
		El("div.row.line", readOnlyBox("snippet", "HTML to embed", snippet),
			Button("Copy the HTML", func() { p.needs.Files.Copy(snippet, "the HTML") })))
}
