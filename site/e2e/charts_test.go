//go:build browser

package e2e

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"image/png"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"gaplab/core/experiment"
	"gaplab/site/ui/form"
)

// watchTexts notes each text that is painted on a canvas, with its box, since a canvas has no elements to ask.
const watchTexts = `() => {
	const { fillText, clearRect } = CanvasRenderingContext2D.prototype;
	CanvasRenderingContext2D.prototype.clearRect = function (...args) {
		this.canvas.texts = [];
		clearRect.apply(this, args);
	};
	CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
		const size = this.measureText(text), matrix = this.getTransform();
		const from = matrix.transformPoint({ x: x - size.actualBoundingBoxLeft, y: y - size.actualBoundingBoxAscent });
		const to = matrix.transformPoint({ x: x + size.actualBoundingBoxRight, y: y + size.actualBoundingBoxDescent });
		(this.canvas.texts ??= []).push({ text, from, to });
		fillText.call(this, text, x, y);
	};
	const { toBlob } = HTMLCanvasElement.prototype;
	HTMLCanvasElement.prototype.toBlob = function (...args) {
		window.savedCanvas = this;
		toBlob.apply(this, args);
	};
}`

// legibleTexts joins the texts of a chart, or with no id of the saved PNG, that lie inside it and touch no other.
const legibleTexts = `async (id) => {
	const chart = document.getElementById(id);
	const fills = (canvas) => canvas.clientWidth === chart.clientWidth && !chart.hasAttribute("aria-busy");
	const current = () => [...chart.querySelectorAll("canvas")].find(fills);
	const { texts, width, height } = await until(() => (id ? current() : window.savedCanvas), "the canvas");
	const touch = (a, b) => a !== b && a.from.x < b.to.x && b.from.x < a.to.x && a.from.y < b.to.y && b.from.y < a.to.y;
	const inside = ({ from, to }) => from.x >= -1 && from.y >= -1 && to.x <= width + 1 && to.y <= height + 1;
	return texts.filter((a) => inside(a) && !texts.some((b) => touch(a, b))).map((a) => a.text).join(" ");
}`

// svgTexts joins the texts of a well-formed SVG.
func (b *tab) svgTexts(name string) string {
	b.t.Helper()
	var picture struct {
		Texts []string `xml:"text"`
	}
	b.must(xml.Unmarshal(b.downloaded(name), &picture))
	return strings.Join(picture.Texts, " ")
}

// hover moves the mouse to a place in a chart, given as shares of its width and height.
func (b *tab) hover(id string, across, down float64) {
	b.t.Helper()
	var x, y float64
	_, err := fmt.Sscanf(b.eval(`(id, across, down) => {
		document.getElementById(id).scrollIntoView({ block: "center", behavior: "instant" });
		const box = document.getElementById(id).getBoundingClientRect();
		return [box.x + across * box.width, box.y + down * box.height];
	}`, id, across, down), "%f,%f", &x, &y)
	b.must(err)
	b.do(chromedp.MouseEvent("mouseMoved", x, y))
}

func TestChartsNameEveryLineOfOsmansStudy(t *testing.T) {
	b, _ := open(t)
	b.eval(watchTexts)
	b.click("Compare")
	b.choose("Repeat a paper", "osman")
	b.choose("Instances", "family")
	b.fill("How many", "3")
	b.fill("Jobs", "20")
	b.click("Run")
	b.see("#progress", "Done: 42 runs")
	expectNames := func(where, texts string) {
		t.Helper()
		for _, figure := range experiment.Papers()[0].Figures {
			if name := form.VariantName(figure.Algorithm, nil); !strings.Contains(texts, name) {
				t.Errorf("%s lacks %q: it has %s", where, name, texts)
			}
		}
	}
	for id, title := range map[string]string{"targets": "Time to target", "boxes": "Spread of the deviation"} {
		for _, kind := range []string{"PNG", "SVG"} {
			b.click(title + " tools")
			b.click(title + " as " + kind)
		}
		_, err := png.Decode(bytes.NewReader(b.downloaded("gaplab-" + id + ".png")))
		b.must(err)
		expectNames(id+".png", b.eval(legibleTexts, ""))
		expectNames(id+".svg", b.svgTexts("gaplab-"+id+".svg"))
	}
	for _, width := range []int64{390, 1280} {
		b.do(chromedp.EmulateViewport(width, 720))
		for _, id := range []string{"curves", "boxes", "targets", "quality"} {
			expectNames(fmt.Sprint(id, " at ", width), b.eval(legibleTexts, id))
		}
		b.screenshot(fmt.Sprint("osman-", width))
	}
	b.hover("curves", 0.7, 0.8)
	tip := b.see("#curves .chart-tip", `Seconds\s+0\.0*[1-9]\d{0,2}\s`)
	if b.eval(`(tip) => /\.0*[1-9]\d{3}/.test(tip)`, tip) == "true" {
		t.Errorf("the tooltip has long numbers: %s", tip)
	}
	b.hover("boxes", 0.9, 0.02)
	b.see("#boxes .chart-tip", `^MTH: regret construction.*Least\s+\d+\.\d\d?\s.*Greatest\s+\d+\.\d\d?$`)
}

func TestAChartShowsNamesAsText(t *testing.T) {
	const name = "<b>{a|b}&amp;"
	b, _ := open(t)
	b.fill("Instance", `{"cost":[[1,1],[2.125,3]],"resources":[{"name":"`+name+`","demand":[1,1],"capacity":2}]}`)
	b.click("Cost against fairness")
	b.curve("2 points")
	b.clickFairest("curve")
	if tip := b.see("#curve .chart-tip", `3\.13`); !strings.Contains(tip, name) {
		t.Errorf("the tooltip says %q", tip)
	}
	b.click("Cost against fairness tools")
	b.click("Cost against fairness as SVG")
	if texts := b.svgTexts("gaplab-curve.svg"); !strings.Contains(texts, name) {
		t.Errorf("the SVG says %q", texts)
	}
}

func TestAChartsMenuWorksByKeyboard(t *testing.T) {
	const menuID = "#lesson-menu"
	axe := readFile(t, "../../assets/node_modules/axe-core/axe.min.js")
	b, _ := open(t)
	expect := func(isOpen, hasFocus bool) {
		t.Helper()
		b.eval(`(id, isOpen, hasFocus) => until(() => {
			const button = document.querySelector(id);
			const elsewhere = !button.parentNode.contains(document.activeElement) && document.activeElement.id;
			return button.ariaExpanded === String(isOpen) && (hasFocus ? document.activeElement === button : elsewhere);
		}, "the menu open: " + isOpen + ", with the focus: " + hasFocus)`, menuID, isOpen, hasFocus)
	}
	b.eval(`() => { location.hash = "learn/annealing-tabu" }`)
	b.click("Run the experiment")
	b.click("The best cost so far tools")
	expect(true, true)
	b.screenshot("chart-menu")
	_, err := chromedp.Run(b.ctx, chromedp.Evaluate[bool](axe+";true"))
	b.must(err)
	if faults := b.eval(seriousViolations); faults != "" {
		t.Errorf("the open menu has %s", faults)
	}
	b.press(kb.Tab + kb.Escape)
	expect(false, true)
	b.press(kb.Enter)
	expect(true, true)
	b.press(strings.Repeat(kb.Tab, 4))
	expect(false, false)
	b.click("The best cost so far tools")
	expect(true, true)
	b.press(kb.Tab + kb.Enter)
	expect(false, true)
	b.see(`[aria-label="The best cost so far in figures"]`, "Best cost")
}
