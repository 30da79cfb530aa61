// The right answer to a call, from "Refusals" in docs/options.md. It uses no product code.
import type { Call } from './generator.js';
import { idOf, ordersNear, rolesOf } from './population.js';

export interface Expectation {
  status: number;
  /** The whole body of a grant, or the code of a refusal. */
  answer: unknown;
  handlerRuns: number;
  serviceRuns: number;
}

const refusal = (status: number, code: string): Expectation => ({
  status,
  answer: code,
  handlerRuns: 0,
  serviceRuns: 0,
});
const grant = (answer: unknown): Expectation => ({ status: 200, answer, handlerRuns: 1, serviceRuns: 0 });

function authenticate({ token, store, user }: Call): Expectation | string[] {
  if (token === 'none') return refusal(401, 'SESSION_MISSING');
  if (token === 'wrongKey' || token === 'tampered') return refusal(401, 'SESSION_NOT_FOUND');
  if (token === 'expired') return refusal(401, 'SESSION_EXPIRED');
  if (store !== 'sync' && store !== 'async' && store !== 'slow') return refusal(503, 'UNAVAILABLE');
  return rolesOf(user) ?? refusal(401, 'USER_NOT_FOUND');
}

function authorize(roles: string[], role: string, isOwn = true): Expectation | undefined {
  if (roles.length === 0) return refusal(403, 'USER_HAS_NO_ROLES');
  if (roles.includes('ADMIN')) return undefined;
  if (!roles.includes(role)) return refusal(403, 'ROLE_MISSING');
  return isOwn ? undefined : refusal(403, 'NOT_SAME_USER');
}

function withoutCaller({ n, route }: Call, refused: Expectation): Expectation {
  if (route === 'public') return grant({ n, caller: null, ambient: null, roles: [] });
  // These handlers are public too, so it is their service that refuses.
  if (route === 'shared' || route === 'remote') return { ...refused, handlerRuns: 1 };
  return refused;
}

export function expectationOf(call: Call): Expectation {
  const { n, route, user, target } = call;
  const roles = authenticate(call);
  if (!Array.isArray(roles)) return withoutCaller(call, roles);

  const id = idOf(user);
  const granted = grant({ n, caller: id, ambient: id, roles });
  const fromService = (refused: Expectation | undefined): Expectation =>
    refused ? { ...refused, handlerRuns: 1 } : { ...granted, serviceRuns: 1 };
  switch (route) {
    case 'public':
      return granted;
    case 'editor':
      return authorize(roles, 'EDITOR') ?? granted;
    case 'admin':
      return authorize(roles, 'ADMIN') ?? granted;
    case 'param':
    case 'body':
    case 'nested':
    case 'inherited':
    case 'owner':
      return authorize(roles, 'USER', user === target) ?? granted;
    case 'service':
    case 'shared':
    case 'remote':
      return fromService(authorize(roles, 'USER', user === target));
    case 'helper':
      return authorize(roles, 'USER') ?? fromService(authorize(roles, 'USER', user === target));
    case 'sibling':
      return authorize(roles, 'USER') ?? fromService(authorize(roles, 'EDITOR'));
    case 'leftover':
      return authorize(roles, 'USER') ?? fromService(undefined);
    case 'filter':
      return authorize(roles, 'USER') ?? grant(ordersNear(target).filter(({ owner }) => owner === id));
  }
}

/** The answer if load makes a lookup miss the time-out. Without a token there is no lookup. */
export function expectationOnTimeOut(call: Call): Expectation {
  return call.token === 'none' ? expectationOf(call) : withoutCaller(call, refusal(503, 'UNAVAILABLE'));
}
