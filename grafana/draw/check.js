/** Draws every panel of every dashboard, and fails on an error, an empty panel or a hang. */
/** @import { Browser } from "playwright-core" */
/** @import { Dashboard } from "../source/schema.js" */
/** @import { Addresses } from "./stack.js" */
/** @import { View } from "./views.js" */
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { DRAWN, digests } from "../source/digests.js";
import { Stack } from "./stack.js";
import { bundle, launch, openTab } from "./tab.js";
import { VIEWS } from "./views.js";

const FOLDER = resolve(import.meta.dirname, "../dashboards");
const SCREENSHOTS = resolve(import.meta.dirname, "../../out/dashboards");

const { values: options } = parseArgs({
  options: {
    data: { type: "string" },
    monitor: { type: "string" },
    prometheus: { type: "string" },
    only: { type: "string" },
  },
});
const files = new Map(
  readdirSync(FOLDER).map((name) => [name, readFileSync(join(FOLDER, name), "utf8")]),
);

/** @param {View} view */
const nameOf = (view) =>
  [view.dashboard, ...Object.values(view.choices)].join("-").replaceAll("|", "-");

/** @param {string} name @returns {Dashboard} */
const dashboardOf = (name) => JSON.parse(files.get(`${name}.json`) ?? "null");

/** A new Prometheus has minutes of samples, which a period of days would step over. @param {Addresses} servers */
async function sinceFirstScrape({ prometheus }) {
  const { data } = await (await fetch(`${prometheus}/api/v1/status/runtimeinfo`)).json();
  return `now-${Math.ceil((Date.now() - Date.parse(data.startTime)) / 1000)}s`;
}

/**
 * @param {Browser} browser @param {Addresses} servers @param {View} view
 * @param {Set<string>} filled receives the panels that showed something
 * @returns {Promise<string[]>} the problems
 */
async function drawView(browser, servers, view, filled) {
  const dashboard = dashboardOf(view.dashboard);
  const scraped = dashboard.panels.some((panel) => panel.datasource?.type === "prometheus");
  const tab = await openTab(browser, servers, dashboard);
  const problems = [];
  let title = "its variables and annotations";
  try {
    await tab.open(
      view.choices,
      scraped ? await sinceFirstScrape(servers) : `${dashboard.time?.from}`,
    );
    for (const panel of dashboard.panels) {
      title = panel.title;
      const { empty, flaws, text } = await tab.draw(panel);
      if (!empty) {
        filled.add(`${view.dashboard}: ${title}`);
      } else if (!view.mayBeEmpty?.includes(title)) {
        flaws.push("is empty");
      }
      if (view.reads?.[title]?.test(text) === false) {
        flaws.push(`does not match ${view.reads[title]}: ${text.slice(0, 300)}`);
      }
      problems.push(...flaws.map((flaw) => `${title}: ${flaw}`));
    }
    await tab.page.screenshot({ path: join(SCREENSHOTS, `${nameOf(view)}.png`) });
  } catch (error) {
    problems.push(`${title}: ${error instanceof Error ? error.message : error}`);
  }
  await tab.page.context().close();
  const titles = dashboard.panels.map((panel) => panel.title);
  const unknown = [...(view.mayBeEmpty ?? []), ...Object.keys(view.reads ?? {})]
    .filter((name) => !titles.includes(name))
    .map((name) => `${name}: views.js names it, but there is no such panel`);
  return [...problems, ...unknown];
}

/** @param {Addresses} servers @returns {Promise<boolean>} whether all was well */
async function drawAll(servers) {
  const views = VIEWS.filter((view) => nameOf(view).startsWith(options.only ?? ""));
  if (views.length === 0) {
    throw new Error(`--only takes the start of one of: ${VIEWS.map(nameOf).join(", ")}`);
  }
  if (!options.only) {
    rmSync(SCREENSHOTS, { recursive: true, force: true });
  }
  await bundle();
  const browser = await launch();
  /** @type {Set<string>} */
  const filled = new Set();
  let passed = true;
  for (const view of views) {
    const problems = await drawView(browser, servers, view, filled);
    console.log(
      [`${problems.length ? "FAIL" : "ok  "} ${nameOf(view)}`, ...problems].join("\n       "),
    );
    passed &&= problems.length === 0;
  }
  await browser.close();
  const neverFilled = [...files.keys()]
    .map((file) => basename(file, ".json"))
    .flatMap((name) => dashboardOf(name).panels.map((panel) => `${name}: ${panel.title}`))
    .filter((panel) => !options.only && !filled.has(panel));
  neverFilled.forEach((panel) => console.log(`FAIL ${panel}: no view shows anything in it`));
  console.log(`${filled.size} panels drew, in ${views.length} views. Screenshots: ${SCREENSHOTS}`);
  return passed && neverFilled.length === 0;
}

async function withServers() {
  const { monitor, prometheus, data } = options;
  if (monitor && prometheus) {
    return drawAll({ monitor, prometheus });
  }
  if (monitor || prometheus) {
    throw new Error("Give both --monitor and --prometheus, or neither.");
  }
  const folder = data ?? mkdtempSync(join(tmpdir(), "bankwatch-dashboards-"));
  const stack = new Stack(folder);
  const passed = await stack
    .start()
    .then(drawAll)
    .finally(() => stack.stop());
  if (!data) {
    rmSync(folder, { recursive: true });
  }
  return passed;
}

const passed = await withServers();
if (passed && !options.only) {
  writeFileSync(DRAWN, digests(files));
}
process.exitCode = passed ? 0 : 1;
