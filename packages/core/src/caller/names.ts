import { types } from 'node:util';
import { toName, toUserId, typeNameOf } from '../shared/ids.js';
import { isName, isRecord, nameList } from '../shared/option-checks.js';
import type { User } from './stores.js';

/** Roles or authorities, and the types of the values that were neither. */
export interface Names {
  readonly names: string[];
  readonly dropped: string[];
}

const droppedFrom = new WeakMap<object, readonly string[]>();

/** A number counts as a role, and not as an authority. */
export function readNames(values: Iterable<unknown>, field: 'roles' | 'authorities'): Names {
  const names = [];
  const dropped = new Set(droppedFrom.get(values));
  for (const value of values) {
    const name = field === 'roles' ? toName(value) : isName(value) ? value : undefined;
    if (name === undefined) dropped.add(typeNameOf(value));
    else names.push(name);
  }
  return { names, dropped: [...dropped] };
}

/** A user that cannot change, whose refusals still say what was dropped. */
export function frozenUser(
  roles: Names,
  authorities: Names,
  memberships?: readonly (readonly [string, Names])[],
): User {
  const freeze = ({ names, dropped }: Names): readonly string[] => (
    droppedFrom.set(names, dropped),
    Object.freeze(names)
  );
  return Object.freeze({
    roles: freeze(roles),
    authorities: freeze(authorities),
    ...(memberships && {
      memberships: Object.freeze(
        Object.fromEntries(memberships.map(([tenant, names]) => [tenant, freeze(names)])),
      ),
    }),
  });
}

/** Copies the roles of a rule, which must be at least one. */
export function roleList(value: unknown, option: string, where: string): readonly string[] {
  return nameList(
    Array.isArray(value) ? value.map((role: unknown) => toName(role) ?? role) : value,
    option,
    where,
  );
}

/**
 * The entries of an object or a map of roles by tenant, or nothing for any other value. A tenant with no id is left out,
 * and so is one with null, which a look-up that found no membership often gives.
 */
export function membershipsIn(given: unknown): [tenant: string, roles: unknown][] | undefined {
  if (!types.isMap(given) && (!isRecord(given) || Symbol.toStringTag in given)) return undefined;
  return (types.isMap(given) ? [...given] : Object.entries(given)).flatMap(([id, roles]) => {
    const tenant = toUserId(id);
    return tenant === undefined || roles === undefined || roles === null
      ? []
      : [[tenant, roles] as [string, unknown]];
  });
}
