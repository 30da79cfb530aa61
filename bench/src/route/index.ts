// Environment variables:
//   SCENARIOS  names from scenarios.ts, with commas between
//   VARIANTS   names from variants.ts, with commas between; or `headline`
//   PROCESSES  processes for each variant (5)
//   ROUNDS     measured rounds for each process (66)
//   BASELINE   the folder of another built checkout, such as the last release, to measure in the same run
//   PROFILE    a variant: runs one server of it under --cpu-prof, and writes the profile to reports/
import assert from 'node:assert/strict';
import { createIssuer } from '../tokens.js';
import { median, printRow, takeTurns, type Costs } from '../turns.js';
import { HEADLINE, SCENARIOS, UNCACHED, type Scenario } from './scenarios.js';
import { BASELINE, startServer, type Server } from './server-process.js';
import { VARIANTS } from './variants.js';

const { PROFILE } = process.env;
const PROCESSES = count('PROCESSES', PROFILE ? 1 : 5);
// A profile includes start-up, which many rounds make small.
const ROUNDS = count('ROUNDS', PROFILE ? 600 : 66);
const WARM_UP_ROUNDS = 36;
// Short rounds, so that the variants of one round meet the same load on the machine.
const REQUESTS_A_ROUND = 500;
const UNCACHED_REQUESTS_A_ROUND = 170;

type TokenOf = (user: number, claims?: object) => string;

/** What one process of each variant gave. */
interface Batch {
  readonly costs: Costs;
  readonly heaps: ReadonlyMap<string, number>;
}

function count(variable: string, otherwise: number): number {
  const value = Number(process.env[variable] ?? otherwise);
  assert.ok(Number.isInteger(value) && value > 0, `${variable} must be a whole number above 0.`);
  return value;
}

function choose(text: string | undefined, known: object): string[] | undefined {
  const names = text?.split(',');
  for (const name of names ?? []) {
    assert.ok(
      Object.hasOwn(known, name),
      `There is no ${name}. Choose from ${Object.keys(known).join(', ')}.`,
    );
  }
  return names;
}

/** Adds groups, as an identity provider does, until a token is as long as asked. */
function padded(tokenOf: TokenOf, bytes = 0): TokenOf {
  const groups: string[] = [];
  while (tokenOf(0, { groups }).length < bytes) groups.push(`/departments/team-${groups.length}`);
  return groups.length > 0 ? (user, claims) => tokenOf(user, { groups, ...claims }) : tokenOf;
}

/** A variant that checked less would look cheaper. */
async function assertChecks({ name, url }: Server, tokenOf: TokenOf): Promise<void> {
  const tokens = [tokenOf(1), `${tokenOf(1).slice(0, -4)}AAAA`, tokenOf(1, { roles: [] }), tokenOf(2)];
  const replies = await Promise.all(
    tokens.map((token) => fetch(`${url}/users/user-1`, { headers: { authorization: `Bearer ${token}` } })),
  );
  assert.deepEqual(
    replies.map(({ status }) => status),
    isOpen(name) ? [200, 200, 200, 200] : [200, 401, 403, 403],
    name,
  );
}

function isOpen(name: string): boolean {
  return name === 'open' || name === 'control';
}

/** Shows a server with a cache every token, so that the measured rounds meet only known ones. */
async function prepare(server: Server, users: number): Promise<void> {
  if (isOpen(server.name)) return;
  let next = 0;
  // A few more than there are users, because autocannon prepares some requests that it never sends.
  // A server with no cache gets the warm-up requests that its shorter rounds leave out.
  const amount = UNCACHED.includes(server.name)
    ? WARM_UP_ROUNDS * (REQUESTS_A_ROUND - UNCACHED_REQUESTS_A_ROUND)
    : users + 100;
  await server.load(amount, () => next++ % users);
}

async function measureBatch(servers: readonly Server[], users: number): Promise<Batch> {
  for (const server of servers) await prepare(server, users);
  const anyUser = (): number => Math.floor(Math.random() * users);
  const rounds = servers.map((server) => {
    const amount = UNCACHED.includes(server.name) ? UNCACHED_REQUESTS_A_ROUND : REQUESTS_A_ROUND;
    return [server.name, () => server.load(amount, anyUser)] as const;
  });
  const costs = await takeTurns(Object.fromEntries(rounds), ROUNDS, WARM_UP_ROUNDS);
  const heaps = new Map<string, number>();
  for (const server of servers) heaps.set(server.name, await server.heap());
  return { costs, heaps };
}

/** Two processes of one server can differ by 10%, so each batch has new ones, and counts as one sample. */
async function measure(title: string, scenario: Scenario, names: readonly string[]): Promise<void> {
  const { key, tokenOf: plainTokenOf } = createIssuer(scenario.alg);
  const tokenOf = padded(plainTokenOf, scenario.tokenBytes);
  const tokens = Array.from({ length: scenario.users }, (_, user) => tokenOf(user));
  const settings = { key, cacheSize: scenario.cacheSize };
  const profile = `${title}-${PROFILE?.replace(/\W+/g, '-')}.cpuprofile`;
  const nodeOptions = PROFILE ? ['--cpu-prof', '--cpu-prof-dir=reports', `--cpu-prof-name=${profile}`] : [];

  const batches: Batch[] = [];
  while (batches.length < PROCESSES) {
    const servers = await Promise.all(names.map((name) => startServer(name, settings, tokens, nodeOptions)));
    for (const server of servers) await assertChecks(server, tokenOf);
    batches.push(await measureBatch(servers, scenario.users));
    await Promise.all(servers.map((server) => server.stop()));
  }

  function ratio(name: string, base: string): string {
    if (name === base || !names.includes(name) || !names.includes(base)) return '';
    const ratios = batches.map(({ costs }) => costs.mean(name) / costs.mean(base));
    return `${median(ratios).toFixed(2)}× (${Math.min(...ratios).toFixed(2)}–${Math.max(...ratios).toFixed(2)})`;
  }
  for (const name of names) {
    printRow(
      `${title}, ${tokens.at(-1)?.length} bytes`,
      name,
      `${median(batches.map(({ costs }) => costs.mean(name))).toFixed(1)} µs`,
      ratio(name, 'open'),
      ratio('rest-security', name),
      `${median(batches.map(({ heaps }) => heaps.get(name) ?? NaN)).toFixed(0)} MB`,
    );
  }
  if (PROFILE) console.log(`The profile is in reports/${profile}`);
}

const titles = choose(process.env.SCENARIOS, SCENARIOS) ?? (PROFILE ? ['HS256'] : Object.keys(SCENARIOS));
const asked = PROFILE ?? process.env.VARIANTS;
const variants = asked === 'headline' ? HEADLINE : choose(asked, VARIANTS);

console.log(`Medians over ${PROCESSES} processes a variant, with the lowest and highest in brackets.`);
printRow('Scenario', 'Route', 'Server CPU a request', 'Against open', 'Ours against it', 'Server heap');
for (const [title, scenario] of Object.entries(SCENARIOS)) {
  const names = [...(variants ?? scenario.variants), ...(process.env.BASELINE ? [BASELINE] : [])];
  if (titles.includes(title)) await measure(title, scenario, names);
}
