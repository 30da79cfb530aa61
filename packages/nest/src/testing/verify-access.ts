import type { Server } from 'node:http';
import type { INestApplication } from '@nestjs/common';
import { checks } from '@rest-security/core/internal';
import { code, table } from '../report/markdown.js';
import { AppSecurity } from '../start-up/app-security.js';
import { checkAccessTest, named, VERIFY, type AccessTest } from './access-test.js';
import { fillPath, routesOf, type AppRoute } from './app-routes.js';
import { LoopbackClient, type Reply } from './loopback-client.js';
import { verifyRoute } from './verify-route.js';

/** What one caller got from one test of a secured route. */
interface Answer {
  readonly caller: string;
  readonly reply: Reply;
  readonly expected: unknown;
}

/**
 * Sends every listed route as every caller, over loopback, and checks who gets in. The app need not be listening.
 *
 * - Routes run in the order listed. On each, the callers who must be refused go first. No message has a credential, a URL or a
 *   body.
 * - Handlers that share a path are named `GET /orders v2` or `GET /orders on admin.example.com`. The header for a version or a
 *   fixed host is sent for you. For any other, give `headers`.
 * - An optional parameter is sent only if `params` has it. A wildcard with no name is the parameter `'*'`.
 * - An `ALL` route is sent as `GET`. An event stream is read for one second, and any other reply has ten.
 * - A refusal that a handler catches itself does not count.
 *
 * @param app It is initialized if it is not yet. Closing it is up to you.
 * @returns A Markdown table with the status of each route for each caller. It ends with what was not tested.
 * @throws {Error} As a rejection, one that lists every mismatch, every hidden text that was found, every HTTP route that is
 * not listed, and every listed one that does not exist. An app with no HTTP route always fails.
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
  const security = AppSecurity.of(app, VERIFY);
  await app.init();
  await (app.getHttpAdapter().getInstance() as { ready?(): unknown }).ready?.();

  const existing = routesOf(security);
  const callers = Object.keys(test.callers);
  const problems =
    existing.size === 0
      ? [
          'The app has no HTTP route, so nothing can be sent. Test its resolvers and gateways with their own clients.',
        ]
      : [];
  const [rows, skipped, answers]: [string[][], string[][], Answer[]] = [[], [], []];
  const client = await LoopbackClient.to(app.getHttpServer() as Server);
  try {
    for (const [name, given] of Object.entries(test.routes)) {
      const route = existing.get(name);
      if (!route) problems.push(`${named(name)} is listed, but the app has no such route.`);
      if (given === 'skip') skipped.push([code(name), ...callers.map(() => 'skipped')]);
      if (!route || given === 'skip') continue;
      const tests = [given].flat();
      for (const [index, next] of tests.entries()) {
        const number = tests.length > 1 ? ` (test ${index + 1})` : '';
        const { problems: found, replies } = await verifyRoute(client, route, next, test);
        problems.push(...found.map((problem) => `${named(name)}${number}: ${problem}`));
        rows.push([code(name) + number, ...callers.map((caller) => String(replies.get(caller)?.status))]);
        for (const [caller, reply] of route.isPublic ? [] : replies)
          answers.push({ caller, reply, expected: checks.ownValue(next.status, caller) });
      }
    }
  } finally {
    await client.close();
  }

  const unknown = unknownCallers(test, answers);
  if (test.strict) {
    if (rows.length === 0 && existing.size > 0)
      problems.push('Nothing was sent. Give at least one route a test.');
    for (const caller of unknown.filter(
      (name) => !answers.some((next) => next.caller === name && next.expected === 401),
    ))
      problems.push(
        `${named(caller)} only ever got 401. Has its credential expired? If you mean that, expect the 401 with status.`,
      );
    // Another credential of the same caller may have passed elsewhere.
    const stale = answers.filter(
      ({ reply, expected }) => reply.refusal?.code === 'SESSION_EXPIRED' && !expected,
    );
    for (const caller of new Set(stale.map((next) => next.caller).filter((name) => !unknown.includes(name))))
      problems.push(
        `${named(caller)} sent an expired credential. If you mean that, expect each answer with status.`,
      );
  }
  const unlisted = [...existing].filter(([name]) => !Object.hasOwn(test.routes, name));
  if (problems.length > 0 || unlisted.length > 0) throw new Error(describe(problems, unlisted));

  const untested = [
    ...otherHandlers(security),
    ...unknown.map((caller) => `- The caller ${code(caller)}, who only ever got 401.`),
  ];
  const ending = untested.length > 0 ? ['', 'Not tested:', '', ...untested] : [];
  return [...table(['Route', ...callers.map(code)], [...rows, ...skipped]), ...ending, ''].join('\n');
}

/** The callers with a credential that no secured route accepted. Their refusals prove nothing about the rules. */
function unknownCallers({ callers }: AccessTest, answers: readonly Answer[]): string[] {
  return Object.entries(callers).flatMap(([caller, credential]) => {
    const own = answers.filter((next) => next.caller === caller);
    const isUnknown =
      own.length > 0 && own.every(({ reply }) => (reply.refusal?.statusCode ?? reply.status) === 401);
    return isUnknown && Object.keys(credential).length > 0 ? [caller] : [];
  });
}

function otherHandlers({ inventory }: AppSecurity): string[] {
  const kinds = { graphql: 'The resolver', ws: "The gateway's handler", rpc: "The microservice's handler" };
  return inventory.handlers().flatMap(({ endpoints, rules }) => {
    const transport = endpoints.map((next) => next.transport).find((name) => name !== 'http');
    return transport ? [`- ${kinds[transport]} ${code(rules.label)}.`] : [];
  });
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
