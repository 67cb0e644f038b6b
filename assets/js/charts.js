// Draws the options that Go builds.
import { BoxplotChart, LineChart } from "echarts/charts";
import { GridComponent, LegendComponent, MarkLineComponent, TooltipComponent } from "echarts/components";
import { getInstanceByDom, init, use } from "echarts/core";
import { LegacyGridContainLabel } from "echarts/features";
import { CanvasRenderer, SVGRenderer } from "echarts/renderers";
import { download } from "./download.js";

use([LineChart, BoxplotChart, GridComponent, LegendComponent, MarkLineComponent, TooltipComponent, LegacyGridContainLabel, CanvasRenderer, SVGRenderer]);

const resizer = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    const chart = getInstanceByDom(/** @type {HTMLElement} */ (target));
    if (chart && (chart.getWidth() !== target.clientWidth || chart.getHeight() !== target.clientHeight)) chart.resize();
  }
});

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
export function draw(element, json) {
  const { pickable, ...options } = JSON.parse(json);
  // What go-echarts has no field for. A tooltip drawn on the canvas cannot hold markup.
  Object.assign(options.tooltip, { renderMode: "richText", confine: true });
  options.yAxis[0].nameTextStyle = { align: "left", fontSize: options.yAxis[0].axisLabel.fontSize };
  options.xAxis[0].nameTextStyle = { fontSize: options.xAxis[0].axisLabel.fontSize };
  options.legend.pageTextStyle = options.legend.textStyle;
  for (const series of options.series ?? []) if (series.symbol === "none") series.tooltip = { show: false };
  resizer.observe(element);
  const known = getInstanceByDom(element);
  const chart = known ?? init(element);
  if (pickable && !known) sendPicks(chart);
  chart.setOption(options, true);
}

/** @param {HTMLElement} element */
export function dispose(element) {
  resizer.unobserve(element);
  getInstanceByDom(element)?.dispose();
}

/**
 * @param {HTMLElement} element
 * @param {string} name
 * @param {"png" | "svg"} kind
 */
export function save(element, name, kind) {
  const chart = getInstanceByDom(element);
  if (!chart) return;
  const backgroundColor = getComputedStyle(element.closest(".card") ?? document.body).backgroundColor;
  if (kind === "png") {
    chart.renderToCanvas({ pixelRatio: 2, backgroundColor }).toBlob((blob) => blob && download(`${name}.png`, blob));
    return;
  }
  const copy = init(null, null, { renderer: "svg", ssr: true, width: chart.getWidth(), height: chart.getHeight() });
  copy.setOption({ ...chart.getOption(), backgroundColor });
  download(`${name}.svg`, copy.renderToSVGString());
  copy.dispose();
}
