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

const ALERTS = 'bankwatch_alert_active{system=~"$system"}';
const UNTRUSTED = 'freshness=~"stale|historical|no_data"';

// Chosen at the end of the period, so that the same ten are drawn throughout.
const WEAKEST = `and on (symbol) bottomk(10, ${banks("dd").replaceAll("}", "} @ end()")})`;

export default dashboard({
  name: "watchlist",
  title: "Watchlist",
  about: "Every listed bank, the closest to default first.",
  from: "now-6h",
  refresh: "10s",
  variables: [several(labelVariable("system", "bankwatch_instrument", "system"))],
  panels: [
    stat({
      title: "Critical",
      about: "Banks with a critical alert on. 'No data' means that the monitor is not reporting.",
      expr: `sum(${banks("alert_level")} == bool 2)`,
      look: look.countOf("red"),
    }),
    stat({
      title: "Warning",
      about: "Banks whose most severe alert is a warning: worth a look today, not a call at night.",
      expr: `sum(${banks("alert_level")} == bool 1)`,
      look: look.countOf("orange"),
    }),
    stat({
      title: "Out of date",
      about: "Banks whose figures are stale, history or missing. Do not read their calm as safety.",
      expr: `count(${banks("freshness", { where: UNTRUSTED })}) or 0 * count(${banks("freshness")})`,
      look: look.countOf("orange"),
    }),
    stat({
      title: "Lowest DD",
      about: "The smallest distance-to-default, in standard deviations. A DD of 2 is a PD of 2.3%.",
      expr: `min(${banks("dd")})`,
      look: look.NUMBER,
    }),
    stat({
      title: "Median DD",
      about: "The middle bank. If this falls with the lowest, the whole market is frightened.",
      expr: `quantile(0.5, ${banks("dd")})`,
      look: look.NUMBER,
    }),
    stat({
      title: "Data",
      about: "Says SIMULATED if any bank shown is fictional.",
      expr: `max(${banks("simulated")})`,
      look: look.SIMULATED,
    }),
    table({
      title: "Banks by distance-to-default",
      about:
        "Lowest DD first. The change is the market's doing since the last close, and matters more " +
        "than the level. DDs on different bases do not compare. A dash is a figure that cannot be " +
        "computed; Status says why. Click a bank for its models, or a system for the whole.",
      height: 14,
      sortBy: "DD",
      columns: [
        { title: "Bank", label: "symbol", look: look.BANK_CELL },
        { title: "Name", label: "name", expr: banks("instrument", { by: "name, kind" }) },
        { title: "Kind", label: "kind" },
        { title: "System", label: "system", look: look.SYSTEM_CELL },
        { title: "Alert", expr: banks("alert_level"), look: look.ALERT_LEVEL },
        { title: "DD", expr: banks("dd"), look: look.NUMBER },
        { title: "Change", expr: banks("dd_change"), look: look.NUMBER },
        { title: "PD", expr: banks("pd"), look: look.PD },
        { title: "Volatility", expr: banks("garch_vol"), look: look.PERCENT },
        { title: "Basis", label: "basis", expr: banks("dd_basis", { by: "basis" }) },
        { title: "Status", label: "status", expr: banks("status", { by: "status" }) },
        {
          title: "Freshness",
          label: "freshness",
          expr: banks("freshness", { by: "freshness" }),
          look: look.FRESHNESS,
        },
        { title: "Price age", expr: banks("last_price_age_seconds"), look: look.SECONDS },
      ],
    }),
    chart({
      title: "DD of the ten weakest",
      about:
        "The ten banks now closest to default, by the clock. One line that leaves the others is " +
        "that bank's trouble; all falling together is the market's.",
      look: { ...look.NUMBER, links: look.SERIES_LINKS },
      queries: [line("{{symbol}}", `${banks("dd")} ${WEAKEST}`)],
    }),
    chart({
      title: "PD of the ten weakest",
      about:
        "The same banks' one-year default probability, on a log axis: 1e-2 is 1%. It is a market " +
        "signal, not a default frequency.",
      log: true,
      look: { ...look.PD_AXIS, links: look.SERIES_LINKS },
      queries: [line("{{symbol}}", `${banks("pd")} ${WEAKEST}`)],
    }),
    table({
      title: "Alerts that are on",
      about:
        "A row without a bank is about the whole system. Cause is what moved most: price, " +
        "volatility or leverage. Alerts left on by replayed history are listed but page nobody.",
      sortBy: "Severity",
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
