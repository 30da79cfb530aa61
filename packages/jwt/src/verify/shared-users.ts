import type { User } from '@rest-security/core';
import { names } from '@rest-security/core/internal';
import { sizeOfUser } from '../shared/heap-size.js';

const MAX_USERS = 1000;
const MAX_BYTES = 4_000_000;
const LONGEST_KEY = 2048;

type Granted = Parameters<typeof names.frozenUser>;

/** Tokens that grant the same share one frozen user, so that the enforcer keeps one set of roles for them all. */
export class SharedUsers {
  readonly #users = new Map<string, User>();
  #bytes = 0;

  of(...granted: Granted): User {
    const key = JSON.stringify(granted);
    if (key.length > LONGEST_KEY) return names.frozenUser(...granted);
    return this.#users.get(key) ?? this.#add(key);
  }

  #add(key: string): User {
    // A copy, because a name that was cut from a long claim keeps the whole claim in memory.
    const user = names.frozenUser(...(JSON.parse(key) as Granted));
    const bytes = sizeOfUser(user) + 2 * key.length;
    if (this.#users.size >= MAX_USERS || this.#bytes + bytes > MAX_BYTES) {
      this.#users.clear();
      this.#bytes = 0;
    }
    this.#users.set(key, user);
    this.#bytes += bytes;
    return user;
  }
}
