import { describePredicate } from '@rest-security/core/internal';
import { parametersOf } from '../discovery/endpoints.js';
import type { Handler } from '../discovery/handlers.js';
import { parameterNames } from '../discovery/routes.js';
import type { SecurityEntry } from './entry.js';

/** Something that is allowed, and worth a second look. */
export interface SecurityFinding {
  /** What was found. */
  kind: 'no-rule' | 'no-owner-check' | 'rule-not-enforced' | 'rule-replaced' | 'shared-cache';
  /** `Class.method`. */
  method: string;
  /** Such as `GET /users/:id`. */
  endpoint: string;
  /** The finding in words. */
  message: string;
}

const USER_ID = /^(?:uid|username|(?:user|owner|account|customer|member)(?:[_-]?id)?)$/i;
const UNDER_USERS = /\/(?:user|account|customer|member)s?\/:(\w+)/i;

export function findingsOf(
  handler: Handler,
  entry: SecurityEntry,
  adminRole: string | false,
): SecurityFinding[] {
  const { method, endpoint } = entry;
  const findings: SecurityFinding[] = [];
  if (entry.origin === 'unannotated') {
    findings.push({
      kind: 'no-rule',
      method,
      endpoint,
      message: `${method} has no rule. Add @Security, @Authenticated or @Public.`,
    });
  }
  const name = userIdName(handler, entry);
  if (name !== undefined && !checksOwner(handler, entry, adminRole)) {
    findings.push({
      kind: 'no-owner-check',
      method,
      endpoint,
      message: `${method} takes the user id '${name}' and checks no owner. Add sameUser.`,
    });
  }
  return findings;
}

function userIdName({ rules }: Handler, { transport, endpoint }: SecurityEntry): string | undefined {
  const path = transport === 'http' ? endpoint : '';
  const decorated = Object.entries(parametersOf(rules.holder, rules.key))
    .filter(([source]) => !source.includes('__customRouteArgs__'))
    .map(([, { data }]) => data);
  const names = [...parameterNames(path), ...decorated].filter((name) => typeof name === 'string');
  return names.find((name) => USER_ID.test(name)) ?? UNDER_USERS.exec(path)?.[1];
}

/** A predicate of the app's own is given the benefit of the doubt. */
function checksOwner(
  { rules: { further } }: Handler,
  entry: SecurityEntry,
  adminRole: string | false,
): boolean {
  const isAdminOnly = entry.roles.length > 0 && entry.roles.every((role) => role === adminRole);
  const predicates = further
    ? [...further.preAuthorize, ...further.postFilter, ...further.postAuthorize]
    : [];
  return (
    (entry.sameUser ?? entry.tenant ?? entry.policies) !== undefined ||
    entry.access === 'deny' ||
    isAdminOnly ||
    !predicates.every((predicate) => describePredicate(predicate).isAboutCaller)
  );
}
