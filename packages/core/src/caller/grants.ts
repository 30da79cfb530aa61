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

/** Gives the set of these roles and of those that they imply. */
type Expand = (roles: readonly string[]) => ReadonlySet<string>;

export function readGrants(user: User<RoleValue>, hierarchy: RoleHierarchy | undefined): Grants {
  return grantsOf(user, (roles) => seal(roles, hierarchy));
}

function grantsOf(user: User<RoleValue>, expand: Expand): Grants {
  const [roles, authorities] = [read(user.roles, 'roles'), read(user.authorities, 'authorities')];
  return {
    roles: expand(roles.names),
    authorities: seal(authorities.names),
    memberships: readMemberships(user.memberships, expand),
    dropped: { roles: roles.dropped, authorities: authorities.dropped },
  };
}

const NO_MEMBERSHIPS: Grants['memberships'] = new Map();

function readMemberships(given: unknown, expand: Expand): Grants['memberships'] {
  if (given === undefined || given === null) return NO_MEMBERSHIPS;
  const entries = membershipsIn(given);
  if (entries) return new Map(entries.map(([tenant, roles]) => [tenant, expand(read(roles, 'roles').names)]));
  throw new TypeError(
    `A user's memberships must be an object or a map of roles by tenant id, not ${typeNameOf(given)}.`,
  );
}

// The heap that expanded sets may take, and high estimates of what one takes.
const MAX_EXPANDED_BYTES = 16_000_000;
const BYTES_PER_SET = 300;
const BYTES_PER_ROLE = 40;
const BYTES_PER_KEY_CHARACTER = 8;

/**
 * `readGrants` that reads a frozen user with frozen arrays only once, such as the user of a cached token.
 *
 * A store can limit the users that it keeps, but it cannot know what the hierarchy adds to them.
 * So equal lists of roles share one expanded set, and all users are read again when those sets pass their limit.
 */
export class GrantsReader {
  readonly #hierarchy: RoleHierarchy | undefined;
  #known = new WeakMap<object, { grants: Grants } & User<RoleValue>>();
  readonly #expanded = new Map<string, ReadonlySet<string>>();
  #expandedBytes = 0;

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
    if (!(Object.isFrozen(user) && isFixed(roles) && isFixed(authorities) && hasFixedValues(memberships)))
      return readGrants({ roles, authorities, memberships }, this.#hierarchy);
    if (this.#expandedBytes > MAX_EXPANDED_BYTES) this.#forget();
    const grants = grantsOf({ roles, authorities, memberships }, (names) => this.#expand(names));
    this.#known.set(user, { grants, roles, authorities, memberships });
    return grants;
  }

  #expand(roles: readonly string[]): ReadonlySet<string> {
    const hierarchy = this.#hierarchy;
    if (!hierarchy || !roles.some((role) => hierarchy.has(role))) return seal(roles);
    const key = JSON.stringify(roles);
    let set = this.#expanded.get(key);
    if (!set) {
      // A copy, because a role that was cut from a long text keeps the whole text in memory.
      set = seal(JSON.parse(key) as string[], hierarchy);
      this.#expanded.set(key, set);
      this.#expandedBytes += BYTES_PER_SET + set.size * BYTES_PER_ROLE + key.length * BYTES_PER_KEY_CHARACTER;
    }
    return set;
  }

  #forget(): void {
    this.#known = new WeakMap();
    this.#expanded.clear();
    this.#expandedBytes = 0;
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
