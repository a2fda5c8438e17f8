import { ALERT_HEADINGS, OF_A_BANK, OF_A_SYSTEM, charts } from "./figures.js";
import * as look from "./looks.js";
import { apiTable, chart, dashboard } from "./panels.js";
import { PERIOD, alertMarks, api, apiVariable, columns } from "./queries.js";

const THIS_BANK = { symbol: "${bank}" };
const THIS_SYSTEM = { system: "${system}" };

/** @param {Record<string, string>} titles by field name */
const byDay = (titles) => [...columns("timestamp", { time: "Time" }), ...columns("number", titles)];

/** @param {Record<string, string>} titles by field name */
function ofBank(titles) {
  const fields = Object.keys(titles).join(",");
  return [api("history", { ...THIS_BANK, ...PERIOD, fields }, byDay(titles))];
}

/** @param {Record<string, string>} titles by field name */
function ofSystem(titles) {
  return [api("systems/history", { ...THIS_SYSTEM, ...PERIOD }, byDay(titles))];
}

export default dashboard({
  name: "history",
  title: "History",
  about: "Closes by trading date, from the monitor's API. Prometheus only knows when it scraped.",
  from: "now-25y",
  refresh: "",
  variables: [apiVariable("system", "system", {}), apiVariable("bank", "symbol", THIS_SYSTEM)],
  annotations: [alertMarks("critical", THIS_BANK, true), alertMarks("warning", THIS_BANK, false)],
  panels: [
    apiTable({
      title: "What is shown",
      about: "The bank, its last close, and whether it is fictional. Drag across a chart to zoom.",
      height: 4,
      query: api(
        "banks",
        { ...THIS_BANK, fields: "dd" },
        columns("string", {
          name: "Name",
          close_date: "Last close",
          freshness: "Freshness",
          simulated: "Data",
        }),
      ),
      headings: [
        { title: "Freshness", look: look.FRESHNESS },
        { title: "Data", look: look.SIMULATED },
      ],
    }),
    ...charts(OF_A_BANK, ofBank, "years"),
    chart({
      title: "The bank against its system",
      about:
        "The headline DD beside the system's median. A gap that opens is the bank's own trouble. " +
        "Red marks are critical alerts as they would have been raised, with no hindsight.",
      look: look.NUMBER,
      queries: [...ofBank({ dd: "Bank" }), ...ofSystem({ median_dd: "Median of the system" })],
    }),
    ...charts(OF_A_SYSTEM, ofSystem, "years"),
    chart({
      title: "Market-implied PD of the system",
      about: `The banks' weighted mean. Crises stand out as plateaus. ${look.ABOUT_PD_AXIS}`,
      width: 8,
      log: true,
      look: look.PD_AXIS,
      queries: ofSystem({ pd: "Weighted mean" }),
    }),
    chart({
      title: "Total SRISK",
      about:
        "The capital that all the banks would lack after a 40% fall in the index, in your unit.",
      width: 8,
      look: look.MONEY,
      queries: ofSystem({ srisk: "SRISK" }),
    }),
    chart({
      title: "Banks on alert",
      about: "How many ended each day at each level. Many warnings at once are a general fright.",
      width: 8,
      look: look.COUNT,
      colors: { Warning: "orange", Critical: "red" },
      queries: ofSystem({ warning: "Warning", critical: "Critical" }),
    }),
    apiTable({
      title: "The bank's alerts",
      about: "The newest thousand that were on in the period. One without an end is still on.",
      height: 14,
      query: api(
        "alerts",
        { ...THIS_BANK, ...PERIOD, limit: "1000" },
        columns("string", {
          raised_on: "From",
          resolved_on: "To",
          severity: "Severity",
          rule: "Rule",
          message: "What happened",
        }),
      ),
      headings: [{ title: "From", width: 105 }, { title: "To", width: 105 }, ...ALERT_HEADINGS],
    }),
  ],
});
