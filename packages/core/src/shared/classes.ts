export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** A holder and its ancestors, nearest first, without what every object or function inherits. */
export function lineage(holder: object | null): object[] {
  const holders = [];
  for (let next = holder; next !== null && !isBuiltInRoot(next); next = parentOf(next)) holders.push(next);
  return holders;
}

export function parentOf(holder: object): object | null {
  return Object.getPrototypeOf(holder) as object | null;
}

// By shape, not identity: under Jest, Node's own classes descend from another realm's Object.
function isBuiltInRoot(holder: object): boolean {
  const parent = parentOf(holder);
  if (typeof holder === 'function') return typeof parent !== 'function';
  return parent === null && Object.hasOwn(holder, 'isPrototypeOf');
}

/** Each method that a holder has or inherits, with the holder that defines it. No accessor is run. */
export function methodsOf(holder: object): Map<PropertyKey, { method: Method; definer: object }> {
  const methods = new Map<PropertyKey, { method: Method; definer: object }>();
  const seen = new Set<PropertyKey>(['constructor']);
  for (const definer of lineage(holder)) {
    for (const key of Reflect.ownKeys(definer)) {
      if (seen.has(key)) continue;
      seen.add(key);
      const descriptor = Object.getOwnPropertyDescriptor(definer, key);
      const isStaticField = typeof definer === 'function' && descriptor?.enumerable === true;
      if (typeof descriptor?.value === 'function' && !isStaticField) {
        methods.set(key, { method: descriptor.value as Method, definer });
      }
    }
  }
  return methods;
}

export function classNameOf(holder: object): string {
  const { name } = (typeof holder === 'function' ? holder : (holder.constructor ?? {})) as { name?: unknown };
  return typeof name === 'string' && name !== '' ? name : '(anonymous)';
}

export function labelOf(holder: object, key: PropertyKey): string {
  return `${classNameOf(holder)}.${typeof key === 'symbol' ? (key.description ?? '') : key}`;
}

/** The part of `reflect-metadata` that core uses when an app has loaded it. */
interface MetadataApi {
  getOwnMetadataKeys(target: object): unknown[];
  getMetadataKeys(target: object, property?: PropertyKey): unknown[];
  getOwnMetadata(key: unknown, target: object, property?: PropertyKey): unknown;
  getMetadata(key: unknown, target: object, property?: PropertyKey): unknown;
  defineMetadata(key: unknown, value: unknown, target: object): void;
}

export const metadataApi = Reflect as Partial<MetadataApi>;

const PER_FUNCTION = new Set<PropertyKey>(['prototype', 'arguments', 'caller']);

/**
 * Gives a wrapper the name, arity, properties and Reflect metadata of the function it wraps.
 * Frameworks keep routes and guards there: a wrapper that lost them would open or hide a route.
 */
export function copyMethodMetadata<F extends object>(wrapper: F, original: object): F {
  for (const key of Reflect.ownKeys(original)) {
    if (PER_FUNCTION.has(key)) continue;
    Object.defineProperty(wrapper, key, Object.getOwnPropertyDescriptor(original, key) ?? {});
  }
  for (const key of metadataApi.getOwnMetadataKeys?.(original) ?? []) {
    metadataApi.defineMetadata?.(key, metadataApi.getOwnMetadata?.(key, original), wrapper);
  }
  // Other decorators tell an async function by its prototype.
  return Object.setPrototypeOf(wrapper, Object.getPrototypeOf(original) as object) as F;
}

/**
 * Holds the state of a class that Nest may wrap in a Proxy, through which `#private` fields cannot be read.
 * The state still stays out of logs and JSON.
 */
export class Hidden<State> {
  readonly #state: State;

  constructor(state: State) {
    this.#state = state;
  }

  get state(): State {
    return this.#state;
  }
}

/** An object literal, or an object with no prototype. By its shape, because Jest has a second realm. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = parentOf(value);
  return prototype === Object.prototype || prototype === null || parentOf(prototype) === null;
}
