import { address, linkTo } from "./address.js";
import { alertTable, bySubject, reasonList } from "./alert-list.js";
import { get } from "./api.js";
import { BANK_CHARTS, CHARTED_FIELDS } from "./bank-charts.js";
import { Chart } from "./chart.js";
import { csvButton, periodPicker } from "./controls.js";
import { html, show } from "./dom.js";
import { failurePanel } from "./failure-panel.js";
import {
  basisName,
  chanceBefore,
  change,
  contraryPrice,
  fields,
  figure,
  valueOf,
} from "./figures.js";
import { clock, day, words } from "./format.js";
import { empty, freshnessBadge, levelBadge, panel, small, tile } from "./parts.js";
import { whatIfPanel } from "./what-if-panel.js";

/** @import { Alert, Bank, Dated, View } from "./types.js" */

const MILLISECONDS_KEPT = 30_000;
const ALERTS_LISTED = 20;
const MODELS = [
  ["garch", "GARCH"],
  ["garch_m", "GARCH-M"],
  ["tail", "Tail"],
];

/** @param {Bank} bank */
function moment({ date, time, live, extended_hours: extended }) {
  if (date === null || time === null) {
    return "There is no reading yet";
  }
  if (extended) {
    return `As if ${day(date)} closed at the out-of-hours price of ${day(time)}, ${clock(time)} UTC`;
  }
  return live
    ? `As if the day closed at the price of ${day(time)}, ${clock(time)} UTC`
    : `At the close of ${day(date)}`;
}

/** @param {Bank} bank @param {Alert[]} active */
function heading(bank, active) {
  const since = active
    .filter((alert) => alert.severity === bank.alert_level)
    .map((alert) => alert.raised_on)
    .sort()
    .at(0);
  return [
    html(
      "p",
      { class: "label" },
      html("a", { href: linkTo("/system", { system: bank.system }) }, bank.system),
      [bank.group, bank.symbol].filter(Boolean).map((it) => ` · ${it}`),
    ),
    html("h1", { dir: "auto" }, bank.name),
    html(
      "p",
      { class: "states" },
      bank.alert_level !== "none" &&
        html("span", {}, levelBadge(bank.alert_level), since && ` since ${day(since)}`),
      freshnessBadge(bank),
      bank.status !== null &&
        bank.status !== "ok" &&
        html("span", { class: "badge" }, words(bank.status)),
      html("span", { class: "muted" }, moment(bank), bank.ended && ", its last reading"),
    ),
    reasonList(bySubject(active).flat(), bank.alert_level),
    ...(bank.notes ?? []).map((note) => html("p", { class: "note" }, note)),
  ];
}

/** @param {Bank} bank */
function tiles(bank) {
  const moved = (/** @type {string} */ field) =>
    valueOf(bank, field) === null ? [] : [change(bank, field), " on the day"];
  const basis = basisName(bank.dd_basis);
  return [
    tile("Failure within a year", figure(bank, "failure_pd_1y"), chanceBefore(bank)),
    tile("Distance-to-default", figure(bank, "dd"), [
      ...moved("dd_change"),
      " ",
      contraryPrice(bank),
    ]),
    tile(
      `Price${bank.currency ? `, ${bank.currency}` : ""}`,
      figure(bank, "price"),
      moved("return"),
    ),
    tile("Market-implied PD", figure(bank, "pd"), basis && `${basis}, within a year`),
    tile("Volatility", figure(bank, "garch_vol"), "GARCH, annualised"),
    tile("Equity cushion", figure(bank, "equity_ratio"), "at market value"),
  ];
}

/** @param {Bank} bank */
function allFigures(bank) {
  const fits = MODELS.map(([model, label]) => {
    const [outcome, date] = [bank[`${model}_fit`], bank[`${model}_fitted_on`]];
    const fitted = typeof date === "string" ? `, parameters of ${day(date)}` : "";
    return `${label}: ${typeof outcome === "string" ? words(outcome) : "not fitted"}${fitted}.`;
  });
  const rows = [...fields.values()].map((field) =>
    html(
      "div",
      {},
      html("dt", {}, html("code", {}, field.name), small(field.description)),
      html(
        "dd",
        {},
        figure(bank, field.name),
        bank.live &&
          !field.live &&
          bank.close_date &&
          valueOf(bank, field.name) !== null &&
          small(day(bank.close_date)),
      ),
    ),
  );
  return panel(
    "All figures",
    `${moment(bank)}. ${fits.join(" ")}`,
    html("dl", { class: "figures" }, rows),
  );
}

/** @param {Alert[]} alerts @param {Bank} bank */
function alertPanel(alerts, bank) {
  const older = alerts.slice(ALERTS_LISTED);
  const { symbol, from, to } = address().parameters;
  return panel(
    "Alerts in this period",
    "",
    alerts.length ? alertTable(alerts.slice(0, ALERTS_LISTED), [bank]) : empty("None."),
    older.length > 0 &&
      html(
        "a",
        { class: "more", href: linkTo("/alerts", { symbol, from, to }) },
        `${older.length} earlier, in the alert log →`,
      ),
  );
}

/** @param {string} symbol @returns {View} */
export function bankView(symbol) {
  const top = html("header", { class: "heading" });
  const summary = html("div", { class: "tiles" });
  const why = html("div", { class: "slot" });
  const whatIf = whatIfPanel();
  const log = html("div");
  const details = html("div");
  const period = periodPicker();
  const charts = BANK_CHARTS.map((spec) => new Chart(spec));
  /** @type {{from?: string, to?: string}} */
  let range = {};
  /** @type {{key: string, closes: Dated[]}} */
  let history = { key: "", closes: [] };
  return {
    element: html(
      "div",
      {},
      top,
      summary,
      html("div", { class: "charts" }, why, whatIf.element),
      html(
        "div",
        { class: "toolbar" },
        period.element,
        csvButton("history", () => ({ symbol, ...range })),
      ),
      html(
        "div",
        { class: "charts" },
        charts.map((chart) => chart.element),
      ),
      log,
      details,
    ),
    async refresh(status) {
      /** @type {Bank[]} */
      const [bank] = await get("banks", { symbol });
      whatIf.update(bank, status);
      range = period.update(bank.date);
      // A correction to an old close need not show in the latest reading.
      const age = Math.floor(Date.now() / MILLISECONDS_KEPT);
      const key = JSON.stringify([range, bank.close_date, bank.revision, age]);
      if (key !== history.key) {
        history = {
          key,
          closes: await get("history", { symbol, ...range, fields: CHARTED_FIELDS }),
        };
      }
      /** @type {[Alert[], Alert[]]} */
      const [alerts, active] = await Promise.all([
        get("alerts", { symbol, ...range }),
        get("alerts", { symbol, state: "active" }),
      ]);
      const { date } = bank;
      const today = bank.live && date !== null && date > (history.closes.at(-1)?.date ?? "");
      const inRange = today && date <= (range.to ?? date) && date >= (range.from ?? date);
      const rows = inRange ? [...history.closes, { ...bank, date }] : history.closes;
      show(top, heading(bank, active));
      show(summary, tiles(bank));
      show(why, failurePanel(bank));
      charts.forEach((chart) => chart.update(rows, alerts));
      show(log, alertPanel(alerts, bank));
      show(details, allFigures(bank));
      return [bank];
    },
    dispose: () => charts.forEach((chart) => chart.dispose()),
  };
}
