// A chart's tooltip. It is built from text nodes, so that no name is ever read as markup.

const BOX_PARTS = ["Least", "Lower quartile", "Median", "Upper quartile", "Greatest"];

/**
 * Rounds a number to three digits if it is small, and otherwise to hundredths, which keeps an amount of money whole.
 * @param {number} number
 */
const rounded = (number) => number.toLocaleString("en", Math.abs(number) < 1 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 2 });

/**
 * @param {string} tag
 * @param {...(string | Node)} content
 */
function element(tag, ...content) {
  const made = document.createElement(tag);
  made.append(...content);
  return made;
}

/**
 * @param {string} name
 * @param {number} value
 * @param {string} [colour]
 */
function row(name, value, colour) {
  const label = element("span", name);
  if (colour) {
    const swatch = Object.assign(element("span"), { className: "swatch" });
    swatch.style.setProperty("--colour", colour);
    label.prepend(swatch);
  }
  return element("p", label, element("b", rounded(value)));
}

/**
 * @param {any} options
 * @param {any} hovered one point, or a list of those at one place of an axis
 * @returns {HTMLElement[]}
 */
function describe({ xAxis, yAxis }, hovered) {
  const [first] = [hovered].flat();
  const title = element("strong", first.name || first.seriesName);
  if (first.seriesType === "boxplot") {
    // ECharts puts the row's index first.
    const values = first.value.slice(-BOX_PARTS.length);
    if (!values.every(Number.isFinite) || values.length < BOX_PARTS.length) return [title];
    return [title, element("p", xAxis.name), ...BOX_PARTS.map((part, at) => row(part, values[at]))];
  }
  if (Array.isArray(hovered)) {
    // A line may have several points at one place, of which the last stands.
    const bySeries = new Map(hovered.map((point) => [point.seriesIndex, point]));
    return [row(xAxis.name, first.value[0]), ...[...bySeries.values()].map((point) => row(point.seriesName, point.value[1], point.color))];
  }
  const [x, y] = hovered.value;
  return yAxis.data ? [element("strong", yAxis.data[y]), row(xAxis.name, x)] : [title, row(xAxis.name, x), row(yAxis.name, y)];
}

/**
 * Returns the tooltip's options for a chart that has been laid out.
 * @param {any} options
 */
export function tooltip(options) {
  return {
    ...options.tooltip,
    confine: true,
    transitionDuration: 0,
    className: "chart-tip",
    // ECharts sets these on the element, where the style sheet cannot reach them.
    extraCssText: "padding:0.4em 0.6em;border-color:var(--edge);background:var(--card);color:var(--ink);font:inherit;white-space:normal;z-index:3",
    formatter: (/** @type {any} */ hovered) => element("div", ...describe(options, hovered)),
  };
}
