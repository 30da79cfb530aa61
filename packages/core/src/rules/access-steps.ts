// The steps of an access rule: a caller, the roles, the authorities, the same user and the tenant.
import { SecurityContext } from '../caller/security-context.js';
import { andThen, attempt, type Awaitable } from '../shared/awaitable.js';
import type { RefusalDetails, Requirement, RestSecurityException } from '../shared/exceptions.js';
import { noteOnId, toUserId } from '../shared/ids.js';
import type { AccessRule, IdSource } from './access-rule.js';
import { stepOn, type Check, type Step } from './check.js';

export function accessSteps(rule: AccessRule): Step[] {
  const { kind, sameUser, tenant } = rule;
  if (kind === 'public') return [];
  const steps: Step[] = [
    {
      needs: 'request',
      part: rule,
      authoritiesFor: () => rule.authorities ?? [],
      run: (check, _ids, all = steps) => checkCaller(check, rule, all),
    },
  ];
  if (sameUser) {
    steps.push(
      stepOn(sameUser, sameUser, (check, known) => {
        if (typeof sameUser === 'object') return checkOwners(check, rule, known);
        const found = attempt(
          () => check.idsOf(sameUser, known),
          (cause) => {
            throw noOwner(check, rule, undefined, { cause });
          },
        );
        return andThen(found, (ids) => checkOwners(check, rule, ids));
      }),
    );
  }
  if (tenant) steps.push(stepOn(tenant, tenant, (check, known) => checkTenant(check, rule, tenant, known)));
  return steps;
}

function checkCaller(check: Check, rule: AccessRule, steps: readonly Step[]): void {
  const { call, label } = check;
  const { caller } = call;
  const { roles, authorities } = rule;
  if (!caller) throw call.auditFailure(label, call.missingCaller(label));
  if (roles && !hasAny(caller.roles, roles)) {
    const code = caller.roles.size === 0 ? 'USER_HAS_NO_ROLES' : 'ROLE_MISSING';
    if (!call.isAdmin)
      throw refusal(
        check,
        rule,
        code,
        ` needs one of the roles ${roles.join(', ')}.${noteOnDropped(caller, 'roles')}`,
      );
    check.adminBypass = true;
  }
  if (authorities && !authorities.every((name) => caller.authorities.has(name))) {
    const problem = ` needs the authorities ${authorities.join(', ')}.${noteOnDropped(caller, 'authorities')}`;
    throw refusal(check, { ...rule, authorities: check.authoritiesFor(steps) }, 'AUTHORITY_MISSING', problem);
  }
  if (!rule.sameUser && check.targets.length > 0) checkOwners(check, rule, []);
  if (rule.kind === 'deny') throw refusal(check, rule, 'RULE_DENIED', ' is closed to everyone.');
}

function checkOwners(check: Check, rule: AccessRule, ids: readonly unknown[]): void {
  let isForAnother = false;
  for (const id of check.targets.length > 0 ? [...ids, ...check.targets] : ids) {
    const owner = toUserId(id);
    if (owner === undefined) throw noOwner(check, rule, id);
    isForAnother ||= owner !== check.caller.userId;
  }
  if (!isForAnother) return;
  if (!check.call.isAdmin) throw refusal(check, rule, 'NOT_SAME_USER', ' was called for another user.');
  check.adminBypass = true;
}

/** There is no admin bypass. */
function checkTenant(
  check: Check,
  { tenantRoles }: AccessRule,
  source: IdSource,
  known: readonly unknown[],
): Awaitable<void> {
  const required = (): Requirement => ({
    tenant: true,
    ...(tenantRoles && { tenantRoles: [...tenantRoles] }),
  });
  const found = attempt(
    () => check.idsOf(source, known),
    (cause) => {
      throw check.refuse('RULE_DENIED', ': tenant found no id.', { required: required(), cause });
    },
  );
  return andThen(found, (ids) => {
    for (const id of ids) {
      const tenant = toUserId(id);
      const held = SecurityContext.grantsOf(check.caller).memberships.get(tenant ?? '');
      if (held && (!tenantRoles || hasAny(held, tenantRoles))) continue;
      const details = { required: required() };
      if (held)
        throw check.refuse(
          'ROLE_MISSING',
          ` needs one of the roles ${tenantRoles?.join(', ')} in the tenant.`,
          details,
        );
      if (tenant === undefined)
        throw check.refuse('RULE_DENIED', `: tenant found no id.${noteOnId(id)}`, details);
      throw check.refuse(
        'RULE_DENIED',
        ' was called for a tenant of which the caller is no member.',
        details,
      );
    }
  });
}

function hasAny(held: ReadonlySet<string>, wanted: readonly string[]): boolean {
  for (const name of wanted) if (held.has(name)) return true;
  return false;
}

function noteOnDropped(caller: SecurityContext, field: 'roles' | 'authorities'): string {
  const dropped = SecurityContext.grantsOf(caller).dropped[field];
  return dropped.length === 0
    ? ''
    : ` Dropped from the caller's ${field}, as no name: ${dropped.join(', ')}.`;
}

/** An id that cannot be found refuses even an admin: the method would run for no one in particular. */
function noOwner(
  check: Check,
  rule: AccessRule,
  found: unknown,
  details?: RefusalDetails,
): RestSecurityException {
  const { sameUser } = rule;
  const place = typeof sameUser === 'object' ? ` in { ${sameUser.from}: '${sameUser.name}' }` : '';
  return refusal(
    check,
    rule,
    'NOT_SAME_USER',
    `: sameUser found no user id${place}.${noteOnId(found)}`,
    details,
  );
}

function refusal(
  check: Check,
  { roles, authorities, sameUser }: AccessRule,
  ...[code, problem, details]: Parameters<Check['refuse']>
): RestSecurityException {
  // Copies, so that a listener cannot change the rule.
  const required = {
    ...(roles && { roles: [...roles] }),
    ...(authorities && { authorities: [...authorities] }),
    ...((sameUser !== undefined || code === 'NOT_SAME_USER') && { sameUser: true as const }),
  };
  return check.refuse(code, problem, { required, ...details });
}
