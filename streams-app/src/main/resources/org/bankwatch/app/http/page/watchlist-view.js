import { address, linkTo } from "./address.js";
import { alertCard, bySubject } from "./alert-list.js";
import { get } from "./api.js";
import { choice, csvButton, input, pageNumber, pager, systemOptions } from "./controls.js";
import { html, show } from "./dom.js";
import { absent, change, valueOf } from "./figures.js";
import { count, day, fixed, probability, whole } from "./format.js";
import { bankLink, empty, panel, tile } from "./parts.js";
import { sorted, WATCHLIST_FIELDS, watchlistTable } from "./watchlist-table.js";

/** @import { Alert, Bank, View } from "./types.js" */

const PAGE_SIZE = 50;
const CARDS_LISTED = 5;

/** @param {Bank[]} banks @param {string} field @returns {[Bank, number][]} lowest first */
function ranked(banks, field) {
  /** @type {[Bank, number][]} */
  const pairs = [];
  for (const bank of banks) {
    const value = valueOf(bank, field);
    if (value !== null) {
      pairs.push([bank, value]);
    }
  }
  return pairs.sort((one, other) => one[1] - other[1]);
}

/** The banks that the summary speaks of. It never mixes replayed figures with today's. @param {Bank[]} all */
function summarised(all) {
  const banks = all.filter((bank) => !bank.ended && bank.kind === "bank");
  const present = banks.filter((bank) => bank.freshness !== "historical");
  return present.some((bank) => bank.date !== null) ? present : banks;
}

/** The state of things in a sentence. It never calls a bank calm that it cannot see. @param {Bank[]} banks @param {Alert[]} alerts */
function headline(banks, alerts) {
  if (banks.every((bank) => bank.date === null)) {
    return "There are no readings yet";
  }
  const is = banks.some((bank) => bank.freshness !== "historical" && bank.date !== null)
    ? ["is", "are"]
    : ["was", "were"];
  const stressed = alerts.find((alert) => alert.symbol === null && alert.severity === "critical");
  if (stressed) {
    return `The ${stressed.system} system as a whole ${is[0]} on critical alert`;
  }
  for (const level of ["critical", "warning"]) {
    const on = banks.filter((bank) => bank.alert_level === level);
    if (on.length > 0) {
      return `${on.length === 1 ? `${on[0].name} ${is[0]}` : `${count(on.length, "bank")} ${is[1]}`} on ${level} alert`;
    }
  }
  const unseen = banks.filter(
    (bank) => valueOf(bank, "dd") === null || ["stale", "halted"].includes(bank.freshness),
  );
  return `No bank ${is[0]} on alert${unseen.length ? `, but ${whole(unseen.length)} cannot be judged` : ""}`;
}

/** @param {Bank[]} banks */
function latestDay(banks) {
  return banks.reduce((last, bank) => (bank.date && bank.date > last ? bank.date : last), "");
}

/** @param {Bank[]} banks */
function tiles(banks) {
  const at = (/** @type {string} */ level) =>
    banks.filter((bank) => bank.alert_level === level).length;
  const distances = ranked(banks, "dd");
  const middle = (distances.length - 1) / 2;
  const lowest = distances.at(0);
  const likeliest = ranked(banks, "failure_pd_1y").at(-1);
  // A bank that was halted during the day is often the one that fell most.
  const latest = latestDay(banks);
  const moving = banks.filter((bank) =>
    bank.halt ? bank.date === latest : !["stale", "halted"].includes(bank.freshness),
  );
  const fall = ranked(moving, "dd_change").find(([, value]) => value < 0);
  const of = `of ${count(banks.length, "bank")}`;
  return [
    tile("◆ Critical", whole(at("critical")), of, at("critical") ? "critical" : ""),
    tile("▲ Warning", whole(at("warning")), of, at("warning") ? "warning" : ""),
    tile(
      "Highest failure chance",
      likeliest ? probability(likeliest[1]) : absent(banks[0]?.absent?.failure_pd_1y),
      likeliest && bankLink(likeliest[0].symbol, likeliest[0].name),
    ),
    tile(
      "Lowest DD",
      lowest ? fixed(lowest[1]) : absent(null),
      lowest && bankLink(lowest[0].symbol, lowest[0].name),
    ),
    tile(
      "Median DD",
      lowest
        ? fixed((distances[Math.floor(middle)][1] + distances[Math.ceil(middle)][1]) / 2)
        : absent(null),
      `of ${count(distances.length, "bank")} with a figure`,
    ),
    tile(
      "Day's largest fall in DD",
      fall ? change(fall[0], "dd_change") : "–",
      fall && bankLink(fall[0].symbol, fall[0].name),
    ),
  ];
}

/** @param {Bank[]} banks @param {string} now @param {boolean} withSystem */
function listing(banks, now, withSystem) {
  const wanted = (address().parameters.find ?? "").trim().toLowerCase();
  const found = sorted(banks)
    .filter((bank) =>
      [bank.symbol, bank.name, bank.group].some((text) => text?.toLowerCase().includes(wanted)),
    )
    .sort((one, other) => Number(one.ended) - Number(other.ended));
  if (found.length === 0) {
    return [
      empty(
        banks.length
          ? "No bank matches."
          : "No bank is known yet. Send prices with bankwatch replay or bankwatch feed.",
      ),
    ];
  }
  const page = Math.min(pageNumber(), Math.ceil(found.length / PAGE_SIZE) - 1);
  const first = page * PAGE_SIZE;
  const shown = found.slice(first, first + PAGE_SIZE);
  const trading = shown.filter((bank) => !bank.ended);
  const ended = shown.filter((bank) => bank.ended);
  return [
    trading.length > 0 && watchlistTable(trading, now, withSystem),
    ended.length > 0 && html("h3", {}, "No longer trading: last readings"),
    ended.length > 0 && watchlistTable(ended, now, withSystem),
    pager(
      page,
      first + PAGE_SIZE < found.length,
      `${first + 1} to ${first + shown.length} of ${whole(found.length)}`,
    ),
  ];
}

/** @param {Alert[]} alerts in the order of their cards @param {Bank[]} banks @param {string | undefined} system */
function alertPanel(alerts, banks, system) {
  const cards = bySubject(alerts);
  const card = (/** @type {Alert[]} */ reasons) =>
    alertCard(
      reasons,
      banks.find((bank) => bank.symbol === reasons[0].symbol),
    );
  const more = cards.length > CARDS_LISTED;
  return panel(
    "Alerts that are on",
    "",
    cards.length ? cards.slice(0, CARDS_LISTED).map(card) : empty("None."),
    html(
      "a",
      { class: "more", href: linkTo("/alerts", { system, state: more ? "active" : null }) },
      more ? `${whole(cards.length - CARDS_LISTED)} more on alert →` : "Alert log →",
    ),
  );
}

/** @returns {View} */
export function watchlistView() {
  const heading = html("header", { class: "heading" });
  const summary = html("div", { class: "tiles" });
  const list = html("div");
  const side = html("aside");
  const search = input("find", "Find a bank or group", "search");
  const systems = choice("system", "System");
  const toolbar = html(
    "div",
    { class: "toolbar" },
    html("h2", {}, "Banks by risk"),
    search.element,
    systems.element,
    csvButton("banks", () => ({ system: address().parameters.system })),
  );
  return {
    element: html(
      "div",
      {},
      heading,
      summary,
      html("div", { class: "with-side" }, html("section", { class: "panel" }, toolbar, list), side),
    ),
    async refresh(status) {
      const { system } = address().parameters;
      search.update();
      systems.update(systemOptions(status.systems));
      /** @type {[Bank[], Alert[]]} */
      const [all, active] = await Promise.all([
        get("banks", { system, fields: WATCHLIST_FIELDS, trend: "true" }),
        get("alerts", { system, state: "active", limit: 1000 }),
      ]);
      const banks = summarised(all);
      const ranks = new Map(banks.map((bank, rank) => [bank.symbol, rank]));
      const rank = (/** @type {Alert} */ alert) => ranks.get(alert.symbol ?? "") ?? -1;
      const names = new Set(banks.map((bank) => bank.system));
      const alerts = active
        .filter((alert) =>
          alert.symbol === null ? names.has(alert.system) : ranks.has(alert.symbol),
        )
        .sort((one, other) => rank(one) - rank(other));
      const latest = latestDay(banks);
      show(
        heading,
        html(
          "p",
          { class: "label" },
          ["Watchlist", system, latest && day(latest)].filter(Boolean).join(" · "),
        ),
        html("h1", {}, headline(banks, alerts)),
      );
      show(summary, latest && tiles(banks));
      show(list, listing(all, status.now, !system && status.systems.length > 1));
      show(side, alertPanel(alerts, banks, system));
      return all;
    },
  };
}
