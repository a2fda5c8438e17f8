// What a viewer must know before trusting the figures.
import { html } from "./dom.js";
import { clock, count, day, whole, words } from "./format.js";

/** @import { Bank, Destination, MarketNotice, Status } from "./types.js" */

const NAMES_LISTED = 5;
const NOTICES_OF_A_KIND = 3;

/** @type {Record<string, ["fault" | "caution", string]>} */
const MARKET_NOTICES = {
  stopped: ["fault", "Prices have stopped"],
  maybe_holiday: ["caution", "No prices today"],
  bank_halted: ["caution", "Trading halted"],
  trading_while_shut: ["caution", "Trades on a holiday"],
  calendar_unchecked: ["caution", "Calendar in doubt"],
};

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

/** @param {string} text */
function sentence(text) {
  return `${text.charAt(0).toUpperCase()}${text.slice(1).replace(/\.$/, "")}.`;
}

/** @param {Destination} destination */
function undelivered({ name, waiting, failing_since: since, problem }) {
  const when = since ? ` since ${day(since)}, ${clock(since)} UTC` : "";
  const text = `Sending to ${name} has failed${when}: ${problem?.replace(/\.$/, "")}. Messages waiting: ${whole(waiting)}.`;
  return notice("fault", "Notifications are failing", text);
}

/** @param {Status} status */
export function monitorNotices({ problems, catching_up: catchingUp, notifications = [] }) {
  return [
    problems.length > 0 &&
      notice(
        "fault",
        "The monitor is not ready",
        `${problems.map(sentence).join(" ")} Figures may be behind.`,
      ),
    ...notifications.filter((it) => it.problem).map(undelivered),
    catchingUp && notice("caution", "Not up to date", catchingUp.message),
  ];
}

/** @param {MarketNotice[]} all @param {Bank[]} banks those on show, whose notices are wanted */
export function marketNotices(all, banks) {
  const systems = new Set(banks.map((bank) => bank.system));
  const symbols = new Set(banks.map((bank) => bank.symbol));
  const wanted = all.filter((it) =>
    it.kind === "bank_halted" ? symbols.has(it.subject) : systems.has(it.system),
  );
  const ofKinds = [...Map.groupBy(wanted, (it) => it.kind)].map(([kind, notices]) => {
    const [tone, title] = MARKET_NOTICES[kind] ?? ["caution", words(kind)];
    const messages = [...new Set(notices.map((it) => it.message))];
    const more = messages.length - NOTICES_OF_A_KIND;
    const text = messages.slice(0, NOTICES_OF_A_KIND).join(" ");
    return notice(tone, title, more > 0 ? `${text} And ${whole(more)} more.` : text);
  });
  return [...ofKinds, marketHalt(banks)];
}

/** @param {Bank[]} banks */
function marketHalt(banks) {
  const halted = banks.filter((bank) => bank.halt?.market_wide);
  const halt = halted.at(0)?.halt;
  const reason = halt?.reason ? ` (${halt.reason})` : "";
  return (
    halt &&
    notice(
      "caution",
      "Market halted",
      `The exchange of ${named(halted)} has been halted since ${clock(halt.since)} UTC${reason}.`,
    )
  );
}

/**
 * @param {Bank[]} banks those on show
 * @param {Status | null} status while the monitor catches up, readings do not end where they seem to
 */
export function dataNotices(banks, status) {
  const stale = banks.filter((bank) => bank.freshness === "stale");
  const current = banks.filter((bank) =>
    ["live", "extended_hours", "closed"].includes(bank.freshness),
  );
  const historical = status?.catching_up
    ? []
    : banks.filter((bank) => bank.freshness === "historical");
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
