import { types } from 'node:util';
import { typeNameOf, type RoleValue } from '../shared/ids.js';
import { membershipsIn, readNames, type Names } from './names.js';
import { withImplied, type RoleHierarchy } from './role-hierarchy.js';
import type { User } from './stores.js';

/** A user's roles and authorities, in sets that cannot be changed. */
export interface Grants {
  readonly roles: ReadonlySet<string>;
  readonly authorities: ReadonlySet<string>;
  readonly memberships: ReadonlyMap<string, ReadonlySet<string>>;
  /** The types of the values that were no names. */
  readonly dropped: { readonly roles: readonly string[]; readonly authorities: readonly string[] };
}

function refuseChange(): never {
  throw new TypeError("A caller's roles and authorities are read-only. Copy them with new Set().");
}

class SealedSet extends Set<string> {
  constructor(names: Iterable<string>) {
    super();
    for (const name of names) super.add(name);
    Object.freeze(this);
  }
}
Object.defineProperties(SealedSet.prototype, {
  add: { value: refuseChange },
  delete: { value: refuseChange },
  clear: { value: refuseChange },
  // So that it prints, and compares in tests, as the Set it is.
  constructor: { value: Set },
});

const NONE = new SealedSet([]);

function seal(names: readonly string[], hierarchy?: RoleHierarchy): ReadonlySet<string> {
  return names.length === 0 ? NONE : new SealedSet(hierarchy ? withImplied(names, hierarchy) : names);
}

function read(values: unknown, field: 'roles' | 'authorities'): Names {
  if (values === undefined || values === null) return readNames([], field);
  // A string is iterable too, and would grant each of its letters.
  if (typeof values !== 'object' || !(Symbol.iterator in values)) {
    throw new TypeError(`A user's ${field} must be an array or a set of strings, not a ${typeof values}.`);
  }
  return readNames(values as Iterable<unknown>, field);
}

export function readGrants(user: User<RoleValue>, hierarchy: RoleHierarchy | undefined): Grants {
  const [roles, authorities] = [read(user.roles, 'roles'), read(user.authorities, 'authorities')];
  return {
    roles: seal(roles.names, hierarchy),
    authorities: seal(authorities.names),
    memberships: readMemberships(user.memberships, hierarchy),
    dropped: { roles: roles.dropped, authorities: authorities.dropped },
  };
}

const NO_MEMBERSHIPS: Grants['memberships'] = new Map();

function readMemberships(given: unknown, hierarchy: RoleHierarchy | undefined): Grants['memberships'] {
  if (given === undefined || given === null) return NO_MEMBERSHIPS;
  const entries = membershipsIn(given);
  if (entries)
    return new Map(entries.map(([tenant, roles]) => [tenant, seal(read(roles, 'roles').names, hierarchy)]));
  throw new TypeError(
    `A user's memberships must be an object or a map of roles by tenant id, not ${typeNameOf(given)}.`,
  );
}

/** `readGrants` that reads a frozen user with frozen arrays only once, such as the user of a cached token. */
export class GrantsReader {
  readonly #hierarchy: RoleHierarchy | undefined;
  readonly #known = new WeakMap<object, { grants: Grants } & User<RoleValue>>();

  constructor(hierarchy: RoleHierarchy | undefined) {
    this.#hierarchy = hierarchy;
  }

  of(user: User<RoleValue>): Grants {
    const { roles, authorities, memberships } = user;
    const entry = this.#known.get(user);
    // Compared, because even a frozen object may have getters.
    if (
      entry &&
      entry.roles === roles &&
      entry.authorities === authorities &&
      entry.memberships === memberships
    )
      return entry.grants;
    const grants = readGrants({ roles, authorities, memberships }, this.#hierarchy);
    if (Object.isFrozen(user) && isFixed(roles) && isFixed(authorities) && hasFixedValues(memberships))
      this.#known.set(user, { grants, roles, authorities, memberships });
    return grants;
  }
}

function isFixed(names: unknown): boolean {
  return names === undefined || (Array.isArray(names) && Object.isFrozen(names));
}

function hasFixedValues(record: object | undefined): boolean {
  if (record === undefined || record === null) return true;
  const isData = (property: PropertyDescriptor): boolean => 'value' in property && isFixed(property.value);
  return (
    Object.isFrozen(record) &&
    !types.isMap(record) &&
    Object.values(Object.getOwnPropertyDescriptors(record)).every(isData)
  );
}
