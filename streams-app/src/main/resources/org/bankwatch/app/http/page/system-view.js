import { address } from "./address.js";
import { alertStory } from "./alert-list.js";
import { get } from "./api.js";
import { Chart } from "./chart.js";
import { choice, csvButton, periodPicker, systemOptions } from "./controls.js";
import { html, show } from "./dom.js";
import { figure, valueOf } from "./figures.js";
import { count, day, fixed, whole } from "./format.js";
import { levelBadge, tile } from "./parts.js";
import { spilloverPanels } from "./spillover-panels.js";
import { SYSTEM_CHARTS } from "./system-charts.js";
import { abroadPanel, groupPanel, matrixPanel, rankingPanel } from "./system-tables.js";

/** @import { Aggregate, Alert, Bank, Covar, Spillover, View } from "./types.js" */

/** @param {Aggregate} all */
function tiles(all) {
  const weights = `${all.weighting === "assets" ? "by assets" : "equal weights"}, ${count(all.covered, "bank")}`;
  const among = (/** @type {string} */ field) => {
    const members = valueOf(all, field);
    return members === null ? "" : `, ${count(members, "bank")}`;
  };
  const byCap = valueOf(all, "portfolio_liabilities") !== null;
  const basis =
    valueOf(all, "average_dd") === null
      ? ""
      : byCap
        ? "Merton, by market cap"
        : "from prices alone";
  return [
    tile(
      "Expected failures",
      figure(all, "expected_failures"),
      `within a year${among("failure_members")}`,
    ),
    tile("Two or more fail", figure(all, "joint_failure_pd"), "the chance within a year"),
    tile("Mean DD", figure(all, "dd"), weights),
    tile("Median DD", figure(all, "median_dd", fixed), "the middle bank"),
    tile("Market-implied PD", figure(all, "pd"), "the banks' mean"),
    tile(
      "Banks on alert",
      whole(all.critical + all.warning),
      `${all.critical} critical, ${all.warning} warning`,
    ),
    tile("Portfolio DD", figure(all, "portfolio_dd"), `taken as one${among("portfolio_members")}`),
    tile("Average DD", figure(all, "average_dd"), basis),
    tile("Spread", figure(all, "dd_spread"), "portfolio less average"),
    tile("Absorption ratio", figure(all, "absorption_ratio"), "moves that are common"),
    tile("Spillover index", figure(all, "spillover_index"), "variance owed to others"),
    tile("Capital shortfall", figure(all, "srisk"), "total SRISK"),
  ];
}

/** @param {string} system @param {Aggregate | undefined} all @param {Alert[]} active */
function heading(system, all, active) {
  return [
    html("p", { class: "label" }, "Across banks"),
    html("h1", {}, `The ${system} system`),
    html(
      "p",
      { class: "muted" },
      all
        ? `${count(all.count, "bank")} at the close of ${day(all.date)}`
        : "No day has closed yet",
    ),
    ...active.map((alert) =>
      html(
        "div",
        { class: "standing" },
        levelBadge(alert.severity),
        html("div", {}, alertStory(alert)),
      ),
    ),
  ];
}

/** @param {Bank[]} banks */
function rankings(banks) {
  const trading = banks.filter((bank) => !bank.ended && bank.kind === "bank");
  return [
    rankingPanel(
      "Who matters most",
      "How much worse a bad week is for the others when this bank is in distress.",
      trading,
      {
        field: "delta_covar",
        label: "ΔCoVaR",
        sign: -1,
        beside: ["CoVaR", "covar"],
      },
    ),
    rankingPanel(
      "Who would need capital",
      "Shortfall if the index fell by 40%, and the share of equity that would be lost.",
      trading,
      {
        field: "srisk",
        label: "SRISK",
        sign: 1,
        beside: ["Equity lost", "lrmes"],
      },
    ),
  ];
}

/** @returns {View} */
export function systemView() {
  const top = html("header", { class: "heading" });
  const summary = html("div", { class: "tiles" });
  const ranks = html("div", { class: "charts" });
  const tables = html("div");
  const systems = choice("system", "System");
  const period = periodPicker();
  const charts = SYSTEM_CHARTS.map((spec) => new Chart(spec));
  /** @type {{system?: string, from?: string, to?: string}} */
  let shown = {};
  /** @type {{key: string, rows: Aggregate[]}} */
  let history = { key: "", rows: [] };
  const body = html(
    "div",
    {},
    summary,
    html(
      "div",
      { class: "toolbar" },
      systems.element,
      period.element,
      csvButton("systems/history", () => shown),
    ),
    html(
      "div",
      { class: "charts" },
      charts.map((chart) => chart.element),
    ),
    ranks,
    tables,
  );
  return {
    element: html("div", {}, top, body),
    async refresh(status) {
      const system = address().parameters.system ?? status.systems.at(0);
      body.hidden = system === undefined;
      if (system === undefined) {
        show(top, html("h1", {}, "No system is known yet"));
        return [];
      }
      systems.update(systemOptions(status.systems).slice(1));
      const plain = { system, variant: "plain", window: "all" };
      /** @type {[Aggregate[], Bank[], Covar[], Covar[], Spillover[]]} */
      const [aggregates, banks, matrix, abroad, spillovers] = await Promise.all([
        get("systems", { system }),
        get("banks", { system, fields: "covar,delta_covar,srisk,lrmes" }),
        get("covar", { ...plain, type: "covar_matrix" }),
        get("covar", { ...plain, type: "cross_system" }),
        get("spillovers", { system }),
      ]);
      const all = aggregates.find((it) => it.scope === "system");
      const groups = aggregates.filter((it) => it !== all);
      shown = { system, ...period.update(all?.date ?? null) };
      const key = JSON.stringify([shown, all]);
      if (key !== history.key) {
        history = { key, rows: await get("systems/history", shown) };
      }
      /** @type {[Alert[], Alert[]]} */
      const [alerts, active] = await Promise.all([
        get("alerts", { ...shown, scope: "system" }),
        get("alerts", { system, scope: "system", state: "active" }),
      ]);
      show(top, heading(system, all, active));
      show(summary, all && tiles(all));
      charts.forEach((chart) => chart.update(history.rows, alerts));
      show(ranks, rankings(banks));
      show(
        tables,
        spilloverPanels(spillovers, banks, all),
        groups.length > 0 && groupPanel(groups),
        matrixPanel(matrix),
        abroad.length > 0 && abroadPanel(abroad),
      );
      return banks;
    },
    dispose: () => charts.forEach((chart) => chart.dispose()),
  };
}
