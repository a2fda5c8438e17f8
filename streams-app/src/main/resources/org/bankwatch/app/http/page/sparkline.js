import { svg } from "./dom.js";
import { fixed, probability } from "./format.js";

/**
 * A line always includes its `mark` and spans a height of 1 or more, so that a wobble does not look
 * like a fall.
 * @typedef {object} SparkScale
 * @property {string} name
 * @property {number} mark the value at the dotted line
 * @property {(value: number) => number} place a value's height
 * @property {import("./format.js").Format} format
 */

const LOWEST_CHANCE = 1e-6;

/** @type {SparkScale} */
export const DD_SCALE = { name: "DD", mark: 0, place: (value) => value, format: fixed };

/** @type {SparkScale} */
export const CHANCE_SCALE = {
  name: "Chance of failure",
  mark: 0.01,
  place: (value) => Math.log10(Math.max(LOWEST_CHANCE, value)),
  format: probability,
};

/** @param {(number | null)[]} values @param {SparkScale} scale */
export function sparkline(values, { name, mark, place, format }) {
  const [width, height, margin] = [132, 34, 3];
  const known = values.filter((value) => value !== null);
  if (known.length < 2) {
    return null;
  }
  const low = place(Math.min(mark, ...known));
  const span = Math.max(1, place(Math.max(mark, ...known)) - low);
  const x = (/** @type {number} */ index) =>
    (margin + (index / (values.length - 1)) * (width - 2 * margin)).toFixed(1);
  const y = (/** @type {number} */ value) =>
    (height - margin - ((place(value) - low) / span) * (height - 2 * margin)).toFixed(1);
  const path = values.map((value, index) =>
    value === null
      ? ""
      : `${index === 0 || values[index - 1] === null ? "M" : "L"}${x(index)} ${y(value)}`,
  );
  const last = known[known.length - 1];
  return svg(
    "svg",
    { class: "spark", viewBox: `0 0 ${width} ${height}`, role: "img" },
    svg("title", {}, `${name} from ${format(known[0])} to ${format(last)}`),
    svg("path", { class: "zero", d: `M${margin} ${y(mark)}H${width - margin}` }),
    svg("path", { d: path.join("") }),
    svg("circle", { cx: x(values.lastIndexOf(last)), cy: y(last), r: 2.4 }),
  );
}
