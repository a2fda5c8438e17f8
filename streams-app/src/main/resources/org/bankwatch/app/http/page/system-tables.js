import { html } from "./dom.js";
import { absent, figure, valueOf } from "./figures.js";
import { count, day, percent, whole, words } from "./format.js";
import { heatMap } from "./heat-map.js";
import { bankLink, bar, empty, panel, small, table } from "./parts.js";

/** @import { Aggregate, Bank, Covar } from "./types.js" */

const BANKS_RANKED = 12;

/** @param {Aggregate[]} groups */
export function groupPanel(groups) {
  return panel(
    "Groups and industries",
    "Means at the latest close. VaR and CVaR are daily losses at 95%.",
    table(
      [
        {
          title: "Group",
          cell: (it) => [
            html("b", {}, it.name),
            small(
              `${words(it.scope)}, ${it.weighting === "assets" ? "by assets" : "equal weights"}`,
            ),
          ],
        },
        { title: "Members", style: "number", cell: (it) => whole(it.count) },
        { title: "◆ Critical", style: "number", cell: (it) => whole(it.critical) },
        { title: "▲ Warning", style: "number", cell: (it) => whole(it.warning) },
        ...[
          ["DD", "dd"],
          ["Market-implied PD", "pd"],
          ["Conditional DD", "kmv_cdd"],
          ["VaR", "var_95"],
          ["CVaR", "cvar_95"],
        ].map(([title, field]) => ({
          title,
          style: "number",
          cell: (/** @type {Aggregate} */ it) => figure(it, field),
        })),
        { title: "SRISK", style: "number", cell: (it) => figure(it, "srisk") },
      ],
      groups,
    ),
  );
}

/**
 * The banks with the most of one figure.
 * @param {string} title @param {string} note @param {Bank[]} banks
 * @param {{field: string, label: string, sign: number, beside: [string, string]}} by
 */
export function rankingPanel(title, note, banks, { field, label, sign, beside }) {
  const size = (/** @type {Bank} */ bank) => sign * (valueOf(bank, field) ?? 0);
  const known = banks
    .filter((bank) => valueOf(bank, field) !== null)
    .sort((one, other) => size(other) - size(one));
  if (known.length === 0) {
    return panel(title, note, html("p", { class: "empty" }, absent(banks[0]?.absent?.[field])));
  }
  const left = banks.length - known.length;
  return panel(
    title,
    note,
    table(
      [
        { title: "Bank", cell: (it) => bankLink(it.symbol, it.name) },
        { title: label, style: "number", cell: (it) => html("b", {}, figure(it, field)) },
        {
          title: "",
          style: "long-bar medium",
          cell: (it) => bar(size(it) / (size(known[0]) || 1)),
        },
        { title: beside[0], style: "number", cell: (it) => figure(it, beside[1]) },
      ],
      known.slice(0, BANKS_RANKED),
    ),
    html(
      "p",
      { class: "note" },
      known.length > BANKS_RANKED && `The first ${BANKS_RANKED} of ${whole(known.length)}. `,
      left > 0 && `No figure for ${count(left, "bank")}.`,
    ),
  );
}

/** @param {Covar[]} cells */
export function matrixPanel(cells) {
  const title = "Who hurts whom";
  if (cells.length === 0) {
    return panel(
      title,
      "",
      empty(
        "There is no CoVaR matrix yet. It needs balance sheets, market caps and enough weeks of history.",
      ),
    );
  }
  const symbols = [...new Set(cells.flatMap((it) => [it.symbol ?? "", it.given ?? ""]))].sort();
  const byPair = new Map(cells.map((it) => [`${it.symbol}\n${it.given}`, it]));
  const map = heatMap(symbols, (symbol, given) => {
    const found = byPair.get(`${symbol}\n${given}`);
    return !found || found.delta_covar === null
      ? { title: found?.absent && words(found.absent) }
      : {
          value: found.delta_covar,
          weight: -found.delta_covar,
          title: `${symbol}, given distress at ${given}`,
        };
  });
  return panel(
    title,
    `ΔCoVaR in percentage points, to ${day(cells[0].week_end)}: how much worse a bad week is for the bank in the row when the bank in the column is in distress. The largest banks only; a dash has its reason under the pointer.`,
    map,
  );
}

/** @param {Covar[]} estimates */
export function abroadPanel(estimates) {
  const shown = (/** @type {Covar} */ row, /** @type {number | null} */ value) =>
    value === null ? absent(row.absent) : percent(value);
  return panel(
    "Exposure to other systems",
    "This system's growth in a bad week when another system, or one of its banks, is in distress.",
    table(
      [
        { title: "System", cell: (it) => it.given_system },
        {
          title: "In distress",
          cell: (it) => (it.given ? bankLink(it.given) : html("b", {}, "The whole system")),
        },
        { title: "ΔCoVaR", style: "number", cell: (it) => shown(it, it.delta_covar) },
        { title: "CoVaR", style: "number", cell: (it) => shown(it, it.covar) },
        { title: "Weeks", style: "number", cell: (it) => whole(it.weeks) },
        { title: "To", style: "number", cell: (it) => day(it.week_end) },
      ],
      estimates,
    ),
  );
}
