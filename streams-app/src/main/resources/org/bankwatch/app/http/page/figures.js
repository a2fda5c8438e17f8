// A figure is shown with its unit, or else with the reason why it is absent.
import { get } from "./api.js";
import { html } from "./dom.js";
import { BY_UNIT, number, probability, words } from "./format.js";

/** @import { Field, Figures } from "./types.js" */
/** @import { Format } from "./format.js" */

/** On most calm days the DD rises with falling volatility, whatever the price does. */
const NOTABLE_RETURN = 0.03;

/** An ordinary week's prices move the chance of failure by less than this factor. */
const NOTABLE_RISE = 1.5;

/** Those of a bank. @type {Map<string, Field>} */
export const fields = new Map();

/** @type {Map<string, Field>} */
const systemFields = new Map();

/** @type {Map<string, string>} */
const reasons = new Map();

export async function loadDescriptions() {
  if (fields.size === 0) {
    /** @type {[Field[], Field[], {name: string, description: string}[]]} */
    const [known, ofSystems, absences] = await Promise.all([
      get("fields"),
      get("fields", { scope: "system" }),
      get("absences"),
    ]);
    known.forEach((field) => fields.set(field.name, field));
    ofSystems.forEach((field) => systemFields.set(field.name, field));
    absences.forEach(({ name, description }) => reasons.set(name, description));
  }
}

/** @param {Figures} row @param {string} name */
export function valueOf(row, name) {
  const value = row[name];
  return typeof value === "number" ? value : null;
}

/** @param {string} name @returns {Format} */
export function formatOf(name) {
  return BY_UNIT[(fields.get(name) ?? systemFields.get(name))?.unit ?? ""] ?? number;
}

/** In a sentence. @param {string | null | undefined} reason */
export function explain(reason) {
  return reasons.get(reason ?? "") ?? "There is no reading of this figure";
}

/** In a word or two. @param {string | null | undefined} reason */
export function absent(reason) {
  return html(
    "span",
    { class: "absent", title: explain(reason) },
    reason ? words(reason) : "No data",
  );
}

/** @param {Figures} row @param {string} name @param {Format} [format] */
export function figure(row, name, format = formatOf(name)) {
  const value = valueOf(row, name);
  return value === null
    ? absent(row.absent?.[name])
    : html(
        "span",
        { "data-field": name, title: `${name} = ${value.toPrecision(6)}` },
        format(value),
      );
}

/**
 * The day's change in a figure whose fall is bad. A rise is good news only if the price did not
 * fall: in a collapse, more volatility draws a negative DD up toward zero.
 * @param {Figures} row with its `return` @param {string} name
 */
export function change(row, name) {
  const value = valueOf(row, name);
  if (value === null) {
    return absent(row.absent?.[name]);
  }
  const size = formatOf(name)(Math.abs(value));
  if (parseFloat(size) === 0) {
    return html("span", { class: "muted" }, size);
  }
  if (value < 0) {
    return html("span", { class: "fall" }, `−${size}`);
  }
  const priceHeld = (valueOf(row, "return") ?? -1) >= 0;
  return html("span", { class: priceHeld ? "rise" : "muted" }, `+${size}`);
}

/** Says so where the DD and the price went opposite ways. @param {Figures} row */
export function contraryPrice(row) {
  const [dd, price] = [valueOf(row, "dd_change") ?? 0, valueOf(row, "return") ?? 0];
  return dd * price < 0 && Math.abs(price) >= NOTABLE_RETURN
    ? html(
        "span",
        { class: price < 0 ? "fall" : null },
        price < 0 ? "but price fell" : "but price rose",
      )
    : null;
}

/** The chance of failure within a year, five trading days ago. @param {Figures} row */
export function weekAgo(row) {
  const [chance, factor] = [valueOf(row, "failure_pd_1y"), valueOf(row, "failure_change_5d")];
  return chance === null || factor === null ? null : chance / factor;
}

/** Red after a steep rise. It is never green, as a better week can end in a bad day. @param {Figures} row */
export function chanceBefore(row) {
  const before = weekAgo(row);
  const steep = (valueOf(row, "failure_change_5d") ?? 1) >= NOTABLE_RISE;
  return (
    before !== null &&
    html("span", { class: steep ? "fall" : null }, `${probability(before)} a week ago`)
  );
}

/** The model behind the headline DD. @param {string | null} basis */
export function basisName(basis) {
  const names = new Map([
    ["merton_garch_dd", "Merton"],
    ["hall_miles_dd", "Hall-Miles"],
  ]);
  return basis === null ? "" : (names.get(basis) ?? words(basis));
}
