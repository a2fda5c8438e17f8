/**
 * A monitor with real history and simulated live trades, and a Prometheus that scrapes it, on free
 * loopback ports. Run by itself, it prints their addresses and serves until Ctrl-C.
 */
/** @import { ChildProcess } from "node:child_process" */
/** @import { AddressInfo } from "node:net" */
import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { createServer } from "node:http";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const ROOT = resolve(import.meta.dirname, "../..");
const BANKWATCH = process.env.BANKWATCH ?? join(ROOT, "bankwatch");
const DATA = resolve(process.env.BANKWATCH_SHARED ?? join(ROOT, "../shared"), "data");
const PATIENCE_MS = 900_000;

/** Lehman's last day of trading. By then PDs have ranged from 1e-139 to nearly 1. */
const LAST_DAY = "2008-09-12";
const REPLAYS = [
  [join(DATA, "us-2002-2019")],
  // A second system, for the exposure of one to another. Some of its banks have prices alone.
  [join(DATA, "crises/euro-area-2000-2017"), "--from=2007-01-01"],
  // Too short for any DD.
  [join(DATA, "crises/uk-2000-2016"), "--from=2008-08-01"],
];

/** @typedef {{ monitor: string, prometheus: string }} Addresses */

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {AddressInfo} */ (server.address());
  await once(server.close(), "close");
  return port;
}

/** Webhooks for the monitor to notify: one that accepts, and one that is down. */
async function destinations() {
  const server = createServer((request, response) => {
    request.resume();
    response.writeHead(request.url === "/down" ? 503 : 200).end();
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  const { port } = /** @type {AddressInfo} */ (server.address());
  return ["up#name=on-call", "down#name=desk"].map(
    (it) => `--notify=http://127.0.0.1:${port}/${it}`,
  );
}

export class Stack {
  /** @type {Map<ChildProcess, string>} each with its log */
  #servers = new Map();
  /** @type {ChildProcess[]} */
  #children = [];
  #folder;

  /** @param {string} folder for data and logs; history that it already holds is not sent again */
  constructor(folder) {
    this.#folder = resolve(folder);
    fs.mkdirSync(this.#folder, { recursive: true });
    process.on("exit", () => this.#children.forEach((child) => child.kill()));
    for (const signal of ["SIGINT", "SIGTERM"]) {
      process.on(signal, () => this.stop().then(() => process.exit(1)));
    }
  }

  /** @returns {Promise<Addresses>} once there are live readings and a crash to draw */
  async start() {
    const [http, kafka, web] = [await freePort(), await freePort(), await freePort()];
    const [monitor, prometheus] = [http, web].map((port) => `http://127.0.0.1:${port}`);
    const broker = `--bootstrap-servers=127.0.0.1:${kafka}`;
    this.#serve("monitor", BANKWATCH, [
      "run",
      `--data-dir=${join(this.#folder, "monitor")}`,
      `--http-port=${http}`,
      `--kafka-port=${kafka}`,
      ...(await destinations()),
    ]);
    await this.#until("the monitor", async () => (await fetch(`${monitor}/health/ready`)).ok);
    await this.#sendHistory(broker);
    this.#serve("simulator", BANKWATCH, ["simulate", broker]);
    const liveBanks = async () => {
      /** @type {{ freshness: string, alert_level: string }[]} */
      const banks = await (await fetch(`${monitor}/api/v1/banks?fields=dd`)).json();
      return banks.filter((bank) => bank.freshness === "live");
    };
    await this.#until("live readings", async () => (await liveBanks()).length > 0);
    this.#scrape(http, web);
    await this.#until("the simulated crash", async () =>
      (await liveBanks()).some((bank) => bank.alert_level === "critical"),
    );
    await this.#until("Prometheus to see half a minute without a backlog", async () => {
      const query = "count_over_time((bankwatch_lag_seconds < 10)[30s:5s]) >= 6";
      const answer = await fetch(`${prometheus}/api/v1/query?${new URLSearchParams({ query })}`);
      return (await answer.json()).data.result.length > 0;
    });
    return { monitor, prometheus };
  }

  async stop() {
    for (const child of this.#children.toReversed()) {
      if (child.kill()) {
        await once(child, "exit");
      }
    }
  }

  /** @param {string} broker */
  async #sendHistory(broker) {
    const sent = join(this.#folder, "history-sent");
    if (fs.existsSync(sent)) {
      return;
    }
    for (const replay of REPLAYS) {
      console.log(`Sending ${replay[0]}`);
      const args = ["replay", ...replay, `--to=${LAST_DAY}`, broker];
      const { child, log } = this.#spawn("replay", BANKWATCH, args);
      if ((await once(child, "exit"))[0] !== 0) {
        throw new Error(`The replay failed:\n${fs.readFileSync(log, "utf8")}`);
      }
    }
    fs.writeFileSync(sent, "");
  }

  /** With the shipped configuration, less its rules. @param {number} http @param {number} web */
  #scrape(http, web) {
    const shipped = fs.readFileSync(join(ROOT, "alert-rules/prometheus.yml"), "utf8");
    const [config, samples] = ["prometheus.yml", "prometheus"].map((it) => join(this.#folder, it));
    fs.writeFileSync(
      config,
      shipped
        .replace("monitor:8080", `127.0.0.1:${http}`)
        .replace(/^(rule_files|alerting):\n( .*\n)+/gm, ""),
    );
    fs.rmSync(samples, { recursive: true, force: true });
    this.#serve("prometheus", "prometheus", [
      `--config.file=${config}`,
      `--storage.tsdb.path=${samples}`,
      `--web.listen-address=127.0.0.1:${web}`,
    ]);
  }

  /** @param {string} name @param {string} program @param {string[]} args */
  #spawn(name, program, args) {
    const log = join(this.#folder, `${name}.log`);
    const output = fs.openSync(log, "w");
    const child = spawn(program, args, { stdio: ["ignore", output, output] });
    child.on("error", (error) => fs.writeSync(output, error.message));
    this.#children.push(child);
    return { child, log };
  }

  /** @param {string} name @param {string} program @param {string[]} args */
  #serve(name, program, args) {
    const { child, log } = this.#spawn(name, program, args);
    this.#servers.set(child, log);
  }

  /** @param {string} what @param {() => Promise<boolean>} ready may fail while a server starts */
  async #until(what, ready) {
    console.log(`Waiting for ${what}`);
    const deadline = Date.now() + PATIENCE_MS;
    while (!(await ready().catch(() => false))) {
      for (const [child, log] of this.#servers) {
        if (child.exitCode !== null || child.signalCode !== null) {
          throw new Error(`${child.spawnfile} has stopped:\n${fs.readFileSync(log, "utf8")}`);
        }
      }
      if (Date.now() > deadline) {
        throw new Error(`Gave up waiting for ${what}. The logs are in ${this.#folder}.`);
      }
      await sleep(1000);
    }
  }
}

if (process.argv[1] === import.meta.filename) {
  const stack = new Stack(process.argv[2] ?? join(ROOT, "out/dashboard-data"));
  const { monitor, prometheus } = await stack.start();
  console.log(`Serving until Ctrl-C: --monitor=${monitor} --prometheus=${prometheus}`);
}
