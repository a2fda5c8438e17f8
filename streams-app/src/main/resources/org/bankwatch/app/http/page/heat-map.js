import { html } from "./dom.js";
import { fixed } from "./format.js";
import { bankLink } from "./parts.js";

const SHADES = 5;

/** This share of the cells is off the scale, or one close pair of banks would leave the rest pale. */
const OUTLYING = 0.02;

/** With more banks than this there is no room for numbers in the cells. */
const MOST_NUMBERED = 25;
const LONGEST_LEVEL_SYMBOL = 5;

/**
 * A cell without a `value` is a dash. The larger its `weight`, the deeper its shade.
 * @typedef {{value?: number, weight?: number, title?: string | null}} Cell
 */

/**
 * Bank against bank, in percent.
 * @param {string[]} symbols @param {(row: string, column: string) => Cell} cellOf
 */
export function heatMap(symbols, cellOf) {
  const rows = symbols.map((row) => symbols.map((it) => (it === row ? null : cellOf(row, it))));
  const weights = rows
    .flat()
    .flatMap((it) => it?.weight ?? [])
    .sort((one, other) => other - one);
  const heavy = Math.max(weights[Math.floor(weights.length * OUTLYING)] ?? 0, Number.MIN_VALUE);
  const numbered = symbols.length <= MOST_NUMBERED;
  const upright = !numbered || symbols.some((it) => it.length > LONGEST_LEVEL_SYMBOL);
  const draw = (/** @type {Cell | null} */ cell) => {
    if (cell?.value === undefined) {
      return html("td", { class: "muted", title: cell?.title }, cell && "–");
    }
    const shade = Math.round(Math.min(1, Math.max(0, cell.weight ?? 0) / heavy) * SHADES);
    const text = fixed(cell.value * 100, 1);
    return html(
      "td",
      { class: `shade-${shade}`, title: `${cell.title}: ${text}` },
      numbered && text,
    );
  };
  const head = symbols.map((it) => html("th", { scope: "col" }, html("span", {}, it)));
  const body = symbols.map((symbol, index) =>
    html("tr", {}, html("th", { scope: "row" }, bankLink(symbol)), rows[index].map(draw)),
  );
  return html(
    "div",
    { class: "scroller" },
    html(
      "table",
      { class: `matrix${upright ? " upright" : ""}${numbered ? "" : " dense"}` },
      html("thead", {}, html("tr", {}, html("td"), head)),
      html("tbody", {}, body),
    ),
  );
}
