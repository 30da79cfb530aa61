import { checks } from '@rest-security/core/internal';

/** How to call one route, and who may. */
export interface RouteTest<Caller extends string = string> {
  /** The callers who must get 2xx or 3xx. Every other must get 401, 403 or 404. */
  allow: readonly Caller[];
  /** A value for each parameter of the path. Use a row that exists, or a 404 proves nothing. */
  params?: Readonly<Record<string, string | number | bigint>>;
  /** The query. A list repeats its name. */
  query?: Readonly<Record<string, string | number | boolean | readonly (string | number)[]>>;
  /** Sent as JSON. Text and bytes are sent as they are. */
  body?: unknown;
  /** Sent for every caller. A caller's own headers win. */
  headers?: Readonly<Record<string, string>>;
  /** Texts that must not be in the reply to that caller. */
  hidden?: { readonly [Name in Caller]?: readonly (string | number)[] };
}

/** The second argument of `verifyAccess`. */
export interface AccessTest<Caller extends string = string> {
  /** Each caller's headers. An anonymous one has `{}`. */
  callers: Readonly<Record<Caller, Readonly<Record<string, string>>>>;
  /** Every HTTP route of the app, as `'GET /orders/:id'`, with its prefix and version. */
  routes: Readonly<Record<string, RouteTest<NoInfer<Caller>> | 'skip'>>;
  /** Runs before each request, and is awaited. */
  reset?: () => unknown;
}

export const VERIFY = 'verifyAccess';

/** A mistake here would make the test pass without proving anything. */
export function checkAccessTest(test: AccessTest): void {
  checks.assertKnownOptions(test, ['callers', 'routes', 'reset'], VERIFY);
  const { callers, routes, reset } = test;
  if (!checks.isRecord(callers) || Object.keys(callers).length === 0) {
    throw new TypeError(`${VERIFY}: callers must name at least one caller, with its headers.`);
  }
  for (const [name, headers] of Object.entries(callers)) assertHeaders(headers, `${VERIFY}: callers.${name}`);
  if (!checks.isRecord(routes))
    throw new TypeError(`${VERIFY}: routes must be an object. With {}, the error lists the app's routes.`);
  if (reset !== undefined) checks.assertFunction(reset, 'reset', VERIFY);
  for (const [name, route] of Object.entries(routes)) {
    if (route !== 'skip') checkRoute(route, Object.keys(callers), `${VERIFY}: ${JSON.stringify(name)}`);
  }
}

function checkRoute(route: RouteTest, callers: readonly string[], where: string): void {
  checks.assertKnownOptions(route, ['allow', 'params', 'query', 'body', 'headers', 'hidden'], where);
  const { allow, headers = {}, hidden = {}, query = {} } = route;
  if (!Array.isArray(allow))
    throw new TypeError(`${where}: allow must list the callers who may call it, or be [].`);
  assertHeaders(headers, `${where}: headers`);
  if (!checks.isRecord(hidden))
    throw new TypeError(`${where}: hidden must have a list of texts for each caller.`);
  if (
    !checks.isRecord(query) ||
    Object.values(query)
      .flat()
      .some((value) => value === undefined || typeof value === 'object')
  ) {
    throw new TypeError(`${where}: query must be an object of texts, numbers or lists of those.`);
  }
  for (const name of [...(allow as unknown[]), ...Object.keys(hidden)]) {
    if (!callers.includes(name as string))
      throw new TypeError(`${where}: ${JSON.stringify(name)} is none of the callers ${callers.join(', ')}.`);
  }
  for (const [name, texts] of Object.entries(hidden)) {
    if (Array.isArray(texts) && texts.every((text) => checks.isName(text) || Number.isFinite(text))) continue;
    throw new TypeError(`${where}: hidden.${name} must be a list of texts that are not blank.`);
  }
}

function assertHeaders(headers: unknown, where: string): void {
  if (
    checks.isRecord(headers) &&
    !(Symbol.toStringTag in headers) &&
    Object.values(headers).every((value) => typeof value === 'string')
  ) {
    // The likeliest result of a token that was not awaited, or is missing.
    if (!Object.values(headers).some((value) => /\[object Promise\]|[ =]undefined$/.test(value as string)))
      return;
  }
  throw new TypeError(
    `${where} must be an object of headers, each with its text. Is a token missing, or not awaited?`,
  );
}
