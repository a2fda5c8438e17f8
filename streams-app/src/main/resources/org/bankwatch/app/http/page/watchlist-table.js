import { address, linkWith } from "./address.js";
import { html } from "./dom.js";
import { basisName, chanceBefore, change, contraryPrice, figure, valueOf } from "./figures.js";
import { words } from "./format.js";
import { asOf, bankLink, freshnessBadge, levelBadge, small, table } from "./parts.js";
import { CHANCE_SCALE, DD_SCALE, sparkline } from "./sparkline.js";

/** @import { Bank } from "./types.js" */

export const WATCHLIST_FIELDS =
  "failure_pd_1y,failure_change_5d,dd,dd_change,pd,garch_vol,price,return";

/** The sign that puts the riskiest first. */
const RISKIEST_FIRST = new Map([
  ["failure_pd_1y", -1],
  ["dd", 1],
  ["dd_change", 1],
  ["pd", -1],
  ["garch_vol", -1],
  ["return", 1],
]);

/** In the order that the address asks for, or else by risk with replayed banks last. @param {Bank[]} banks */
export function sorted(banks) {
  const { sort } = address().parameters;
  if (sort === "name") {
    return banks.toSorted((one, other) => one.name.localeCompare(other.name));
  }
  const sign = RISKIEST_FIRST.get(sort);
  if (sign === undefined) {
    const replayed = (/** @type {Bank} */ bank) => Number(bank.freshness === "historical");
    return banks.toSorted((one, other) => replayed(one) - replayed(other));
  }
  const key = (/** @type {Bank} */ bank) => sign * (valueOf(bank, sort) ?? sign * Number.MAX_VALUE);
  return banks.toSorted((one, other) => key(one) - key(other));
}

/**
 * @param {string} title @param {string} sort
 * @returns {Pick<import("./parts.js").Column<Bank>, "title" | "sorted">}
 */
function sortable(title, sort) {
  const order = RISKIEST_FIRST.get(sort) === -1 ? "descending" : "ascending";
  return {
    title: html("a", { href: linkWith({ sort, page: null }) }, title),
    sorted: sort && sort === address().parameters.sort ? order : undefined,
  };
}

/** @param {Bank} bank */
function distance(bank) {
  const dd = valueOf(bank, "dd");
  const doubt = bank.status !== null && bank.status !== "ok" && dd !== null;
  return [
    html("b", { class: "headline" }, figure(bank, "dd")),
    dd !== null &&
      small(basisName(bank.dd_basis), doubt && html("b", {}, ` · ${words(bank.status ?? "")}`)),
  ];
}

/** @param {Bank} bank @param {string} field @param {(number | null)[]} [closes] */
function untilNow(bank, field, closes = []) {
  return bank.live ? [...closes, valueOf(bank, field)] : closes;
}

/** @param {Bank[]} banks @param {string} now @param {boolean} withSystem */
export function watchlistTable(banks, now, withSystem) {
  const about = (/** @type {Bank} */ bank) =>
    [bank.symbol, withSystem && bank.system, bank.group, bank.kind === "firm" && "not a bank"]
      .filter(Boolean)
      .join(" · ");
  const rules = (/** @type {Bank} */ { alert_rules: on }) =>
    on.length > 0 &&
    html(
      "small",
      { title: on.map(words).join(", ") },
      words(on[0]),
      on.length > 1 && ` +${on.length - 1}`,
    );
  const list = table(
    [
      {
        ...sortable("Bank", "name"),
        style: "subject",
        cell: (it) => [bankLink(it.symbol, it.name), small(about(it))],
      },
      {
        ...sortable("Alert", ""),
        style: "rules",
        hint: "Ranks by alert, then by chance of failure, then by DD",
        cell: (it) => [levelBadge(it.alert_level), rules(it)],
      },
      {
        ...sortable("Chance of failure", "failure_pd_1y"),
        style: "number",
        hint: "Of failure, rescue or forced sale within a year, as past failures suggest",
        cell: (it) => [
          html("b", { class: "headline" }, figure(it, "failure_pd_1y")),
          small(chanceBefore(it)),
        ],
      },
      {
        title: "Last 3 months",
        style: "wide",
        hint: "The chance of failure at the last 63 closes and today, on a log scale. The dotted line is 1%",
        cell: (it) => sparkline(untilNow(it, "failure_pd_1y", it.failure_trend), CHANCE_SCALE),
      },
      {
        ...sortable("DD", "dd"),
        style: "number",
        hint: "Distance-to-default. Lower is riskier",
        cell: distance,
      },
      {
        ...sortable("DD change", "dd_change"),
        style: "number medium",
        hint: "The market's effect on DD since the previous close",
        cell: (it) => [change(it, "dd_change"), small(contraryPrice(it))],
      },
      {
        title: "DD, 3 months",
        style: "wall",
        hint: "The last 63 closes and today. The dotted line is a DD of zero",
        cell: (it) => sparkline(untilNow(it, "dd", it.trend), DD_SCALE),
      },
      {
        ...sortable("Market-implied PD", "pd"),
        style: "number widest",
        hint: "The DD as a one-year default probability: a market signal, not a default frequency",
        cell: (it) => figure(it, "pd"),
      },
      {
        ...sortable("Volatility", "garch_vol"),
        style: "number wall",
        hint: "GARCH, annualised",
        cell: (it) => figure(it, "garch_vol"),
      },
      {
        ...sortable("Price", "return"),
        style: "number wide",
        hint: "And its change since the previous close",
        cell: (it) => [figure(it, "price"), it.date && small(change(it, "return"))],
      },
      {
        title: "Data",
        style: "tight data",
        cell: (it) => [freshnessBadge(it), small(asOf(it, now))],
      },
    ],
    banks,
    (it) => (it.ended ? "ended" : it.alert_level),
  );
  list.classList.add("watchlist");
  return list;
}
