package main

import (
	"reflect"
	"strings"
	"testing"

	. "gaplab/site/ui"
)

func TestTheExampleIsSolvedAndTheSameInEveryBuild(t *testing.T) {
	shown := render()
	for _, want := range []string{"Audit", ">265<", "Optimal", `aria-label="Instance"`, `aria-label="Assignment"`} {
		if !strings.Contains(shown.HTML, want) {
			t.Errorf("the page lacks %s", want)
		}
	}
	if strings.Contains(shown.HTML, ` style="`) {
		t.Error("the page has a style attribute, which its policy forbids")
	}
	for _, look := range []string{"light", "dark", "light large", "dark large"} {
		if len(shown.Charts[look]) == 0 {
			t.Errorf("there is no chart for the look %q", look)
		}
	}
	if !reflect.DeepEqual(shown, render()) {
		t.Error("a second build draws another page")
	}
}

func TestNodesAsHTML(t *testing.T) {
	for want, node := range map[string]*Node{
		`<p title="&#34;&gt;">&lt;b&gt;<!--|-->&amp;<!----></p>`: El("p", A("title", `">`), "<b>", "&", If(false, nil)),
		"<textarea autocomplete=\"off\">\n\n&lt;</textarea>":     El("textarea", A("value", "\n<")),
		`<input autocomplete="off">`:                             El("input", State("checked", false)),
		`<i data-style="0" data-key="k"></i>`:                    El("i", Style("width:1%%"), Key("k")),
		`<select autocomplete="off" data-on="change"><option value="a">A</option>` +
			`<option value="b" selected="">B</option></select>`: Select("b", Options("a", "A", "b", "B"), nil),
	} {
		var w writer
		if w.node(node, ""); w.html.String() != want {
			t.Errorf("got %s, want %s", &w.html, want)
		}
	}
}
