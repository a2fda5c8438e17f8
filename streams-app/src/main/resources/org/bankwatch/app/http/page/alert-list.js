import { linkTo } from "./address.js";
import { html } from "./dom.js";
import { figure, valueOf } from "./figures.js";
import { clock, day, duration, words } from "./format.js";
import { bankLink, levelBadge, levelMark, small, table } from "./parts.js";

/** @import { Alert, Bank, Level } from "./types.js" */

/** How a message begins to give the chance of failure on the day that it was raised. */
const OUTLOOK = "The chance of failure within a year is ";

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
  return alert.live && alert.raised_at
    ? `${clock(alert.raised_at)} UTC${alert.extended_hours ? ", out of hours" : ""}`
    : "at the close";
}

/** An alert of the evening belongs to the next session, but was not raised on it. @param {Alert} alert */
function raisedDay(alert) {
  return day((alert.extended_hours && alert.raised_at) || alert.raised_on);
}

/** The message's first sentence and its evidence, without the name in front. @param {Alert} alert */
function sentences({ message, symbol, system }) {
  const prefix = `${symbol ?? system}: `;
  const text = message.startsWith(prefix) ? message.slice(prefix.length) : message;
  const [summary, ...evidence] = text.split(/(?<=\.) /);
  return { summary, evidence };
}

/**
 * The evidence is that of the day it was raised, which may be long ago.
 * @param {Alert} alert @param {(sentence: string) => boolean} [wanted]
 */
export function alertStory(alert, wanted = () => true) {
  const { summary, evidence } = sentences(alert);
  const time = alert.live ? `, ${moment(alert)}` : "";
  return [
    html("p", {}, summary),
    small(html("b", {}, `Raised ${raisedDay(alert)}${time}. `), evidence.filter(wanted).join(" ")),
  ];
}

/**
 * The alerts of each bank or system, the most severe and then the newest first. A rule that is on
 * both from the last close and from today's trades is one reason.
 * @param {Alert[]} alerts
 * @returns {Alert[][]} in the order in which the subjects first appear
 */
export function bySubject(alerts) {
  const isCritical = (/** @type {Alert} */ alert) => Number(alert.severity === "critical");
  const raised = (/** @type {Alert} */ alert) => alert.raised_at ?? alert.raised_on;
  const groups = Map.groupBy(alerts, (it) => JSON.stringify([it.system, it.symbol]));
  return [...groups.values()].map((group) =>
    group
      .sort(
        (one, other) =>
          isCritical(other) - isCritical(one) || raised(other).localeCompare(raised(one)),
      )
      .filter((alert, index) => group.findIndex((it) => it.rule === alert.rule) === index),
  );
}

/**
 * A line for each reason. Under a critical alert, the warnings share one.
 * @param {Alert[]} reasons @param {Level} level the subject's
 */
export function reasonList(reasons, level) {
  const line = (/** @type {Alert} */ alert) =>
    html(
      "li",
      { title: sentences(alert).evidence.join(" ") },
      levelMark(alert.severity),
      html(
        "span",
        {},
        sentences(alert).summary,
        " ",
        html("span", { class: "muted tight" }, `Since ${raisedDay(alert)}`),
      ),
    );
  const lesser = reasons.filter((alert) => alert.severity !== level);
  return (
    reasons.length > 0 &&
    html(
      "ul",
      { class: "reasons" },
      reasons.filter((alert) => alert.severity === level).map(line),
      lesser.length > 0 &&
        html(
          "li",
          { class: "muted" },
          levelMark("warning"),
          lesser.map((it) => words(it.rule)).join(" · "),
        ),
    )
  );
}

/**
 * The bank's latest chance of failure, the leading reason in full, and a line for each other.
 * @param {Alert[]} reasons of one subject @param {Bank} [bank]
 */
export function alertCard([first, ...others], bank) {
  const known = bank !== undefined && valueOf(bank, "failure_pd_1y") !== null;
  return html(
    "article",
    { class: `alert-card ${first.severity}` },
    html("header", {}, subject(first), levelBadge(first.severity)),
    known &&
      html(
        "p",
        {},
        html("b", {}, figure(bank, "failure_pd_1y"), " chance of failure"),
        " within a year",
      ),
    alertStory(first, (sentence) => !known || !sentence.startsWith(OUTLOOK)),
    reasonList(others, first.severity),
  );
}

/**
 * Alerts that one price raised tell much the same story. Each sentence is given with the first.
 * @param {Alert[]} alerts
 */
function newEvidence(alerts) {
  const told = new Set();
  return new Map(
    alerts.map((alert) => {
      const key = (/** @type {string} */ sentence) =>
        JSON.stringify([alert.system, alert.symbol, alert.raised_at, alert.raised_on, sentence]);
      const fresh = sentences(alert).evidence.filter((it) => !told.has(key(it)));
      fresh.forEach((it) => told.add(key(it)));
      return [alert, fresh.join(" ")];
    }),
  );
}

/** @param {Alert} alert @param {Bank[]} banks */
function outcome({ symbol, system, raised_on, raised_at, resolved_on, resolved_at, live }, banks) {
  if (resolved_on === null) {
    const watched = banks.some(
      (bank) =>
        (symbol === null ? bank.system === system : bank.symbol === symbol) &&
        !bank.ended &&
        bank.freshness !== "historical" &&
        bank.date !== null,
    );
    return [html("b", {}, "Still on"), !watched && small("where the data ends")];
  }
  const timed = live && raised_at && resolved_at;
  return [
    day(resolved_on),
    small(
      `resolved after ${timed ? duration(raised_at, resolved_at) : duration(raised_on, resolved_on)}`,
    ),
  ];
}

/** @param {Alert[]} alerts @param {Bank[]} banks those that they concern */
export function alertTable(alerts, banks) {
  const evidence = newEvidence(alerts);
  /** @type {import("./parts.js").Column<Alert>[]} */
  const columns = [
    { title: "Raised", style: "tight", cell: (it) => [raisedDay(it), small(moment(it))] },
    {
      title: "Severity",
      style: "tight",
      cell: (it) => [levelBadge(it.severity), small(words(it.rule))],
    },
    { title: "Bank", cell: (it) => [subject(it), small(it.symbol)] },
    {
      title: "What happened",
      style: "prose",
      cell: (it) => [sentences(it).summary, small(evidence.get(it))],
    },
    { title: "Resolved", style: "tight", cell: (it) => outcome(it, banks) },
  ];
  const list = table(
    columns.filter((it) => banks.length > 1 || it.title !== "Bank"),
    alerts,
    (it) => (it.state === "active" ? it.severity : ""),
  );
  list.classList.add("alert-log");
  return list;
}
