// Fills the caches, each input in a process of its own with a heap of 128 MB, and fails if they pass their stated bounds.
import { execFileSync } from 'node:child_process';
import { SecurityEnforcer } from '@rest-security/core';
import { IntrospectionSecurityController, JwtConfig, JwtSecurityController } from '@rest-security/jwt';
import { configOf, createIssuer } from './tokens.js';
import { heapMegabytes, printRow } from './turns.js';

const BATCH = 50;
const READINGS = 20;
// In megabytes, as the TSDoc of the two controllers states them.
const BOUNDS = { tokens: 54, replies: 32, users: 4, hierarchy: 16 };

type Claims = (user: number) => object;

interface Input {
  token?: Claims;
  reply?: Claims;
  hasHierarchy?: true;
  count?: number;
}

const list = <Item>(length: number, itemOf: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, index) => itemOf(index));

const HIERARCHY = list(50, (level) => `LEVEL_${level}`).join(' > ');

/** As an identity provider writes them. */
const usual: Claims = (user) => ({
  iss: 'https://id.example.test/realms/shop',
  aud: ['orders', 'account'],
  azp: 'web',
  typ: 'Bearer',
  jti: `${user}`.padEnd(36, 'j'),
  sid: `${user}`.padEnd(36, 's'),
  acr: '1',
  email: `user-${user}@example.test`,
  email_verified: true,
  name: `User ${user}`,
  preferred_username: `user-${user}`,
  picture: `https://images.example.test/${user}`.padEnd(400, 'p'),
  realm_access: { roles: ['USER', 'offline_access', 'uma_authorization'] },
});

/** Each group of each user has a name of its own, so that nothing can be shared. */
const groups =
  (length: number): Claims =>
  (user) => ({
    ...usual(user),
    realm_access: { roles: list(length, (group) => `group-${user}-${group}`.padEnd(22, 'g')) },
  });

const tenants =
  (rolesOf: (id: string) => string[]): Claims =>
  (user) => ({
    azp: 'web',
    organization: Object.fromEntries(
      list(20, (tenant) => `t-${user}-${tenant}`).map((id) => [id, { realm_access: { roles: rolesOf(id) } }]),
    ),
  });

const ownRoles = tenants((id) => ['LEVEL_0', id]);
const smallObjects: Claims = (user) => ({
  azp: 'web',
  items: list(600, (item) => ({ [`${user}-${item}`]: {} })),
});

const INPUTS: Record<string, Input> = {
  'Tokens with few claims': { token: () => ({ azp: 'web' }), count: 50_000 },
  'Usual tokens': { token: usual },
  'Tokens with 355 roles': { token: groups(355), count: 2000 },
  'Tokens with one long claim': {
    token: (user) => ({ azp: 'web', text: `${user}`.padEnd(9700, 'x') }),
    count: 2000,
  },
  'Tokens with 600 small objects': { token: smallObjects, count: 1000 },
  'Tokens with 20 tenants, under 50 roles': { token: tenants(() => ['LEVEL_0']), hasHierarchy: true },
  'The same, with other roles in each tenant': { token: ownRoles, hasHierarchy: true, count: 3000 },
  'Usual replies': { reply: usual },
  'Replies with 770 roles': { reply: groups(770), count: 1000 },
  'Replies with one long claim': { reply: (user) => ({ text: `${user}`.padEnd(20_000, 'x') }) },
  'Both caches and the hierarchy': { token: ownRoles, reply: groups(770), hasHierarchy: true, count: 2000 },
};

async function measure(name: string, { token, reply, hasHierarchy, count = 10_000 }: Input): Promise<void> {
  const { key, tokenOf } = createIssuer('HS256');
  const issuer = 'https://id.example.test/realms/shop';
  const tokenText = (user: number): string => tokenOf(user, { iss: issuer, ...token?.(user) });
  const replyText = (user: number): string =>
    JSON.stringify({ active: true, token_type: 'Bearer', sub: `user-${user}`, ...reply?.(user) });
  const jwt = new JwtSecurityController(JwtConfig.keycloak({ ...configOf(key), issuer, clientId: 'web' }));
  const opaque = new IntrospectionSecurityController({
    endpoint: `${issuer}/introspect`,
    clientId: 'orders',
    clientSecret: 'secret',
    audience: false,
    rolesClaim: ['realm_access', 'roles'],
    cacheMs: 3_600_000,
    // No request is sent. The token is the user's number.
    fetch: async (_url, { body }) => new Response(replyText(Number(new URLSearchParams(body).get('token')))),
  });
  const options = hasHierarchy && { roleHierarchy: HIERARCHY };
  const [ofTokens, ofReplies] = [
    new SecurityEnforcer(jwt, jwt, options),
    new SecurityEnforcer(opaque, opaque),
  ];

  async function use(user: number): Promise<void> {
    if (token) await ofTokens.authenticate({ sessionId: tokenText(user) });
    if (reply) await ofReplies.authenticate({ sessionId: String(user) });
  }

  await use(count);
  const start = heapMegabytes();
  let most = 0;
  for (let done = 0; done < count;) {
    await Promise.all(list(BATCH, (index) => use(done + index)));
    done += BATCH;
    // As between the requests of a server, so that timers run and weak references end.
    await new Promise(setImmediate);
    if (done % (count / READINGS) === 0) most = Math.max(most, heapMegabytes() - start);
  }

  // Only a cached token is answered at once, and the oldest leave first.
  let kept = 0;
  for (let answer; token && kept < count; kept++) {
    answer = jwt.findSession(tokenText(count - 1 - kept));
    if (answer instanceof Promise) break;
  }
  const bound =
    (token ? BOUNDS.tokens + BOUNDS.users : 0) +
    (reply ? BOUNDS.replies + BOUNDS.users : 0) +
    (hasHierarchy ? BOUNDS.hierarchy : 0);
  const sizes = [token && tokenText(count), reply && replyText(count)].filter((text) => text !== undefined);
  printRow(
    name,
    sizes.map((text) => `${(text.length / 1000).toFixed(1)} KB`).join(', '),
    token ? kept.toLocaleString('en') : '',
    `${most.toFixed(1)} MB`,
    `${bound} MB`,
  );
  if (most > bound) throw new Error(`${name}: the heap is above its bound.`);
}

const [, file = '', chosen = ''] = process.argv;
const input = INPUTS[chosen];
if (input) {
  await measure(chosen, input);
} else {
  printRow('Input', 'Size', 'Tokens cached', 'Most heap', 'Bound');
  for (const name of Object.keys(INPUTS))
    execFileSync(process.execPath, ['--expose-gc', '--max-old-space-size=128', file, name], {
      stdio: 'inherit',
    });
}
