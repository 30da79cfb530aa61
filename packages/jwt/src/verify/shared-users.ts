import type { User } from '@rest-security/core';
import { names } from '@rest-security/core/internal';
import { sizeOfGrants } from '../shared/heap-size.js';

const MAX_USERS = 1000;
const MAX_BYTES = 4_000_000;
const LONGEST_KEY = 2048;

/** Tokens that grant the same share one frozen user, so that the enforcer keeps one set of roles for them all. */
export class SharedUsers {
  readonly #users = new Map<string, User>();
  #bytes = 0;

  of(roles: names.Names, authorities: names.Names, memberships?: [string, names.Names][]): User {
    const key = JSON.stringify([roles, authorities, memberships]);
    const known = this.#users.get(key);
    if (known) return known;
    if (key.length > LONGEST_KEY) return names.frozenUser(roles, authorities, memberships);

    const byTenant = memberships ?? [];
    const lists = [roles, authorities, ...byTenant.map(([, held]) => held)].map((held) => detach(held.names));
    const tenants = byTenant.map(([tenant]) => tenant);
    this.#makeRoom(sizeOfGrants(lists, tenants) + 2 * key.length);
    const user = names.frozenUser(roles, authorities, memberships);
    this.#users.set(key, user);
    return user;
  }

  #makeRoom(bytes: number): void {
    if (this.#users.size >= MAX_USERS || this.#bytes + bytes > MAX_BYTES) {
      this.#users.clear();
      this.#bytes = 0;
    }
    this.#bytes += bytes;
  }
}

/** Replaces each name by a copy, because a name that was cut from a long claim keeps the whole claim in memory. */
function detach(list: string[]): string[] {
  list.forEach((name, index) => (list[index] = ` ${name}`.slice(1)));
  return list;
}
