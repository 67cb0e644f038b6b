// Fits the JSON of site/chart to a size, as options for ECharts. It needs no document.
import { format } from "echarts/core";

const FONT_FAMILY = "sans-serif";
/** Lengths, as multiples of the font's size. */
const LINE_HEIGHT = 1.3;
const KEY_WIDTH = 1.4;
const ENTRY_GAP = 0.9;
const LABEL_GAP = 0.4;
const RIGHT_MARGIN = 0.2;
const X_TICK_ROOM = 7;
const Y_TICK_ROOM = 3;
/** The plot is twice as high as its legend, within these limits. */
const LEAST_PLOT = 3;
const AMPLE_PLOT = 15;
/** The axes' names and labels take this many lines. */
const AXIS_LINES = 3.5;
/** ECharts puts this many pixels between a legend's key and its name. */
const KEY_GAP = 5;
/** The names of a box plot's rows take at most this share of its width. */
const ROW_NAME_SHARE = 0.45;

/** Measures and wraps text of one size. */
class Type {
  /** @param {number} size */
  constructor(size) {
    this.size = size;
    this.lineHeight = Math.round(LINE_HEIGHT * size);
  }

  /** @param {string} text */
  width(text) {
    return format.getTextRect(text, `${this.size}px ${FONT_FAMILY}`).width;
  }

  /**
   * Breaks a text between words, and inside one only if it is wider than a line.
   * @param {string} text
   * @param {number} width
   * @returns {string[]}
   */
  wrap(text, width) {
    const lines = [""];
    for (const word of text.match(/\S+\s*/g) ?? []) {
      for (const piece of this.width(word.trimEnd()) > width ? word : [word]) {
        const last = lines[lines.length - 1];
        if (last && this.width((last + piece).trimEnd()) > width) lines.push(piece);
        else lines[lines.length - 1] += piece;
      }
    }
    return lines.map((line) => line.trimEnd());
  }
}

/**
 * Sets a legend's entries in rows. Each is a legend of its own, since ECharts does not tell how high a wrapped one is.
 * @param {any} legend
 * @param {Type} type
 * @param {number} width
 */
function placeLegend(legend, type, width) {
  const itemWidth = Math.round(KEY_WIDTH * type.size);
  const textStyle = { ...legend.textStyle, lineHeight: type.lineHeight };
  const entries = [];
  let [left, top, bottom] = [0, 0, 0];
  for (const entry of legend.data) {
    const lines = type.wrap(entry.name, width - itemWidth - KEY_GAP);
    const text = lines.join("\n");
    const entryWidth = itemWidth + KEY_GAP + type.width(text);
    if (left > 0 && left + entryWidth > width) [left, top] = [0, bottom];
    entries.push({ ...legend, data: [entry], left, top, padding: 0, itemWidth, textStyle, formatter: () => text });
    left += entryWidth + ENTRY_GAP * type.size;
    bottom = Math.max(bottom, top + lines.length * type.lineHeight);
  }
  return { entries, height: bottom && bottom + LABEL_GAP * type.size };
}

/**
 * Has an axis show every one of its rows' names in full, and returns the height that the rows need.
 * @param {any} axis
 * @param {Type} type
 * @param {number} width
 */
function nameRows(axis, type, width) {
  /** @type {string[][]} */
  const names = axis.data.map((/** @type {string} */ name) => type.wrap(name, ROW_NAME_SHARE * width));
  /** @type {(name: string, at: number) => string} */
  const formatter = (_, at) => names[at].join("\n");
  Object.assign(axis.axisLabel, { formatter, interval: 0, hideOverlap: false, lineHeight: type.lineHeight });
  const mostLines = Math.max(...names.map((lines) => lines.length));
  return names.length * (mostLines * type.lineHeight + LABEL_GAP * type.size);
}

/** @param {number} room in ticks */
const tickCount = (room) => Math.max(2, Math.min(5, Math.floor(room)));

/**
 * Returns the options for a chart of a size, and the least height at which its names leave room for the plot.
 * If that is more than the given height, the options are for that.
 * @param {string} json
 * @param {number} width
 * @param {number} height
 * @returns {{ options: any, leastHeight: number }}
 */
export function layOut(json, width, height) {
  const options = JSON.parse(json);
  const { xAxis, yAxis } = options;
  const type = new Type(options.textStyle.fontSize);
  const gap = Math.round(LABEL_GAP * type.size);
  const legend = placeLegend(options.legend, type, width);
  const aroundPlot = legend.height + AXIS_LINES * type.lineHeight;
  const leastPlot = yAxis.data ? nameRows(yAxis, type, width) : Math.max(LEAST_PLOT * type.size, Math.min(2 * legend.height, AMPLE_PLOT * type.size));
  const leastHeight = Math.ceil(aroundPlot + leastPlot);

  // With no name above the Y axis, its top label would touch the edge.
  const top = legend.height + (yAxis.name ? 1 : gap);

  options.textStyle.fontFamily = FONT_FAMILY;
  options.legend = legend.entries;
  options.grid = { left: 1, right: RIGHT_MARGIN * type.size, top, bottom: 1, outerBoundsMode: "same", outerBoundsContain: "all" };
  xAxis.axisLabel.margin = gap + 2;
  xAxis.nameGap = gap + 2 + type.lineHeight;
  xAxis.splitNumber = tickCount(width / (X_TICK_ROOM * type.size));
  yAxis.axisLabel.margin = gap;
  yAxis.nameGap = 2 * gap;
  yAxis.nameTextStyle.align = "left";
  yAxis.splitNumber = tickCount((Math.max(height, leastHeight) - aroundPlot) / (Y_TICK_ROOM * type.size));
  return { options, leastHeight };
}
