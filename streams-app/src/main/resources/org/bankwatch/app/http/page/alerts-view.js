import { address } from "./address.js";
import { alertTable } from "./alert-list.js";
import { get } from "./api.js";
import { choice, csvButton, input, pageNumber, pager, systemOptions } from "./controls.js";
import { html, show } from "./dom.js";
import { empty } from "./parts.js";

/** @import { Alert, Bank, View } from "./types.js" */

const PAGE_SIZE = 50;

function filters() {
  const { state, severity, system, symbol, from, to } = address().parameters;
  return { state, severity, system, symbol, from, to };
}

/** @returns {View} */
export function alertsView() {
  const state = choice("state", "State");
  const severity = choice("severity", "Severity");
  const system = choice("system", "System");
  const from = input("from", "From", "date");
  const to = input("to", "To", "date");
  const title = html("h1");
  const log = html("section", { class: "panel" });
  return {
    element: html(
      "div",
      {},
      html(
        "header",
        { class: "heading" },
        html("p", { class: "label" }, "Alerts"),
        title,
        html(
          "p",
          { class: "note" },
          "An alert raised during the day ends at the close, where the closing figures raise their own if the rule still holds.",
        ),
      ),
      html(
        "div",
        { class: "toolbar" },
        [state, severity, system].map((it) => it.element),
        html("span", {}, "On at any time from ", from.element, " to ", to.element),
        csvButton("alerts", filters),
      ),
      log,
    ),
    async refresh(status) {
      state.update([
        ["", "Any state"],
        ["active", "Not resolved"],
        ["resolved", "Resolved"],
      ]);
      severity.update([
        ["", "Any severity"],
        ["critical", "Critical"],
        ["warning", "Warning"],
      ]);
      system.update(systemOptions(status.systems));
      from.update();
      to.update();
      const page = pageNumber();
      /** @type {[Alert[], Bank[]]} */
      const [found, banks] = await Promise.all([
        get("alerts", { ...filters(), offset: page * PAGE_SIZE, limit: PAGE_SIZE + 1 }),
        get("banks", { system: filters().system, symbol: filters().symbol, fields: "dd" }),
      ]);
      show(title, "Alert log", filters().symbol && ` of ${banks[0].name}`);
      show(
        log,
        found.length ? alertTable(found.slice(0, PAGE_SIZE), banks) : empty("No alert matches."),
        pager(page, found.length > PAGE_SIZE, `Page ${page + 1}`),
      );
      return banks;
    },
  };
}
