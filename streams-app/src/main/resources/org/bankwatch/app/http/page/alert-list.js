import { linkTo } from "./address.js";
import { html } from "./dom.js";
import { clock, day, duration, words } from "./format.js";
import { bankLink, levelBadge, small, table } from "./parts.js";

/** @import { Alert } from "./types.js" */

/** @param {Alert} alert */
function subject(alert) {
  return alert.symbol === null
    ? html(
        "a",
        { class: "name", href: linkTo("/system", { system: alert.system }) },
        `System ${alert.system}`,
      )
    : bankLink(alert.symbol, alert.name);
}

/** @param {Alert} alert */
function moment(alert) {
  return alert.live && alert.raised_at ? `${clock(alert.raised_at)} UTC` : "at the close";
}

/** @param {Alert} alert */
export function alertCard(alert) {
  return html(
    "article",
    { class: `alert-card ${alert.severity}` },
    html("header", {}, subject(alert), levelBadge(alert.severity)),
    html("p", {}, alert.message),
    small(`${words(alert.rule)} · since ${day(alert.raised_on)}, ${moment(alert)}`),
  );
}

/** @param {Alert} alert */
function outcome({ raised_on, raised_at, resolved_on, resolved_at, live }) {
  if (resolved_on === null) {
    return html("b", {}, "Still on");
  }
  const timed = live && raised_at && resolved_at;
  return [
    day(resolved_on),
    small(`after ${timed ? duration(raised_at, resolved_at) : duration(raised_on, resolved_on)}`),
  ];
}

/** @param {Alert[]} alerts @param {boolean} withSubject */
export function alertTable(alerts, withSubject) {
  /** @type {import("./parts.js").Column<Alert>[]} */
  const columns = [
    { title: "Raised", style: "tight", cell: (it) => [day(it.raised_on), small(moment(it))] },
    {
      title: "Severity",
      style: "tight",
      cell: (it) => [levelBadge(it.severity), small(words(it.rule))],
    },
    { title: "Bank", cell: (it) => [subject(it), small(it.symbol)] },
    { title: "What happened", style: "prose", cell: (it) => it.message },
    { title: "Resolved", style: "tight", cell: outcome },
  ];
  const list = table(
    columns.filter((it) => withSubject || it.title !== "Bank"),
    alerts,
    (it) => (it.state === "active" ? it.severity : ""),
  );
  list.classList.add("alert-log");
  return list;
}
