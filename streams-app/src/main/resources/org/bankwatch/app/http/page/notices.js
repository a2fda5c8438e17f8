// What a viewer must know before trusting the figures.
import { html } from "./dom.js";
import { count, day } from "./format.js";

/** @import { Bank } from "./types.js" */

const NAMES_LISTED = 5;

/** @param {"fault" | "caution" | "info"} tone @param {string} title @param {string} text */
export function notice(tone, title, text) {
  return html("p", { class: `notice ${tone}` }, html("strong", {}, title), " ", text);
}

/** @param {Bank[]} banks */
function named(banks) {
  const more = banks.length - NAMES_LISTED;
  const names = banks
    .slice(0, NAMES_LISTED)
    .map((bank) => bank.symbol)
    .join(", ");
  return more > 0 ? `${names} and ${more} more` : names;
}

/** @param {Bank[]} banks those on show */
export function dataNotices(banks) {
  const stale = banks.filter((bank) => bank.freshness === "stale");
  const current = banks.filter((bank) => bank.freshness === "live" || bank.freshness === "closed");
  const historical = banks.filter((bank) => bank.freshness === "historical");
  const simulated = banks.filter((bank) => bank.simulated);
  const lastDay = historical.reduce(
    (last, bank) => (bank.date && bank.date > last ? bank.date : last),
    "",
  );
  const replayed = historical.filter((bank) => !bank.ended);
  return [
    stale.length > 0 &&
      notice(
        "caution",
        "Stale data",
        `A price or a close is overdue for ${named(stale)}. The last known figures are shown.`,
      ),
    current.length + stale.length === 0
      ? historical.length > 0 &&
        notice(
          "info",
          "Historical data",
          `These readings were replayed and end on ${day(lastDay)}. They do not describe today.`,
        )
      : replayed.length > 0 &&
        notice(
          "info",
          "Partly historical",
          `There are only replayed readings for ${named(replayed)}.`,
        ),
    simulated.length > 0 &&
      notice(
        "info",
        "Simulated data",
        simulated.length === banks.length
          ? "Everything shown here is fictional."
          : `The prices of ${count(simulated.length, "bank")} are fictional: ${named(simulated)}.`,
      ),
  ];
}
