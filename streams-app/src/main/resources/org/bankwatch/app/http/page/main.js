import { address } from "./address.js";
import { alertsView } from "./alerts-view.js";
import { get, hasToken, Refusal, Unreachable, useToken } from "./api.js";
import { bankView } from "./bank-view.js";
import { byId, show } from "./dom.js";
import { loadDescriptions } from "./figures.js";
import { clock, day } from "./format.js";
import { dataNotices, marketNotices, monitorNotices, notice } from "./notices.js";
import { systemView } from "./system-view.js";
import { startTheme } from "./theme.js";
import { watchlistView } from "./watchlist-view.js";

/** @import { Bank, Status, View } from "./types.js" */

const REFRESH_MS = 1500;

/** @type {{key: string, view: View, banks: Bank[]} | null} */
let current = null;
let lastUpdate = "";
let wanted = false;
let wake = () => {};

/** The view that the address asks for. It stays while only its filters change. */
function mount() {
  const { path, parameters } = address();
  const symbol = path === "/bank" ? parameters.symbol : undefined;
  const key = JSON.stringify([path, symbol]);
  if (current?.key !== key) {
    current?.view.dispose?.();
    const other = path === "/system" ? systemView : path === "/alerts" ? alertsView : watchlistView;
    current = { key, view: symbol ? bankView(symbol) : other(), banks: [] };
    byId("view").replaceChildren(current.view.element);
    document.body.dataset.state = "loading";
    for (const link of document.querySelectorAll("nav a[data-views]")) {
      link.ariaCurrent = link.getAttribute("data-views")?.split(" ").includes(path) ? "page" : null;
    }
    scrollTo(0, 0);
  }
  return current;
}

/** @param {boolean} needed */
function askForToken(needed) {
  const appears = needed && byId("sign-in").hidden;
  byId("sign-in").hidden = !needed;
  byId("view").hidden = needed;
  if (appears) {
    byId("token").focus();
  }
  byId("sign-in-hint").textContent = hasToken()
    ? "That token was refused. Try again."
    : "Ask whoever runs it. The token is kept in this tab only.";
}

async function refresh() {
  const shown = mount();
  /** @type {Status | null} */
  let status = null;
  try {
    status = /** @type {Status} */ (await get("status"));
    askForToken(false);
    await loadDescriptions();
    const notices = await get("notices");
    shown.banks = await shown.view.refresh(status);
    lastUpdate = status.now;
    document.body.dataset.state = "current";
    byId("contact").textContent = `Updated ${clock(status.now)} UTC`;
    document.title = `${byId("view").querySelector("h1")?.textContent} · Bankwatch`;
    show(
      byId("notices"),
      monitorNotices(status),
      marketNotices(notices, shown.banks),
      dataNotices(shown.banks, status),
    );
  } catch (failure) {
    report(failure, shown.banks, status);
  }
}

/**
 * @param {unknown} failure @param {Bank[]} banks those still on show
 * @param {Status | null} status if the monitor gave one before the failure
 */
function report(failure, banks, status) {
  byId("contact").textContent = "Not updating";
  if (document.body.dataset.state === "current") {
    document.body.dataset.state = "frozen";
  }
  if (failure instanceof Refusal && failure.status === 401) {
    askForToken(true);
    show(byId("notices"));
    return;
  }
  const frozen =
    document.body.dataset.state === "frozen"
      ? ` What you see is from ${day(lastUpdate)}, ${clock(lastUpdate)} UTC.`
      : "";
  const text = failure instanceof Error ? failure.message : String(failure);
  const waiting = failure instanceof Refusal && failure.status === 503;
  show(
    byId("notices"),
    failure instanceof Unreachable
      ? notice("fault", "The monitor cannot be reached", `Trying again.${frozen}`)
      : notice(
          waiting ? "caution" : "fault",
          waiting ? "Waiting for the monitor" : "This cannot be shown",
          text + frozen,
        ),
    // The failure already says why the monitor is not ready.
    status && monitorNotices({ ...status, problems: waiting ? [] : status.problems }),
    dataNotices(banks, status),
  );
}

function refreshSoon() {
  wanted = true;
  wake();
}

/** One refresh at a time, so that a slow answer can never overwrite a newer one. */
async function keepFresh() {
  for (;;) {
    wanted = false;
    await refresh();
    if (!wanted) {
      await new Promise((resume) => {
        wake = () => resume(null);
        setTimeout(wake, REFRESH_MS);
      });
    }
  }
}

byId("sign-in").addEventListener("submit", (event) => {
  event.preventDefault();
  const field = /** @type {HTMLInputElement} */ (byId("token"));
  useToken(field.value.trim());
  field.value = "";
  refreshSoon();
});
addEventListener("hashchange", refreshSoon);
document.addEventListener("visibilitychange", refreshSoon);
startTheme();
keepFresh();
