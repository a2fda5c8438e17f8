// Inputs. Each one writes to the address, and the view then redraws from it.
import { address, amend, linkWith } from "./address.js";
import { download } from "./api.js";
import { html, show } from "./dom.js";

/** @import { Parameters } from "./api.js" */

/** @type {[string, string, number][]} */
const PERIODS = [
  ["3m", "3 months", 92],
  ["1y", "1 year", 366],
  ["5y", "5 years", 1827],
  ["all", "All", Infinity],
];
const DEFAULT_PERIOD = "1y";
const DAY_MS = 86_400_000;

/** @param {string} parameter @param {string} label @param {"search" | "date"} type */
export function input(parameter, label, type) {
  const field = html("input", { type, "aria-label": label, placeholder: label });
  field.addEventListener("input", () => {
    // A year that is still being typed reads as 0002, 0020 and 0200.
    if (type === "search" || field.value === "" || /^[12]\d{3}-/.test(field.value)) {
      amend({ [parameter]: field.value, page: null });
    }
  });
  return {
    element: field,
    update(otherwise = "") {
      if (document.activeElement !== field) {
        field.value = address().parameters[parameter] ?? otherwise;
      }
    },
  };
}

/** A drop-down list, hidden while there is nothing to choose. @param {string} parameter @param {string} label */
export function choice(parameter, label) {
  const list = html("select", { "aria-label": label, hidden: true });
  list.addEventListener("change", () => amend({ [parameter]: list.value, page: null }));
  return {
    element: list,
    /** @param {[string, string][]} options values and their labels */
    update(options) {
      show(
        list,
        options.map(([value, text]) => html("option", { value }, text)),
      );
      list.hidden = options.filter(([value]) => value).length < 2;
      list.value = address().parameters[parameter] ?? options[0]?.[0] ?? "";
    },
  };
}

/** @param {string[]} systems @returns {[string, string][]} */
export function systemOptions(systems) {
  return [
    ["", "All systems"],
    ...systems.map((name) => /** @type {[string, string]} */ ([name, name])),
  ];
}

/** @param {string} route @param {() => Parameters} parameters */
export function csvButton(route, parameters) {
  const label = "Download CSV";
  const button = html("button", { type: "button", class: "push" }, label);
  button.addEventListener("click", () =>
    download(route, parameters()).then(
      () => (button.textContent = label),
      (failure) => (button.textContent = `Download failed: ${failure.message}`),
    ),
  );
  return button;
}

/** The page in the address, counted from 0. */
export function pageNumber() {
  return Math.max(0, (parseInt(address().parameters.page, 10) || 1) - 1);
}

/** @param {number} page @param {boolean} more @param {string} position */
export function pager(page, more, position) {
  return (
    (page > 0 || more) &&
    html(
      "nav",
      { class: "pager", "aria-label": "Pages" },
      html("span", {}, position),
      html("a", { href: page > 0 && linkWith({ page }) }, "← Previous"),
      html("a", { href: more && linkWith({ page: page + 2 }) }, "Next →"),
    )
  );
}

/** The period on show. Its presets count back from the latest reading, which may be years old. */
export function periodPicker() {
  const presets = html("span", { class: "segments", role: "group", "aria-label": "Period" });
  const from = input("from", "From", "date");
  const to = input("to", "To", "date");
  return {
    element: html(
      "span",
      { class: "period" },
      presets,
      html("span", {}, from.element, " to ", to.element),
    ),
    /** @param {string | null} latest @returns {{from?: string, to?: string}} */
    update(latest) {
      const chosen = address().parameters;
      const period = chosen.from ? "" : (chosen.period ?? DEFAULT_PERIOD);
      const days = PERIODS.find(([name]) => name === period)?.[2] ?? Infinity;
      const end = Date.parse(chosen.to ?? latest ?? "");
      const start = end - days * DAY_MS;
      const first = Number.isFinite(start) ? new Date(start).toISOString().slice(0, 10) : undefined;
      show(
        presets,
        PERIODS.map(([name, label]) =>
          html(
            "a",
            {
              href: linkWith({ period: name, from: null, to: null }),
              "aria-current": name === period && "true",
            },
            label,
          ),
        ),
      );
      from.update(first);
      to.update(latest ?? "");
      return { from: chosen.from ?? first, to: chosen.to };
    },
  };
}
