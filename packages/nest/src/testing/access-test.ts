import { checks } from '@rest-security/core/internal';

/** What a caller sends with each request. Each text is a header, and `query` and `body` are added to the route's own. */
export interface TestCaller {
  /** A credential in the query. */
  readonly query?: Readonly<Record<string, string>> | string;
  /** A credential in a JSON body. */
  readonly body?: Readonly<Record<string, unknown>> | string;
  /** A header's text. */
  readonly [header: string]: string | Readonly<Record<string, unknown>> | undefined;
}

/** How to call one route, and who may. */
export interface RouteTest<Caller extends string = string> {
  /** The callers who must get 2xx or 3xx, and whom no rule may refuse. Every other must get 401, 403, 404, or a redirect after a rule's refusal. */
  allow: readonly (Caller | (string & Record<never, never>))[];
  /** A value for each parameter of the path. Use a row that exists, or a 404 proves nothing. */
  params?: Readonly<Record<string, string | number | bigint>>;
  /** The query. A list repeats its name. */
  query?: Readonly<Record<string, string | number | boolean | readonly (string | number)[]>>;
  /** Sent as JSON. Text and bytes are sent as they are. */
  body?: unknown;
  /** Sent for every caller. A caller's own headers win. */
  headers?: Readonly<Record<string, string>>;
  /** Texts that must not be in the body or the `Location` of the reply to that caller. */
  hidden?: { readonly [Name in Caller]?: readonly (string | number)[] };
  /** The exact status that a caller must get, in place of those that `allow` accepts. */
  status?: { readonly [Name in Caller]?: number };
  /** Runs after each reply, and is awaited. It throws, or returns `false`, to fail the test. A JSON body is parsed. */
  check?(reply: { caller: Caller; status: number; body: unknown }): unknown;
}

/** The second argument of `verifyAccess`. */
export interface AccessTest<Caller extends string = string> {
  /** Each caller's headers, and any credential in `query` or `body`. An anonymous one has `{}`. */
  callers: Readonly<Record<Caller, TestCaller>>;
  /** Every HTTP route of the app, as `'GET /orders/:id'`, with its prefix and version. Each has one test, or a list. */
  routes: Readonly<
    Record<string, RouteTest<NoInfer<Caller>> | readonly RouteTest<NoInfer<Caller>>[] | 'skip'>
  >;
  /** Runs before each request, and is awaited. */
  reset?: () => unknown;
  /** Gives the app's data. It is read before and after each request that must be refused, and must be the same. */
  state?: () => unknown;
  /** Also fails if nothing was sent, or if a caller's credential has expired or only ever got 401, and no `status` expects that. */
  strict?: boolean;
}

export const VERIFY = 'verifyAccess';

/** A name for a message, which it cannot break. */
export function named(name: string): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return /[\p{Cc}\p{Cf}\u2028\u2029]/u.test(name)
    ? JSON.stringify(name).replace(/[\p{Cc}\p{Cf}\u2028\u2029]/gu, escape)
    : name;
}

/** A caller's headers, query and body. Its headers may also stand in an object, `headers`. */
export function partsOf(caller: TestCaller): Record<'headers' | 'query' | 'body', Record<string, unknown>> {
  const parts = { headers: {}, query: {}, body: {} };
  for (const [name, value] of Object.entries(caller)) {
    if (Object.hasOwn(parts, name) && checks.isRecord(value) && !(Symbol.toStringTag in value))
      Object.assign(parts[name as 'body'], value);
    else Object.assign(parts.headers, { [name]: value });
  }
  return parts;
}

/** A mistake here would make the test pass without proving anything. */
export function checkAccessTest(test: AccessTest): void {
  checks.assertKnownOptions(test, ['callers', 'routes', 'reset', 'state', 'strict'], VERIFY);
  const { callers, routes, reset, strict = false } = test;
  if (!checks.isRecord(callers) || Object.keys(callers).length === 0) {
    throw new TypeError(`${VERIFY}: callers must name at least one caller, with its headers.`);
  }
  for (const [name, caller] of Object.entries(callers)) {
    const where = `${VERIFY}: callers.${named(name)}`;
    if (!checks.isRecord(caller) || Symbol.toStringTag in caller) assertHeaders(caller, where);
    const { headers, query, body } = partsOf(caller);
    assertHeaders(headers, where);
    if (
      !Object.values(query).every(isGiven) ||
      Object.values(body).some((value) => value === undefined || value instanceof Promise)
    )
      throw new TypeError(
        `${where} lacks a value in its query or its body. Is a token missing, or not awaited?`,
      );
  }
  if (!checks.isRecord(routes))
    throw new TypeError(`${VERIFY}: routes must be an object. With {}, the error lists the app's routes.`);
  if (reset !== undefined) checks.assertFunction(reset, 'reset', VERIFY);
  if ('state' in test) checks.assertFunction(test.state, 'state', VERIFY);
  if (typeof strict !== 'boolean') throw new TypeError(`${VERIFY}: strict must be true or false.`);
  for (const [name, given] of Object.entries(routes)) {
    const where = `${VERIFY}: ${JSON.stringify(name)}`;
    const tests = given === 'skip' ? [] : [given].flat();
    if (given !== 'skip' && tests.length === 0)
      throw new TypeError(`${where}: its list has no test. Add one, or write 'skip'.`);
    for (const next of tests) checkRoute(next, Object.keys(callers), where);
  }
}

function checkRoute(route: RouteTest, callers: readonly string[], where: string): void {
  checks.assertKnownOptions(
    route,
    ['allow', 'params', 'query', 'body', 'headers', 'hidden', 'status', 'check'],
    where,
  );
  const { allow, headers = {}, hidden = {}, query = {}, status = {} } = route;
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
  if (!checks.isRecord(status) || !Object.values(status).every(Number.isInteger))
    throw new TypeError(
      `${where}: status must have a number for each caller that it names, as in { bob: 403 }.`,
    );
  if ('check' in route) checks.assertFunction(Reflect.get(route, 'check'), 'check', where);
  for (const name of [...(allow as unknown[]), ...Object.keys(hidden), ...Object.keys(status)]) {
    if (!callers.includes(name as string))
      throw new TypeError(
        `${where}: ${JSON.stringify(name)} is none of the callers ${callers.map(named).join(', ')}.`,
      );
  }
  for (const [name, texts] of Object.entries(hidden)) {
    if (Array.isArray(texts) && texts.every((text) => checks.isName(text) || Number.isFinite(text))) continue;
    throw new TypeError(`${where}: hidden.${named(name)} must be a list of texts that are not blank.`);
  }
}

/** These texts are the likeliest result of a token that was not awaited, or is missing. */
function isGiven(value: unknown): boolean {
  return typeof value === 'string' && !/\[object Promise\]|[ =]undefined$/.test(value);
}

function assertHeaders(headers: unknown, where: string): void {
  if (checks.isRecord(headers) && !(Symbol.toStringTag in headers) && Object.values(headers).every(isGiven))
    return;
  throw new TypeError(
    `${where} must be an object of headers, each with its text. Is a token missing, or not awaited?`,
  );
}
