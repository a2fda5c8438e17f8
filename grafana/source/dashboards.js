/** Writes grafana/dashboards, or with --check holds those files against their source, the schema and the last drawing. */
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import bank from "./bank.js";
import { DRAWN, digests } from "./digests.js";
import history from "./history.js";
import pipeline from "./pipeline.js";
import system from "./system.js";
import watchlist from "./watchlist.js";

const SOURCE = fileURLToPath(new URL(".", import.meta.url));
const OUTPUT = join(SOURCE, "..", "dashboards");

const generated = new Map(
  Object.entries({ watchlist, bank, system, history, pipeline }).map(([name, dashboard]) => [
    `${name}.json`,
    `${JSON.stringify(dashboard, null, 2)}\n`,
  ]),
);

/**
 * The schema is published as TypeScript types, so each file is compiled as a literal of that type,
 * which also finds misspelt keys. The generator is compiled with them.
 * @param {Map<string, string>} files JSON by file name
 * @returns {string[]} the errors
 */
function schemaErrors(files) {
  const declaration = 'export const dashboard: import("../source/schema.js").Dashboard = ';
  const literals = new Map(
    [...files].map(([name, json]) => [join(OUTPUT, `${name}.ts`), declaration + json]),
  );
  const options = {
    strict: true,
    checkJs: true,
    allowJs: true,
    noEmit: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => literals.get(path) ?? ts.sys.readFile(path);
  const sources = [...generated.keys()].map((name) => join(SOURCE, name.replace(/json$/, "js")));
  const program = ts.createProgram([...literals.keys(), ...sources], options, host);
  return ts.getPreEmitDiagnostics(program).map((error) => ts.formatDiagnostic(error, host));
}

function check() {
  const files = new Map(
    readdirSync(OUTPUT).map((name) => [name, readFileSync(join(OUTPUT, name), "utf8")]),
  );
  const problems = schemaErrors(files);
  for (const [name, json] of generated) {
    if (files.get(name) !== json) {
      problems.push(`grafana/dashboards/${name} is out of date: run \`npm run dashboards\`.`);
    }
  }
  if (readFileSync(DRAWN, "utf8") !== digests(files)) {
    problems.push(
      "The dashboards have changed since they were drawn: run `npm run draw-dashboards`.",
    );
  }
  console.log(
    problems.join("\n") || `${files.size} dashboards fit Grafana's schema, and have been drawn.`,
  );
  process.exitCode = problems.length > 0 ? 1 : 0;
}

if (process.argv.includes("--check")) {
  check();
} else {
  generated.forEach((json, name) => writeFileSync(join(OUTPUT, name), json));
}
