import { describePredicate } from '@rest-security/core/internal';
import { parametersOf } from '../internals/parameters.js';
import { parameterNames, writeRoute } from '../internals/route-parser.js';
import type { Handler } from '../request/handlers.js';
import type { SecurityFinding } from '../start-up/warnings.js';
import type { SecurityEntry } from './entry.js';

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
      message: `${method} takes the user id '${name}' and checks no owner. ${adviceFor(entry, adminRole)}`,
    });
  }
  return findings;
}

/** With no admin role, any role but the default one may be meant to act for every user. */
function adviceFor({ roles }: SecurityEntry, adminRole: string | false): string {
  const mayBeStaff = adminRole === false && roles.length > 0 && !roles.includes('USER');
  return mayBeStaff ? 'That is right only if its roles may act for any user.' : 'Add sameUser.';
}

function userIdName({ rules }: Handler, { transport, endpoint }: SecurityEntry): string | undefined {
  const path = transport === 'http' ? endpoint : '';
  const decorated = Object.values(parametersOf(rules.holder, rules.key)).flatMap(({ data, factory }) =>
    factory ? [] : [data],
  );
  const names = [...parameterNames(path), ...decorated].filter((name) => typeof name === 'string');
  return (
    names.find((name) => USER_ID.test(name)) ?? UNDER_USERS.exec(writeRoute(path, (name) => `:${name}`))?.[1]
  );
}

/** A custom predicate may check the owner, so it counts as a check. */
function checksOwner(
  { rules: { further } }: Handler,
  entry: SecurityEntry,
  adminRole: string | false,
): boolean {
  const isAdminOnly = entry.roles.length > 0 && entry.roles.every((role) => role === (adminRole || 'ADMIN'));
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
