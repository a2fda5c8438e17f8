/** A tab in Chromium that holds Grafana's components and reaches only the monitor and Prometheus. */
/** @import { Route } from "playwright-core" */
/** @import { Dashboard, Panel } from "../source/schema.js" */
/** @import { Drawer } from "./browser/main.js" */
/** @import { Addresses } from "./stack.js" */
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { build } from "esbuild";
import { chromium } from "playwright-core";

const HERE = import.meta.dirname;
const BUNDLE = join(HERE, "node_modules/.cache/bundle");
const ORIGIN = "http://dashboards.invalid";
const PAGE = `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="main.css">
  <body><script src="main.js"></script>`;
const WINDOW_WIDTH = 1440;
const HANG_SECONDS = 20;

/** Where the files that the page asks for are. @type {[RegExp, string][]} */
const FILES = [
  [/^\/(main\.\w+)$/, BUNDLE],
  [/\/img\/(icons\/.+)$/, join(HERE, "node_modules/@grafana/ui/dist/public/img")],
  [/\/fonts\/inter\/(.+)$/, join(HERE, "node_modules/inter-ui/web")],
];

export async function bundle() {
  await build({
    entryPoints: [join(HERE, "browser/main.js")],
    outdir: BUNDLE,
    bundle: true,
    // An optional peer, which only the query editor uses.
    external: ["@grafana/assistant"],
    define: { "process.env.NODE_ENV": '"production"', global: "globalThis" },
    loader: { ".ttf": "empty", ".svg": "empty" },
    logLevel: "error",
  });
}

export function launch() {
  const executablePath = ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((it) => join(it, name)))
    .find(existsSync);
  if (!executablePath) {
    throw new Error("Drawing the dashboards needs chromium on the PATH.");
  }
  return chromium.launch({ executablePath });
}

/** @param {Route} route @param {Addresses} servers */
async function answer(route, servers) {
  const { origin, pathname, search } = new URL(route.request().url());
  const [, server, path] = pathname.match(/^\/(monitor|prometheus)(\/.*)$/) ?? [];
  if (origin !== ORIGIN) {
    return route.abort();
  }
  if (server === "monitor" || server === "prometheus") {
    return route.fulfill({ response: await route.fetch({ url: servers[server] + path + search }) });
  }
  for (const [pattern, folder] of FILES) {
    const name = pathname.match(pattern)?.[1];
    if (name) {
      return route.fulfill({ path: join(folder, name) });
    }
  }
  return pathname === "/" ? route.fulfill({ contentType: "text/html", body: PAGE }) : route.abort();
}

/** A frozen tab answers nothing, so the time is kept out here. @template T @param {Promise<T>} work */
async function unlessHung(work) {
  const hung = sleep(HANG_SECONDS * 1000, null, { ref: false }).then(() => {
    throw new Error(`hangs: not drawn after ${HANG_SECONDS} s`);
  });
  return Promise.race([work, hung]);
}

/**
 * @param {import("playwright-core").Browser} browser @param {Addresses} servers
 * @param {Dashboard} dashboard
 */
export async function openTab(browser, servers, dashboard) {
  const rows = Math.max(...dashboard.panels.map(({ gridPos }) => gridPos.y + gridPos.h));
  const page = await browser.newPage({ viewport: { width: WINDOW_WIDTH, height: 64 + 38 * rows } });
  /** @type {string[]} */
  const errors = [];
  page.on("pageerror", (error) => errors.push(`throws ${error}`));
  page.on("console", (line) => line.type() === "error" && errors.push(`logs ${line.text()}`));
  await page.route("**", (route) => answer(route, servers).catch(() => route.abort()));
  await page.goto(ORIGIN);
  /** @type {import("playwright-core").JSHandle<Drawer>} */
  const drawer = await page.evaluateHandle("drawer");
  return {
    page,
    /** @param {Record<string, string>} choices @param {string} from */
    open: (choices, from) =>
      unlessHung(drawer.evaluate((it, view) => it.open(view), { dashboard, choices, from })),
    /** @param {Panel} panel */
    async draw(panel) {
      const drawn = await unlessHung(drawer.evaluate((it, one) => it.draw(one), panel));
      return { ...drawn, flaws: [...errors.splice(0), ...drawn.flaws] };
    },
  };
}
