// What is wrong with one reply. No message has a header, a URL or a body, and none has a caller's credential.
import { checks } from '@rest-security/core/internal';
import { named, partsOf, type AccessTest, type RouteTest } from './access-test.js';
import type { Reply } from './loopback-client.js';

const REFUSALS = [401, 403, 404];
// Shorter text is no credential, and may be in one by chance.
const SHORTEST_SECRET = 8;

export async function problemsOf(
  reply: Reply,
  caller: string,
  test: RouteTest,
  callers: AccessTest['callers'],
): Promise<string[]> {
  const { status, headers } = reply;
  const name = named(caller);
  if (status === undefined) return [`${name} got ${reply.text}.`];
  const text = `${headers.location ?? ''}\n${reply.text}`;
  const readable = unescaped(text);
  const found = ((checks.ownValue(test.hidden, caller) ?? []) as unknown[])
    .map(String)
    .filter((next) => text.includes(next) || readable.includes(next));
  const problems = [
    ...statusProblem(status, reply, caller, test),
    ...found.map((next) => `the reply to ${name} has the hidden text ${printable(next, callers)}.`),
  ];
  try {
    if ((await test.check?.({ caller, status, body: bodyOf(reply) })) === false)
      problems.push(`check returned false for ${name}.`);
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    const masked = secretsOf(callers).reduce(
      (rest, secret) => rest.replaceAll(secret, '[credential]'),
      message,
    );
    problems.push(`check failed for ${name}: ${JSON.stringify(masked)}`);
  }
  return problems;
}

function statusProblem(status: number, { refusal }: Reply, caller: string, test: RouteTest): string[] {
  const name = named(caller);
  const isAllowed = test.allow.includes(caller);
  const exact = checks.ownValue(test.status, caller) as number | undefined;
  if (exact !== undefined && status !== exact) return [`${name} must get ${exact}, but got ${status}.`];
  if (isAllowed) {
    const reason = status === 401 && refusal ? ` (${refusal.code})` : '';
    if (exact === undefined && status >= 400) return [`${name} must be allowed, but got ${status}${reason}.`];
    return refusal
      ? [`${name} must be allowed, but was refused with ${refusal.code}, and got ${status}.`]
      : [];
  }
  // An outage decided nothing.
  const isRedirected =
    status >= 300 && status < 400 && refusal !== undefined && refusal.code !== 'UNAVAILABLE';
  const isRefused = exact !== undefined || isRedirected || REFUSALS.includes(status);
  return isRefused ? [] : [`${name} must be refused with 401, 403 or 404, but got ${status}.`];
}

function bodyOf({ text, headers }: Reply): unknown {
  return text !== '' && /[/+]json\b/.test(headers['content-type'] ?? '') ? JSON.parse(text) : text;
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

/** All the texts that the callers send. */
function sentBy(callers: AccessTest['callers']): string[] {
  const textsIn = (value: unknown): string[] =>
    typeof value === 'object'
      ? Object.values(value ?? {}).flatMap(textsIn)
      : typeof value === 'string'
        ? [value]
        : [];
  return Object.values(callers).flatMap((caller) => textsIn(partsOf(caller)));
}

function secretsOf(callers: AccessTest['callers']): string[] {
  return sentBy(callers)
    .flatMap((value) => value.split(/[\s;=]+/))
    .filter((part) => part.length >= SHORTEST_SECRET);
}

/** A hidden text may be a caller's credential, or hold one. */
function printable(text: string, callers: AccessTest['callers']): string {
  const isSecret =
    sentBy(callers).some(
      (value) => value === text || (text.length >= SHORTEST_SECRET && value.includes(text)),
    ) || secretsOf(callers).some((part) => text.includes(part));
  return isSecret ? '[credential]' : JSON.stringify(text);
}
