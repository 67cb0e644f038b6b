// Draws the charts that Go describes, and saves them as pictures.
import { BoxplotChart, LineChart } from "echarts/charts";
import { GridComponent, LegendPlainComponent, MarkLineComponent, TooltipComponent } from "echarts/components";
import { getInstanceByDom, init, use } from "echarts/core";
import { CanvasRenderer, SVGRenderer } from "echarts/renderers";
import { layOut } from "./chart-layout.js";
import { tooltip } from "./chart-tooltip.js";
import { download } from "./download.js";

use([LineChart, BoxplotChart, GridComponent, LegendPlainComponent, MarkLineComponent, TooltipComponent, CanvasRenderer, SVGRenderer]);

/** A saved picture has at least this size in pixels, however small its chart is on the page. */
const PICTURE = { width: 720, height: 400, margin: 12 };

/**
 * What each element shows: Go's JSON, and by name whether a click on the legend has left a line on.
 * @type {WeakMap<Element, { json: string, selected: Record<string, boolean> }>}
 */
const shown = new WeakMap();

/** The time before each chart, in which the browser can paint and see to what has been waiting. */
const BREATH_MS = 20;

/**
 * The elements whose charts are out of date, oldest first.
 * @type {Set<HTMLElement>}
 */
const due = new Set();

/**
 * Each chart is drawn in a task of its own. Together with the page's render, a few would make a noticeable pause.
 * @param {HTMLElement} element
 */
function schedule(element) {
  if (due.size === 0) setTimeout(renderNext, BREATH_MS);
  due.add(element);
  element.setAttribute("aria-busy", "true");
}

function renderNext() {
  const [element] = due;
  due.delete(element);
  if (due.size > 0) setTimeout(renderNext, BREATH_MS);
  // It may have left the page meanwhile.
  const content = shown.get(element);
  if (content) render(getInstanceByDom(element) ?? start(element, content.json), element);
  element.removeAttribute("aria-busy");
}

const resizer = new ResizeObserver((entries) => {
  for (const entry of entries) {
    const element = /** @type {HTMLElement} */ (entry.target);
    const chart = getInstanceByDom(element);
    if (chart && !fills(chart, element)) schedule(element);
  }
});

/**
 * @param {import("echarts/core").ECharts} chart
 * @param {HTMLElement} element
 */
const fills = (chart, element) => chart.getWidth() === element.clientWidth && chart.getHeight() === element.clientHeight;

/**
 * Lays out what an element shows at a size.
 * @param {HTMLElement} element
 * @param {number} width
 * @param {number} height
 */
function layOutShown(element, width, height) {
  const { json, selected } = /** @type {{ json: string, selected: object }} */ (shown.get(element));
  const laidOut = layOut(json, width, height);
  for (const entry of laidOut.options.legend) entry.selected = { ...selected };
  return laidOut;
}

/**
 * Draws a chart at its element's size. The element grows only if the names would leave no room for the plot.
 * @param {import("echarts/core").ECharts} chart
 * @param {HTMLElement} element
 */
function render(chart, element) {
  if (element.clientWidth === 0) return;
  const { options, leastHeight } = layOutShown(element, element.clientWidth, element.clientHeight);
  element.style.setProperty("--least-height", `${leastHeight}px`);
  if (!fills(chart, element)) chart.resize({ width: element.clientWidth, height: element.clientHeight });
  chart.setOption({ ...options, tooltip: tooltip(options) }, true);
}

/** A click picks the nearest point within this many pixels, since a finger is wider than a point. */
const PICK_REACH = 28;

/**
 * Has a chart tell its element which point of its first series a click is on.
 * @param {import("echarts/core").ECharts} chart
 */
function sendPicks(chart) {
  chart.getZr().on("click", ({ offsetX, offsetY }) => {
    const [{ data }] = /** @type {{ data: { value: number[] }[] }[]} */ (chart.getOption().series);
    const distances = data.map(({ value }) => {
      const [x, y] = chart.convertToPixel("grid", value);
      return Math.hypot(x - offsetX, y - offsetY);
    });
    const least = Math.min(...distances);
    if (least <= PICK_REACH) chart.getDom().dispatchEvent(new CustomEvent("pick", { detail: String(distances.indexOf(least)) }));
  });
}

/**
 * @param {HTMLElement} element
 * @param {string} json
 */
function start(element, json) {
  const chart = init(element);
  if (JSON.parse(json).pickable) sendPicks(chart);
  chart.on("legendselectchanged", (/** @type {any} */ { selected }) => {
    Object.assign(shown.get(element)?.selected ?? {}, selected);
  });
  resizer.observe(element);
  return chart;
}

/**
 * @param {HTMLElement} element
 * @param {string} json
 */
export function draw(element, json) {
  shown.set(element, { json, selected: {} });
  schedule(element);
}

/** @param {HTMLElement} element */
export function dispose(element) {
  resizer.unobserve(element);
  getInstanceByDom(element)?.dispose();
  shown.delete(element);
}

/**
 * @param {HTMLElement} element
 * @param {string} name
 * @param {"png" | "svg"} kind
 */
export function save(element, name, kind) {
  if (!shown.has(element)) return;
  const { margin } = PICTURE;
  const inner = { width: Math.max(PICTURE.width, element.clientWidth), height: Math.max(PICTURE.height, element.clientHeight) };
  const { options, leastHeight } = layOutShown(element, inner.width, inner.height);
  for (const part of [options.grid, ...options.legend]) {
    for (const side of ["left", "right", "top", "bottom"]) if (side in part) part[side] += margin;
  }
  const size = { width: inner.width + 2 * margin, height: Math.max(inner.height, leastHeight) + 2 * margin };
  const copy = kind === "png" ? init(document.createElement("div"), null, size) : init(null, null, { ...size, renderer: "svg", ssr: true });
  const { backgroundColor } = getComputedStyle(element.closest(".card") ?? document.body);
  copy.setOption({ ...options, tooltip: { show: false }, backgroundColor });
  if (kind === "png") copy.renderToCanvas({ pixelRatio: 2, backgroundColor }).toBlob((blob) => blob && download(`${name}.png`, blob));
  else download(`${name}.svg`, copy.renderToSVGString());
  copy.dispose();
}
