import type { EnforcerConfig } from '../caller/config.js';
import { Hidden } from '../shared/classes.js';

/** A framework may create an instance before the enforcer, so the settings are read at each call. */
export interface HasConfig {
  readonly config: EnforcerConfig | undefined;
}

// A property, because a method may be called on a Proxy of the instance, or on the instance behind a Proxy.
const OWNER = Symbol('rest-security enforcer');
const ofOthers = new WeakMap<object, HasConfig>();

/** Names the enforcer for those calls on an instance that bring none of their own. */
export function setOwnerOfInstance(instance: object, owner: HasConfig): void {
  const value = new Hidden(owner);
  if (!Reflect.defineProperty(instance, OWNER, { value, configurable: true })) ofOthers.set(instance, owner);
}

export function configOfInstance(instance: unknown): EnforcerConfig | undefined {
  if (typeof instance !== 'object' || instance === null) return undefined;
  // Not a plain read, which a strict Proxy answers with an error.
  const own = OWNER in instance ? (instance[OWNER] as Hidden<HasConfig> | undefined)?.state : undefined;
  return (ofOthers.get(instance) ?? own)?.config;
}
