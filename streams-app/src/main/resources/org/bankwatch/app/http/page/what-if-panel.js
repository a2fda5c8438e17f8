import { get, Refusal, Unreachable } from "./api.js";
import { html, show } from "./dom.js";
import { figure, valueOf } from "./figures.js";
import { money, number, percent, words } from "./format.js";
import { empty, levelBadge, panel, small, table } from "./parts.js";

/** @import { Bank, Scenario, Status } from "./types.js" */

/** The monitor works out one what-if at a time, for all its viewers. */
const PAUSE_MS = 5000;

/** Falls that differ by less are printed alike. */
const SAME_FALL = 0.0005;

/** @param {string[]} rules */
const named = (rules) => rules.map(words).join(", ");

/** @param {Scenario[]} rows */
function scenarioTable(rows) {
  const added = (/** @type {Scenario} */ it) => [
    ...new Set([...it.critical_alerts, ...it.alerts_at_once, ...it.alerts_at_close]),
  ];
  return table(
    [
      {
        title: "Price",
        style: "tight",
        cell: (it) => [
          html("b", {}, it.scenario === "now" ? "As it is" : `−${number(it.fall * 100)}%`),
          small(figure(it, "price")),
        ],
      },
      {
        title: "Failure",
        style: "number",
        hint: "The chance within a year",
        cell: (it) => html("b", {}, figure(it, "failure_pd_1y")),
      },
      { title: "DD", style: "number", cell: (it) => figure(it, "dd") },
      { title: "SRISK", style: "number medium", cell: (it) => figure(it, "srisk") },
      {
        title: "Alert",
        cell: (it) => [
          levelBadge(it.alert_level),
          added(it).length > 0 &&
            html(
              "small",
              { title: named(added(it)) },
              `New: ${words(added(it)[0])}`,
              added(it).length > 1 && ` +${added(it).length - 1}`,
            ),
        ],
      },
    ],
    rows.filter((it) => ["now", "fall"].includes(it.scenario)),
  );
}

/** The prices at which a critical alert comes on. @param {Scenario[]} rows @param {Bank} bank */
function paging(rows, bank) {
  const [now, atOnce, atClose] = ["now", "pages_at_once", "pages_at_close"].map((kind) =>
    rows.find((it) => it.scenario === kind),
  );
  const critical = now?.alert_level === "critical";
  const happens = critical
    ? "Another critical alert would come on"
    : bank.freshness === "historical"
      ? "A critical alert would come on"
      : "On-call would be paged";
  const at = (/** @type {Scenario} */ it) => [
    html("b", {}, money(valueOf(it, "price") ?? NaN)),
    it.fall > 0 ? `, a fall of ${percent(it.fall)}` : ", the price as it is",
    ` (${named(it.critical_alerts)}). `,
  ];
  const sooner = atClose && atClose.fall < (atOnce?.fall ?? 1) - SAME_FALL ? atClose : undefined;
  return html(
    "p",
    { class: "finding paging" },
    critical && "The bank is on critical alert already. ",
    sooner && [`${happens} by a close at `, ...at(sooner)],
    atOnce && [
      sooner ? "A trade would do it at once at " : `${happens} by a trade at `,
      ...at(atOnce),
    ],
    !sooner &&
      !atOnce &&
      `No fall of this bank alone brings on ${critical ? "another" : "a"} critical alert.`,
  );
}

/** @param {Scenario[]} rows @param {Bank} bank */
function answer(rows, bank) {
  return [
    scenarioTable(rows),
    paging(rows, bank),
    ...rows[0].notes.map((note) => html("p", { class: "note" }, note)),
  ];
}

/** A bank after falls in its price. It loads by itself, so a slow or refused answer holds nothing up. */
export function whatIfPanel() {
  const content = html("div", { "aria-busy": "true" }, empty("Working it out…"));
  const element = panel(
    "What if the price falls",
    "On the next trade, while the other banks stand still.",
    content,
  );
  element.classList.add("what-if");
  let answered = "";
  let notBefore = 0;

  /** @param {Bank} bank @param {Status} status */
  async function update(bank, status) {
    // Each new close would have the monitor go through the bank's whole history again.
    if (status.catching_up && bank.freshness === "historical") {
      show(content, empty("This waits until the monitor has caught up."));
      answered = "";
      return;
    }
    const key = JSON.stringify([bank.time, bank.close_date, bank.revision, bank.alert_rules]);
    if (key === answered || Date.now() < notBefore) {
      return;
    }
    notBefore = Infinity;
    try {
      show(content, answer(await get("what-if", { symbol: bank.symbol }), bank));
      answered = key;
    } catch (failure) {
      if (!(failure instanceof Refusal || failure instanceof Unreachable)) {
        throw failure;
      }
      show(
        content,
        empty(failure instanceof Refusal ? failure.message : "There is no answer yet."),
      );
      answered = "";
    } finally {
      content.ariaBusy = "false";
      notBefore = Date.now() + PAUSE_MS;
    }
  }

  return { element, update };
}
