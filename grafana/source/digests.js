/** Drawing takes minutes, so the dashboards that last passed it are recorded for the quick check. */
import { createHash } from "node:crypto";
import { fileURLToPath } from "node:url";

export const DRAWN = fileURLToPath(new URL("../draw/drawn.sha256", import.meta.url));

/** In the format of sha256sum. @param {Map<string, string>} files JSON by file name */
export function digests(files) {
  return [...files]
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([name, json]) => `${createHash("sha256").update(json).digest("hex")}  ${name}\n`)
    .join("");
}
