// One test of one route: its request, sent as each caller.
import { inspect } from 'node:util';
import { isPlainObject } from '@rest-security/core/internal';
import { named, partsOf, VERIFY, type AccessTest, type RouteTest } from './access-test.js';
import { fillPath, type AppRoute } from './app-routes.js';
import { problemsOf } from './judge-reply.js';
import type { LoopbackClient, Reply } from './loopback-client.js';

const WHOLE = { depth: null, maxArrayLength: null, maxStringLength: null, sorted: true, getters: true };
const MOST_VALUES = 500_000;

export async function verifyRoute(
  client: LoopbackClient,
  route: AppRoute,
  given: RouteTest,
  { callers, reset, state }: AccessTest,
): Promise<{ problems: string[]; replies: Map<string, Reply> }> {
  const replies = new Map<string, Reply>();
  const { url, missing, omitted } = fillPath(route.path, given.params ?? {});
  const problems = missing.map((name) => `params has no value for ${JSON.stringify(name)}.`);
  // A misspelt name would leave an optional parameter out, and another URL would be tested.
  const bare = fillPath(route.path, {});
  const known = [...bare.missing, ...bare.omitted];
  const unknown = Object.keys(given.params ?? {}).find((name) => !known.includes(name));
  if (omitted.length > 0 && unknown !== undefined)
    problems.push(`its path has no parameter ${JSON.stringify(unknown)}.`);
  if (problems.length > 0) return { problems, replies };

  // Those who must be refused go first. After the owner's DELETE, a 404 would prove nothing.
  const inOrder = Object.entries(callers).toSorted(
    ([a], [b]) => Number(given.allow.includes(a)) - Number(given.allow.includes(b)),
  );
  for (const [caller, credential] of inOrder) {
    const own = partsOf(credential);
    const hasBody = Object.keys(own.body).length > 0;
    if (hasBody && !isPlainObject(given.body ?? {})) {
      problems.push(`${named(caller)} has a credential in the body, so the test's body must be an object.`);
      continue;
    }
    await reset?.();
    const before = state && !given.allow.includes(caller) ? await read(state) : undefined;
    const reply = await client.send({
      ...route,
      url: url + searchOf({ ...given.query, ...own.query }),
      headers: { ...route.headers, ...given.headers, ...(own.headers as Record<string, string>) },
      body: hasBody ? { ...(given.body as object), ...own.body } : given.body,
    });
    replies.set(caller, reply);
    if (state && before !== undefined && before !== (await read(state)))
      problems.push(`${named(caller)} must be refused, but the request changed the state.`);
    problems.push(...(await problemsOf(reply, caller, given, callers)));
  }
  return { problems, replies };
}

function searchOf(query: Readonly<Record<string, unknown>>): string {
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    [value].flat().map((item): [string, string] => [name, String(item)]),
  );
  return pairs.length > 0 ? `?${new URLSearchParams(pairs).toString()}` : '';
}

/** As text, because `state` may give the very objects that a handler changes. */
async function read(state: () => unknown): Promise<string> {
  const data = await state();
  if (countValues(data, new Set(), MOST_VALUES) > MOST_VALUES) {
    throw new TypeError(
      `${VERIFY}: state returned over ${MOST_VALUES} values. Return the rows, not a repository or a client.`,
    );
  }
  const text = inspect(data, WHOLE);
  if (data !== undefined && typeof data !== 'function' && !/\bPromise \{\s+<pending>/.test(text)) return text;
  throw new TypeError(`${VERIFY}: state must return the app's data, with each of its promises awaited.`);
}

/** How many values `inspect` would write, which repeats each shared object. It stops soon after `limit`. */
function countValues(value: unknown, parents: Set<object>, limit: number): number {
  if (typeof value !== 'object' || value === null || parents.has(value)) return 1;
  if (inspect.custom in value) return 1;
  if (ArrayBuffer.isView(value)) return value.byteLength;
  parents.add(value);
  let count = 1;
  for (const item of value instanceof Map || value instanceof Set ? value.values() : Object.values(value)) {
    count += countValues(item, parents, limit - count);
    if (count > limit) break;
  }
  parents.delete(value);
  return count;
}
