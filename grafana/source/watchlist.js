import * as look from "./looks.js";
import { chart, dashboard, stat, table } from "./panels.js";
import { labelVariable, line, several } from "./queries.js";

/**
 * One series a listed bank, even while two instances hand it over.
 * @param {string} name
 * @param {{ by?: string, where?: string }} [options]
 */
function banks(name, { by, where } = {}) {
  const series = `bankwatch_${name}{system=~"$system"${where ? `, ${where}` : ""}}`;
  const listed = 'unless on (symbol) bankwatch_freshness{freshness="delisted"}';
  return `max by (system, symbol${by ? `, ${by}` : ""}) (${series} ${listed})`;
}

/**
 * Leaves replayed history out, once any bank is current.
 * @param {string} label
 * @param {string} gauge says of each value of the label whether it is current
 */
function unlessReplayed(label, gauge) {
  const anyCurrent = 'bankwatch_current{system=~"$system"} == 1';
  return `unless on (${label}) (bankwatch_${gauge}{system=~"$system"} == 0 and on () ${anyCurrent})`;
}

/** @param {string} name */
const today = (name) => `(${banks(name)} ${unlessReplayed("symbol", "current")})`;

const ALERTS = [
  'bankwatch_alert_active{system=~"$system"}',
  unlessReplayed("symbol", "current"),
  unlessReplayed("system", "system_current"),
].join(" ");
const UNTRUSTED = 'freshness=~"stale|historical|no_data"';

// Chosen at the end of the period, so that the same ten are drawn throughout.
const atEnd = (/** @type {string} */ name) => today(name).replaceAll("}", "} @ end()");
const LIKELIEST = `and on (symbol) topk(10, ${atEnd("failure_pd_1y")})`;
const WEAKEST = `and on (symbol) bottomk(10, ${atEnd("dd")})`;

// Lowest first: by chance of failure, then the banks with only a DD, then those with neither.
// Grafana would sort an absent figure first.
const RANK =
  `(-${banks("failure_pd_1y")} or 100 + ${banks("dd")} or 1e3 * ${banks("instrument")})` +
  ` - 1e4 * ${banks("alert_level")} - 1e5 * ${banks("current")} or 1e3 * ${banks("instrument")}`;

export default dashboard({
  name: "watchlist",
  title: "Watchlist",
  about: "Every listed bank, the riskiest first.",
  from: "now-6h",
  refresh: "10s",
  variables: [several(labelVariable("system", "bankwatch_instrument", "system"))],
  panels: [
    stat({
      title: "Critical",
      about:
        "Banks with a critical alert on. Replayed history counts only if no bank is current. " +
        "'No data' means that the monitor is not reporting.",
      expr: `sum(${today("alert_level")} == bool 2)`,
      look: look.countOf("red"),
      width: 3,
    }),
    stat({
      title: "Warning",
      about: "Banks whose most severe alert is a warning: worth a look today, not a call at night.",
      expr: `sum(${today("alert_level")} == bool 1)`,
      look: look.countOf("orange"),
      width: 3,
    }),
    stat({
      title: "Out of date",
      about: "Banks whose figures are stale, history or missing. Do not read their calm as safety.",
      expr: `count(${banks("freshness", { where: UNTRUSTED })}) or 0 * count(${banks("freshness")})`,
      look: look.countOf("orange"),
      width: 3,
    }),
    stat({
      title: "Highest failure chance",
      about: `Within a year, for the bank most at risk. ${look.ABOUT_CHANCE}`,
      expr: `max(${today("failure_pd_1y")})`,
      look: look.CHANCE,
    }),
    stat({
      title: "Lowest DD",
      about: "The smallest distance-to-default, in standard deviations. Lower is worse.",
      expr: `min(${today("dd")})`,
      look: look.NUMBER,
    }),
    stat({
      title: "Median DD",
      about: "The middle bank. If this falls with the lowest, the whole market is frightened.",
      expr: `quantile(0.5, ${today("dd")})`,
      look: look.NUMBER,
      width: 3,
    }),
    stat({
      title: "Data",
      about: "Says SIMULATED if any bank shown is fictional.",
      expr: `max(${banks("simulated")})`,
      look: look.SIMULATED,
    }),
    table({
      title: "Banks by risk",
      about:
        "By alert, then by the chance of failure within a year; banks with only replayed history " +
        "come last. 'This week' multiplies the chance of five trading days ago. The other changes " +
        "are since the last close. Read them together: a DD near or below zero can rise while the " +
        "price collapses. DDs on different bases do not compare. A dash is a figure that cannot " +
        "be computed; Status says why. Only banks have a chance of failure. " +
        "Click a bank for its models, or a system for the whole.",
      height: 14,
      rank: RANK,
      columns: [
        { title: "Bank", label: "symbol", look: look.BANK_CELL, width: 155 },
        { title: "Name", label: "name", expr: banks("instrument", { by: "name" }) },
        { title: "Alert", expr: banks("alert_level"), look: look.ALERT_LEVEL, width: 85 },
        { title: "Chance of failure", expr: banks("failure_pd_1y"), look: look.CHANCE, width: 85 },
        {
          title: "This week",
          expr: banks("failure_change_5d"),
          look: look.WEEKS_FACTOR,
          width: 75,
        },
        { title: "DD", expr: banks("dd"), look: look.NUMBER, width: 60 },
        { title: "DD change", expr: banks("dd_change"), look: look.DD_CHANGE, width: 75 },
        { title: "Price change", expr: banks("return"), look: look.PRICE_CHANGE, width: 75 },
        { title: "Market-implied PD", expr: banks("pd"), look: look.PD, width: 100 },
        {
          title: "Freshness",
          label: "freshness",
          expr: banks("freshness", { by: "freshness" }),
          look: look.FRESHNESS,
          width: 100,
        },
        {
          title: "Price age",
          expr: banks("last_price_age_seconds"),
          look: look.SECONDS,
          width: 95,
        },
        {
          title: "Status",
          label: "status",
          expr: banks("status", { by: "status" }),
          look: look.STATUS,
          width: 105,
        },
        {
          title: "Basis",
          label: "basis",
          expr: banks("dd_basis", { by: "basis" }),
          look: look.BASIS,
          width: 85,
        },
        { title: "System", label: "system", look: look.SYSTEM_CELL, width: 90 },
      ],
    }),
    chart({
      title: "Chance of failure of the ten most at risk",
      about: `Within a year, by the clock. ${look.ABOUT_CHANCE} ${look.ABOUT_CHANCE_AXIS}`,
      log: true,
      look: { ...look.CHANCE_AXIS, links: look.SERIES_LINKS },
      queries: [line("{{symbol}}", `${banks("failure_pd_1y")} ${LIKELIEST}`)],
    }),
    chart({
      title: "DD of the ten weakest",
      about:
        "The ten banks now closest to default, by the clock. One line that leaves the others is " +
        "that bank's trouble; all falling together is the market's.",
      look: { ...look.NUMBER, links: look.SERIES_LINKS },
      queries: [line("{{symbol}}", `${banks("dd")} ${WEAKEST}`)],
    }),
    table({
      title: "Alerts that are on",
      about:
        "A row without a bank is about the whole system. Cause is what moved most: price, " +
        "volatility or leverage. Alerts left on by replayed history page nobody, and are listed only " +
        "if no bank is current.",
      sortBy: ["Severity", "Bank"],
      columns: [
        {
          title: "Severity",
          label: "severity",
          expr: `max by (severity, system, symbol, rule, cause) (${ALERTS})`,
          look: look.SEVERITY,
        },
        { title: "Bank", label: "symbol", look: look.BANK_CELL },
        { title: "System", label: "system", look: look.SYSTEM_CELL },
        { title: "Rule", label: "rule" },
        { title: "Cause", label: "cause" },
      ],
    }),
  ],
});
