import type { Server } from 'node:http';
import type { INestApplication } from '@nestjs/common';
import { code, table } from '../report/markdown.js';
import { AppSecurity } from '../start-up/app-security.js';
import { checkAccessTest, VERIFY, type AccessTest, type RouteTest } from './access-test.js';
import { fillPath, routesOf, type AppRoute } from './app-routes.js';
import { LoopbackClient, type Reply } from './loopback-client.js';

const REFUSALS = [401, 403, 404];
// Shorter text is no credential, and may be in one by chance.
const SHORTEST_SECRET = 8;

/**
 * Sends every listed route as every caller, over loopback, and checks who gets in. The app need not be listening.
 *
 * @param app It is initialized if it is not yet. Closing it is up to you.
 * @returns A Markdown table with the status of each route for each caller.
 * @throws {Error} As a rejection, one that lists every mismatch, every hidden text that was found, every HTTP route that is
 * not listed, and every listed one that does not exist.
 * @example
 * await verifyAccess(app, {
 *   callers: { guest: {}, alice: { authorization: `Bearer ${aliceToken}` } },
 *   routes: { 'GET /orders/:id': { params: { id: alicesOrder.id }, allow: ['alice'] } },
 * });
 */
export async function verifyAccess<Caller extends string>(
  app: INestApplication,
  test: AccessTest<Caller>,
): Promise<string> {
  if (typeof app?.getHttpServer !== 'function') {
    throw new TypeError(
      `${VERIFY}: the first argument is the app, from createNestApplication() or NestFactory.create().`,
    );
  }
  checkAccessTest(test);
  await app.init();
  await (app.getHttpAdapter().getInstance() as { ready?(): unknown }).ready?.();

  const existing = routesOf(app.get(AppSecurity));
  const callers = Object.keys(test.callers) as Caller[];
  const problems: string[] = [];
  const rows: string[][] = [];
  const client = await LoopbackClient.to(app.getHttpServer() as Server);
  try {
    for (const [name, given] of Object.entries(test.routes)) {
      const route = existing.get(name);
      if (!route) problems.push(`${name} is listed, but the app has no such route.`);
      else if (given === 'skip') rows.push([code(name), ...callers.map(() => 'skipped')]);
      else {
        const result = await verifyRoute(client, route, given, test);
        problems.push(...result.problems.map((problem) => `${name}: ${problem}`));
        rows.push([code(name), ...callers.map((caller) => String(result.statuses.get(caller)))]);
      }
    }
  } finally {
    await client.close();
  }

  const unlisted = [...existing].filter(([name]) => !Object.hasOwn(test.routes, name));
  if (problems.length === 0 && unlisted.length === 0)
    return `${table(['Route', ...callers.map(code)], rows).join('\n')}\n`;
  throw new Error(describe(problems, unlisted));
}

async function verifyRoute(
  client: LoopbackClient,
  route: AppRoute,
  given: RouteTest,
  { callers, reset }: AccessTest,
): Promise<{ problems: string[]; statuses: Map<string, number | undefined> }> {
  const statuses = new Map<string, number | undefined>();
  const { url, missing, omitted } = fillPath(route.path, given.params ?? {});
  const problems = missing.map((name) => `params has no value for ${JSON.stringify(name)}.`);
  // A misspelt name would leave an optional parameter out, and another URL would be tested.
  const bare = fillPath(route.path, {});
  const known = [...bare.missing, ...bare.omitted];
  const unknown = Object.keys(given.params ?? {}).find((name) => !known.includes(name));
  if (omitted.length > 0 && unknown !== undefined)
    problems.push(`its path has no parameter ${JSON.stringify(unknown)}.`);
  if (problems.length > 0) return { problems, statuses };
  const pairs = Object.entries(given.query ?? {}).flatMap(([name, value]) =>
    [value].flat().map((item): [string, string] => [name, String(item)]),
  );
  const search = pairs.length > 0 ? `?${new URLSearchParams(pairs).toString()}` : '';

  // Those who must be refused go first. After the owner's DELETE, a 404 would prove nothing.
  const inOrder = Object.entries(callers).toSorted(
    ([a], [b]) => Number(given.allow.includes(a)) - Number(given.allow.includes(b)),
  );
  for (const [caller, own] of inOrder) {
    await reset?.();
    const headers = { ...route.headers, ...given.headers, ...own };
    const reply = await client.send({ ...route, url: url + search, headers, body: given.body });
    statuses.set(caller, reply.status);
    problems.push(...problemsOf(reply, caller, given, callers));
  }
  return { problems, statuses };
}

function problemsOf(
  { status, text }: Reply,
  caller: string,
  { allow, hidden = {} }: RouteTest,
  callers: AccessTest['callers'],
): string[] {
  if (status === undefined) return [`${caller} got ${text}.`];
  const isAllowed = allow.includes(caller);
  const isRight = isAllowed ? status >= 200 && status < 400 : REFUSALS.includes(status);
  const readable = unescaped(text);
  const found = (Object.hasOwn(hidden, caller) ? (hidden[caller] ?? []) : [])
    .map(String)
    .filter((next) => text.includes(next) || readable.includes(next));
  return [
    ...(isRight
      ? []
      : [`${caller} must be ${isAllowed ? 'allowed' : 'refused with 401, 403 or 404'}, but got ${status}.`]),
    ...found.map((next) => `the reply to ${caller} has the hidden text ${printable(next, callers)}.`),
  ];
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'", '#x27': "'" };

/** A reply writes some characters of a text as JSON's or HTML's escapes. */
function unescaped(text: string): string {
  return text.replace(
    /\\(?:u[\da-fA-F]{4}|["\\/bfnrt])|&(amp|lt|gt|quot|#39|#x27);/g,
    (escape, entity?: string) =>
      entity ? (ENTITIES[entity] as string) : (JSON.parse(`"${escape}"`) as string),
  );
}

function describe(problems: readonly string[], unlisted: readonly [string, AppRoute][]): string {
  const quoted = (text: string): string => (/^[^'\\]*$/.test(text) ? `'${text}'` : JSON.stringify(text));
  const toPaste = unlisted.map(([name, { path }]) => {
    const params = fillPath(path, {}).missing.map(
      (next) => `${/^[a-z_$][\w$]*$/i.test(next) ? next : quoted(next)}: ''`,
    );
    return `  ${quoted(name)}: { ${params.length > 0 ? `params: { ${params.join(', ')} }, ` : ''}allow: [] },`;
  });
  const count = problems.length + unlisted.length;
  return [
    `${VERIFY} found ${count} ${count === 1 ? 'problem' : 'problems'}.`,
    ...problems.map((problem) => `- ${problem}`),
    ...(toPaste.length > 0
      ? [
          '',
          "These routes are not listed. Paste them into routes and fill them in, or write 'skip':",
          ...toPaste,
        ]
      : []),
  ].join('\n');
}

/** No message has a header, a URL or a body, but a hidden text may be a caller's credential, or hold one. */
function printable(text: string, callers: AccessTest['callers']): string {
  const values = Object.values(callers).flatMap((headers) => Object.values(headers));
  const parts = values
    .flatMap((value) => value.split(/[\s;=]+/))
    .filter((part) => part.length >= SHORTEST_SECRET);
  const isSecret =
    values.some((value) => value === text || (text.length >= SHORTEST_SECRET && value.includes(text))) ||
    parts.some((part) => text.includes(part));
  return isSecret ? '[credential]' : JSON.stringify(text);
}
