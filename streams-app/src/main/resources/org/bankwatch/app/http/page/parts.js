// Pieces that several views share. Each state has a shape and a word as well as a colour.
import { linkTo } from "./address.js";
import { html, svg } from "./dom.js";
import { clock, day, duration, words } from "./format.js";

/** @import { Child } from "./dom.js" */
/** @import { Bank, Freshness, Level } from "./types.js" */

/** @type {Record<Freshness, [string, string]>} */
const FRESHNESS = {
  live: ["●", "Live"],
  extended_hours: ["◐", "Out of hours"],
  closed: ["○", "At close"],
  stale: ["✕", "Stale"],
  halted: ["‖", "Halted"],
  delisted: ["■", "Delisted"],
  historical: ["◁", "Historical"],
  no_data: ["–", "No data"],
};

/** @param {string} shape */
function mark(shape) {
  return html("span", { class: "mark", "aria-hidden": "true" }, shape);
}

/** @param {Level} level */
const levelShape = (level) => (level === "critical" ? "◆" : "▲");

/** The badge's shape alone. @param {Level} level */
export function levelMark(level) {
  return html(
    "span",
    { class: `level ${level}`, role: "img", "aria-label": words(level) },
    levelShape(level),
  );
}

/** @param {Level} level */
export function levelBadge(level) {
  return level === "none"
    ? html("span", { class: "muted" }, "None")
    : html("span", { class: `badge ${level}` }, mark(levelShape(level)), words(level));
}

/** @param {Bank} bank */
export function freshnessBadge(bank) {
  const [shape, label] = FRESHNESS[bank.freshness];
  return html("span", { class: `freshness ${bank.freshness}` }, mark(shape), label);
}

/** When a bank's figures are from. @param {Bank} bank @param {string} now */
export function asOf(bank, now) {
  if (bank.date === null || bank.time === null) {
    return "";
  }
  const today = bank.live && ["live", "extended_hours", "stale"].includes(bank.freshness);
  if (today) {
    return `${duration(bank.time, now)} ago`;
  }
  return bank.live ? `${day(bank.time)} ${clock(bank.time)}` : day(bank.date);
}

/** @param {string} symbol @param {string | null} [name] */
export function bankLink(symbol, name) {
  return html(
    "a",
    { href: linkTo("/bank", { symbol }), class: "name", dir: "auto" },
    name || symbol,
  );
}

/** A second, smaller line. @param {(Child | Child[])[]} children */
export function small(...children) {
  return html("small", {}, ...children);
}

/** @param {string} label @param {Child} value @param {Child | Child[]} [note] @param {string} [tone] */
export function tile(label, value, note, tone = "") {
  return html(
    "div",
    { class: `tile ${tone}` },
    html("span", { class: "label" }, label),
    html("strong", {}, value),
    small(note),
  );
}

/** @param {string} title @param {string} note @param {(Child | Child[])[]} content */
export function panel(title, note, ...content) {
  return html(
    "section",
    { class: "panel" },
    html("h2", {}, title),
    note && html("p", { class: "note" }, note),
    ...content,
  );
}

/** @param {string} text */
export function empty(text) {
  return html("p", { class: "empty" }, text);
}

/**
 * @template T
 * @typedef {object} Column
 * @property {Child} title
 * @property {(row: T) => Child | Child[]} cell
 * @property {string} [style] class names, such as number, or wide for wide windows only
 * @property {string} [hint]
 * @property {"ascending" | "descending"} [sorted]
 */

/**
 * @template T
 * @param {Column<T>[]} columns @param {T[]} rows @param {(row: T) => string} [classOf]
 */
export function table(columns, rows, classOf) {
  const head = columns.map((it) =>
    html("th", { scope: "col", class: it.style, title: it.hint, "aria-sort": it.sorted }, it.title),
  );
  const body = rows.map((row) =>
    html(
      "tr",
      { class: classOf?.(row) },
      columns.map((it) => html("td", { class: it.style }, it.cell(row))),
    ),
  );
  return html(
    "div",
    { class: "scroller" },
    html("table", {}, html("thead", {}, html("tr", {}, head)), html("tbody", {}, body)),
  );
}

/** @param {number} share from 0 to 1 */
export function bar(share) {
  return svg(
    "svg",
    { class: "bar", viewBox: "0 0 100 8", preserveAspectRatio: "none", "aria-hidden": "true" },
    svg("rect", { class: "track", width: 100, height: 8 }),
    svg("rect", { width: (Math.min(1, Math.max(0, share)) * 100).toFixed(1), height: 8 }),
  );
}
