const TOKEN_KEY = "bankwatch-token";
const PATIENCE_MS = 10_000;

/** @typedef {Record<string, string | number | null | undefined>} Parameters */

/** The server answered, and said no. */
export class Refusal extends Error {
  /** @param {number} status @param {string} message */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** The server did not answer. */
export class Unreachable extends Error {}

/** Keeps the token until the tab is closed. @param {string} token */
export function useToken(token) {
  sessionStorage.setItem(TOKEN_KEY, token);
}

export function hasToken() {
  return sessionStorage.getItem(TOKEN_KEY) !== null;
}

/** A query string, with its question mark, of the parameters that are set. @param {Parameters} parameters */
export function queryOf(parameters) {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(parameters)) {
    if (value !== null && value !== undefined && value !== "") {
      query.set(name, String(value));
    }
  }
  return query.size ? `?${query}` : "";
}

/** @param {string} route @param {Parameters} parameters */
async function request(route, parameters) {
  let response, body;
  try {
    response = await fetch(`api/v1/${route}${queryOf(parameters)}`, {
      headers: hasToken() ? { Authorization: `Bearer ${sessionStorage.getItem(TOKEN_KEY)}` } : {},
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    body = await response.text();
  } catch (cause) {
    throw new Unreachable("no answer", { cause });
  }
  if (response.ok) {
    return { body, headers: response.headers };
  }
  // Any other kind of error comes from a proxy that could not reach the monitor.
  throw response.headers.get("Content-Type")?.startsWith("application/json")
    ? new Refusal(response.status, JSON.parse(body).error)
    : new Unreachable(`status ${response.status}`);
}

/**
 * @template T
 * @param {string} route @param {Parameters} [parameters]
 * @returns {Promise<T>}
 */
export async function get(route, parameters = {}) {
  return JSON.parse((await request(route, parameters)).body);
}

/** Saves a CSV file. A plain link could not carry the token. @param {string} route @param {Parameters} parameters */
export async function download(route, parameters) {
  const { body, headers } = await request(route, { ...parameters, format: "csv" });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([body], { type: "text/csv" }));
  link.download =
    /filename="(.+)"/.exec(headers.get("Content-Disposition") ?? "")?.[1] ?? "bankwatch.csv";
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), PATIENCE_MS);
}
