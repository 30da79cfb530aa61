// Estimates of the heap that data takes in 64-bit V8, in bytes. They are meant to be too high, never too low.
// `bench/src/memory.ts` compares them with the real heap.
import type { User } from '@rest-security/core';

const VALUE = 32;
const CONTAINER = 32;
// An object with names of its own needs a hidden class for each name, and one more when it is frozen.
const HIDDEN_CLASS = 150;
// V8 may keep an object with a small whole number as a name in an array of that length, with room to grow.
const INDEX = 12;
const SMALL_INDEX = /^\d{1,4}$/;
const TWO_BYTES = /[\u0100-\uffff]/;

// Objects with the same names share those names and their hidden class, as most tokens of one issuer do.
// So the first lists of names that the process sees count as nothing.
const SHARED_SHAPES = 200;
const LONGEST_SHARED_SHAPE = 1000;
const sharedShapes = new Set<string>();

// A user, each of its lists and each name in them. The enforcer keeps a set beside each list.
const USER = 500;
const LIST = 450;
const NAME = 72;

/** For what `JSON.parse` gives. A loop, because a token may nest deeper than the stack. */
export function sizeOfData(data: object): number {
  let bytes = 0;
  const pending: unknown[] = [data];
  while (pending.length > 0) {
    const value = pending.pop();
    bytes += VALUE;
    if (typeof value === 'string') bytes += sizeOfText(value);
    if (typeof value !== 'object' || value === null) continue;
    bytes += CONTAINER;
    if (!Array.isArray(value)) bytes += sizeOfNames(Object.keys(value));
    for (const item of (Array.isArray(value) ? value : Object.values(value)) as unknown[]) pending.push(item);
  }
  return bytes;
}

function sizeOfNames(names: string[]): number {
  const indexBytes = sizeOfIndexes(names);
  const shape = names.join();
  if (sharedShapes.size < SHARED_SHAPES && shape.length <= LONGEST_SHARED_SHAPE) sharedShapes.add(shape);
  return sharedShapes.has(shape)
    ? indexBytes
    : indexBytes + (names.length + 1) * HIDDEN_CLASS + sizeOfText(shape);
}

function sizeOfIndexes(names: string[]): number {
  return (
    INDEX * names.reduce((most, name) => (SMALL_INDEX.test(name) ? Math.max(most, Number(name)) : most), 0)
  );
}

function sizeOfText(text: string): number {
  return TWO_BYTES.test(text) ? 2 * text.length : text.length;
}

/** For a frozen user, with the enforcer's sets. The enforcer has its own limit for the roles that a hierarchy adds. */
export function sizeOfUser({ roles, authorities = [], memberships = {} }: User): number {
  const byTenant = memberships as Record<string, Iterable<string>>;
  return sizeOfGrants([roles, authorities, ...Object.values(byTenant)], Object.keys(byTenant));
}

/** The same, from all of a user's lists of names and the ids of its tenants. */
export function sizeOfGrants(lists: Iterable<string>[], tenants: string[]): number {
  let bytes = USER + lists.length * LIST;
  for (const list of lists) for (const name of list) bytes += NAME + sizeOfText(name);
  for (const tenant of tenants) bytes += HIDDEN_CLASS + sizeOfText(tenant);
  return bytes + sizeOfIndexes(tenants);
}
