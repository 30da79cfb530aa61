import { compileRule, NAMED_RULES, type AccessRule, type SecurityOptions } from '../rules/access-rule.js';
import type { Role } from '../shared/ids.js';
import { isRecord } from '../shared/option-checks.js';
import { createDecorator, type SecurityDecorator } from './decorator-factory.js';

/**
 * Asks for a role, authorities, the same user, a tenant, or any mix of them. With no `roles`, `authorities` or `tenant`, the role
 * `USER` is needed. An empty list or an option that is `undefined` is a `TypeError`, so that a missing constant cannot weaken a
 * rule.
 *
 * A class or a method has one such rule. With standard decorators, a `#private` method can have one too.
 *
 * @example
 * \@Security({ roles: ['USER'], sameUser: (userId) => userId })
 * ordersOf(userId: string) {}
 */
export function Security<Args extends unknown[] = unknown[]>(
  options?: SecurityOptions<Args>,
): SecurityDecorator<Args>;
export function Security(...args: unknown[]): SecurityDecorator {
  const options = (args.length === 0 ? {} : args[0]) as SecurityOptions;
  const unexpected = typeof options === 'function' ? args : args.slice(1);
  return accessDecorator('Security', unexpected, (where) => compileRule(options, where));
}

/** Lets in any valid caller, even one with no roles. */
export function Authenticated(...none: []): SecurityDecorator {
  return accessDecorator('Authenticated', none, () => NAMED_RULES.authenticated);
}

/**
 * Lets in anyone. A valid credential still gives a caller. With an invalid one, or while a store is down, the method runs with no
 * caller, and each secured method that it calls is refused for that reason.
 */
export function Public(...none: []): SecurityDecorator {
  return accessDecorator('Public', none, () => NAMED_RULES.public);
}

/** Spring's name for `@Public()`. */
export function PermitAll(...none: []): SecurityDecorator {
  return accessDecorator('PermitAll', none, () => NAMED_RULES.public);
}

/** Lets in no one, not even an admin. */
export function DenyAll(...none: []): SecurityDecorator {
  return accessDecorator('DenyAll', none, () => NAMED_RULES.deny);
}

/**
 * Asks for one of these roles, as `@Security({ roles })` does.
 *
 * @example
 * \@Secured('EDITOR', 'SUPPORT')
 * publish(id: string) {}
 */
export function Secured(...roles: Role[]): SecurityDecorator {
  return rolesDecorator('Secured', roles);
}

/** Asks for one of these roles, as `@Security({ roles })` does. */
export function RolesAllowed(...roles: Role[]): SecurityDecorator {
  return rolesDecorator('RolesAllowed', roles);
}

function rolesDecorator(name: string, roles: Role[]): SecurityDecorator {
  const isUncalled = roles.some((role: unknown) => typeof role === 'function' || isRecord(role));
  return accessDecorator(name, isUncalled ? roles : [], (where) => compileRule({ roles }, where));
}

function accessDecorator(
  name: string,
  unexpected: readonly unknown[],
  compile: (where: string) => AccessRule,
): SecurityDecorator {
  return createDecorator(name, unexpected, (rules, where) => {
    if (rules.access) {
      throw new TypeError(
        `${where}: there are two access rules here. Keep one, or merge them in one @Security.`,
      );
    }
    rules.access = compile(where);
  });
}
