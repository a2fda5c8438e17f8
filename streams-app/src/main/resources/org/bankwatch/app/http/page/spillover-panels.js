// Whose price shocks move whom.
import { html } from "./dom.js";
import { explain } from "./figures.js";
import { day, percent, whole } from "./format.js";
import { heatMap } from "./heat-map.js";
import { bankLink, bar, empty, panel, table } from "./parts.js";

/** @import { Aggregate, Bank, Spillover } from "./types.js" */

const TITLE = "Who moves whom";
const MOST_MOVED = 3;

/** @param {Spillover[]} rows @param {Bank[]} banks */
function balances(rows, banks) {
  const names = new Map(banks.map((bank) => [bank.symbol, bank.name]));
  const longest = Math.max(...rows.flatMap((it) => [it.spillover_to, it.spillover_from]));
  const moved = (/** @type {Spillover} */ { symbol }) =>
    rows
      .filter((it) => it.symbol !== symbol)
      .sort((one, other) => other.shares[symbol] - one.shares[symbol])
      .slice(0, MOST_MOVED)
      .map((it) => `${it.symbol} ${percent(it.shares[symbol])}`)
      .join(" · ");
  return table(
    [
      { title: "Bank", cell: (it) => bankLink(it.symbol, names.get(it.symbol)) },
      { title: "To others", style: "number", cell: (it) => percent(it.spillover_to) },
      { title: "", style: "short-bar wide", cell: (it) => bar(it.spillover_to / longest) },
      { title: "From others", style: "number", cell: (it) => percent(it.spillover_from) },
      { title: "", style: "short-bar wide", cell: (it) => bar(it.spillover_from / longest) },
      {
        title: "Net",
        style: "number",
        cell: (it) => html("b", {}, it.net > 0 && "+", percent(it.net)),
      },
      { title: "Moves most", style: "medium muted", cell: moved },
    ],
    rows,
  );
}

/** @param {Spillover[]} spillovers @param {Bank[]} banks @param {Aggregate | undefined} all */
export function spilloverPanels(spillovers, banks, all) {
  if (spillovers.length === 0) {
    return [panel(TITLE, "", empty(`${explain(all?.absent?.spillover_index)}.`))];
  }
  const rows = spillovers.toSorted((one, other) => other.net - one.net);
  const shares = new Map(rows.map((it) => [it.symbol, it.shares]));
  const map = heatMap([...shares.keys()], (moved, mover) => {
    const value = shares.get(moved)?.[mover];
    return { value, weight: value, title: `Percent of ${moved}'s variance owed to ${mover}` };
  });
  return [
    panel(
      TITLE,
      `The percent of the row's price variance that is owed to shocks at the bank in the column. A strongly shaded column moves the others. ${whole(rows.length)} banks, over the year to ${day(rows[0].week_end)}. It measures moving together, not cause.`,
      map,
    ),
    panel(
      "Spillovers by bank",
      "To others is a bank's column above, summed, so it can pass 100%. From others is its row. The banks that give more than they take come first.",
      balances(rows, banks),
    ),
  ];
}
