import { types } from 'node:util';
import { isPlainObject } from '@rest-security/core/internal';
import { isObject } from './providers.js';

/** A Proxy may throw at any question, and a revoked one always does. */
export function orElse<T>(ask: () => T, otherwise: T): T {
  try {
    return ask();
  } catch {
    return otherwise;
  }
}

export function isList(value: object): boolean {
  return Array.isArray(value) || types.isSet(value) || types.isMap(value);
}

/** `Array.prototype`, `Set.prototype` or `Map.prototype`, of any realm. */
function isBuiltIn(prototype: object): boolean {
  return Object.getPrototypeOf(Object.getPrototypeOf(prototype)) === null;
}

/** The values of an object's fields, or a list's items. No getter or iterator of the app's is run. */
export function valuesIn(value: object): Iterable<unknown> {
  if (types.isSet(value)) return Set.prototype.values.call(value);
  if (types.isMap(value)) return pairsOf(value);
  if (!types.isProxy(value) && Array.isArray(value)) return Array.prototype.values.call(value);
  return orElse(
    () => Reflect.ownKeys(value).map((key): unknown => Object.getOwnPropertyDescriptor(value, key)?.value),
    [],
  );
}

function* pairsOf(map: Map<unknown, unknown>): Iterable<unknown> {
  for (const pair of Map.prototype.entries.call(map)) yield* pair as unknown[];
}

/**
 * The instances of classes in an array, a set, a map or a plain object, at any depth.
 * A collection that is in `searched` is skipped, so data that requests share is read only once.
 */
export function instancesIn(root: object, searched = new WeakSet<object>()): object[] {
  const instances = new Set<object>();
  const due = [root];
  for (let next = due.pop(); next; next = due.pop()) {
    const value = next;
    const kind = orElse(
      () => (isPlainObject(value) ? 'data' : isList(value) ? 'list' : 'instance'),
      'unknown',
    );
    const isSubclass = kind === 'list' && !isBuiltIn(Object.getPrototypeOf(value) as object);
    if (value !== root && (kind === 'instance' || isSubclass)) instances.add(value);
    if ((kind !== 'data' && kind !== 'list') || searched.has(value)) continue;
    searched.add(value);
    for (const item of valuesIn(value)) if (isObject(item)) due.push(item);
  }
  return [...instances];
}
