import { ALERT_HEADINGS, bankCharts } from "./figures.js";
import * as look from "./looks.js";
import { apiTable, dashboard, stat, table } from "./panels.js";
import { alertMarks, api, columns, labelVariable, line } from "./queries.js";

const THIS_BANK = { symbol: "${bank}" };

/**
 * @param {string} name
 * @param {string} [by] labels to keep
 */
function gauge(name, by) {
  return `max${by ? ` by (${by}) ` : ""}(bankwatch_${name}{symbol="$bank"})`;
}

export default dashboard({
  name: "bank",
  title: "One bank",
  about: "Every model of one bank side by side, by the clock, with its alerts marked.",
  from: "now-24h",
  refresh: "10s",
  variables: [
    labelVariable("system", "bankwatch_instrument", "system"),
    labelVariable("bank", 'bankwatch_instrument{system="$system"}', "symbol"),
  ],
  annotations: [alertMarks("critical", THIS_BANK, true), alertMarks("warning", THIS_BANK, true)],
  panels: [
    stat({
      title: "Name",
      about: "The bank or firm that the symbol stands for.",
      expr: gauge("instrument", "name"),
      label: "name",
    }),
    stat({
      title: "Alert",
      about: "The highest severity that is on. The table below says which rule, and why.",
      expr: gauge("alert_level"),
      look: look.ALERT_LEVEL,
    }),
    stat({
      title: "DD",
      about: "The headline distance-to-default, in standard deviations. Lower is worse.",
      expr: gauge("dd"),
      look: look.NUMBER,
    }),
    stat({
      title: "Change in DD",
      about:
        "What the market has done to DD since the last close, without refits or new reports. " +
        "A DD near or below zero can rise while the price collapses.",
      expr: gauge("dd_change"),
      look: look.DD_CHANGE,
    }),
    stat({
      title: "Change in price",
      about: "Since the last close, allowing for splits and dividends.",
      expr: gauge("return"),
      look: look.PRICE_CHANGE,
    }),
    stat({
      title: "Market-implied PD",
      about: "The headline DD as a one-year probability: a market signal, not a default frequency.",
      expr: gauge("pd"),
      look: look.PD,
    }),
    stat({
      title: "Basis",
      about: "The model behind the headline: Merton with a balance sheet, otherwise Hall-Miles.",
      expr: gauge("dd_basis", "basis"),
      label: "basis",
      look: look.BASIS,
      width: 8,
    }),
    stat({
      title: "Status",
      about:
        "Unless this is 'ok', figures are missing: too little history, trade, or a suspect price.",
      expr: gauge("status", "status"),
      label: "status",
      look: look.STATUS,
    }),
    stat({
      title: "Freshness",
      about:
        "'Live', 'at the close' and 'out of hours', which follows trades before the open or after " +
        "the close, show the present. Anything else means that the figures are old.",
      expr: gauge("freshness", "freshness"),
      label: "freshness",
      look: look.FRESHNESS,
    }),
    stat({
      title: "Price age",
      about:
        "Time since the trade or close behind these figures. It grows overnight, as it should.",
      expr: gauge("last_price_age_seconds"),
      look: look.SECONDS,
    }),
    stat({
      title: "Data",
      about: "Says SIMULATED if the bank is fictional.",
      expr: gauge("simulated"),
      look: look.SIMULATED,
    }),
    apiTable({
      title: "Alerts that are on",
      about: "Each with the sentence that says what moved. An empty table means that none is on.",
      height: 8,
      query: api("alerts", { ...THIS_BANK, state: "active" }, [
        ...columns("timestamp", { raised_at: "Since" }),
        ...columns("string", { severity: "Severity", rule: "Rule", message: "What happened" }),
      ]),
      headings: [{ title: "Since", width: 170 }, ...ALERT_HEADINGS],
    }),
    ...bankCharts(
      (fields) => Object.entries(fields).map(([field, title]) => line(title, gauge(field))),
      "hours",
    ),
    table({
      title: "Model fits",
      about:
        "Models are refitted monthly. 'igarch' and 'on_bound' are common and usable. After " +
        "'failed' the last good parameters stay in use, so look at how old they are.",
      height: 6,
      columns: [
        { title: "Model", label: "model" },
        { title: "Outcome", label: "outcome", expr: gauge("fit_outcome", "model, outcome") },
        {
          title: "Fitted on",
          expr: `1000 * ${gauge("fit_timestamp_seconds", "model")}`,
          look: look.DATE,
        },
      ],
    }),
  ],
});
