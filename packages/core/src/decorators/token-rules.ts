import type { Method } from '../util/lineage.js';
import { stackRules, type CurrentRules } from './instance-wrapper.js';

/** The rules of a token for one of an object's methods, or nothing if the token adds none. */
export type TokenRules = (key: PropertyKey) => CurrentRules | undefined;

const VIEW_OF = Symbol('rest-security token');

/** Whether this is a `guardedView` with these rules, or a Proxy of one. */
export function isGuardedView(instance: object, mark: object): boolean {
  return VIEW_OF in instance && instance[VIEW_OF] === mark;
}

/**
 * Puts a token's rules in front of an object that must not or cannot be changed. The rules are looked up when a method
 * is read, because a Proxy may have no methods until a request.
 */
export function guardedView(instance: object, rulesFor: TokenRules, mark: object): object {
  const known = new Map<PropertyKey, { method: unknown; isGuarded: boolean; call: Method }>();
  const view: object = new Proxy(instance, {
    has: (_target, key) => key === VIEW_OF || Reflect.has(instance, key),
    get(_target, key) {
      if (key === VIEW_OF) return mark;
      const method: unknown = Reflect.get(instance, key);
      if (typeof method !== 'function' || key === 'constructor') return method;
      const last = known.get(key);
      if (last?.method === method && last.isGuarded) return last.call;
      const rules = rulesFor(key);
      if (!rules && Object.hasOwn(instance, key)) return method;
      if (!rules && last?.method === method) return last.call;

      const inner = rules ? stackRules(instance, rules, method as Method) : (method as Method);
      // Called on the instance, because `#private` members cannot be reached through a Proxy.
      const call: Method = (...args) => {
        const result = inner.apply(instance, args);
        return result === instance ? view : result;
      };
      known.set(key, { method, isGuarded: Boolean(rules), call });
      return call;
    },
  });
  return view;
}
