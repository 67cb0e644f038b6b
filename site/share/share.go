// Package share makes links, and shows them as text, as a QR code and as HTML to embed.
package share

import (
	"html"
	"net/url"
	"strings"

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
	needs    Needs
	fragment string
	promise  string
	fault    error
	// code is nil unless the QR code is asked for.
	code *qrCode

	showsEmbedding bool
	hidden         map[display.Part]bool
}

// New returns a panel with no link yet.
func New(needs Needs) *Panel { return &Panel{needs: needs, hidden: map[display.Part]bool{}} }

// Open makes the link to an offer.
func (p *Panel) Open(offer Offer) {
	p.fragment, p.fault = link.Encode(&offer.Work)
	p.promise = offer.Promise
	p.code = nil
	p.needs.Screen.Focus("link")
}

func (p *Panel) address(flags url.Values) string {
	address := p.needs.Location.Address()
	if len(flags) > 0 {
		address += "?" + strings.ReplaceAll(flags.Encode(), "%2C", ",")
	}
	return address + "#" + p.fragment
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
		Hint(p.promise+" The data travels in the link itself, and no server sees it."),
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
		return Checkbox(string(part), !p.hidden[part], func(shown bool) { p.hidden[part] = !shown })
	})
	flags := url.Values{"embed": {"1"}}
	if hidden != nil {
		flags.Set("hide", strings.Join(hidden, ","))
	}
	source := html.EscapeString(p.address(flags))
	snippet := `<iframe src="` + source + `" title="GAP Lab" width="100%" height="720" style="border:0"></iframe>`
	return El("div.inset",
		El("div.row", El("span", "Show:"), checkboxes),
		El("div.row.line", readOnlyBox("snippet", "HTML to embed", snippet),
			Button("Copy the HTML", func() { p.needs.Files.Copy(snippet, "the HTML") })))
}
