import { types } from 'node:util';
import { methodsOf, parentOf, type Method } from '../shared/classes.js';
import { configOfInstance, setOwnerOfInstance } from './instance-config.js';
import type { MethodRules } from './method-rules.js';
import { isOwnFunction, type Securer } from './securer.js';
import { wrapForInstance, type CurrentRules } from './wrapper.js';

const VIEW_OF = Symbol('rest-security token');

/** The rules of a class that is an injection token, for an object of another class under it. */
export class TokenRules {
  readonly #securer: Securer;
  readonly #token: object;

  /** `token` is the class's prototype. */
  constructor(securer: Securer, token: object) {
    this.#securer = securer;
    this.#token = token;
  }

  /** The rules for an object's methods, as if its class extended the token. */
  rulesFor(instance: object): MethodRules[] {
    const methods = methodsOf(instance);
    // A Proxy may make its methods up, or have none until a request. It may also throw at a read, so it is not asked.
    const isProxy = types.isProxy(instance);
    if (isProxy && methods.size === 0) this.#securer.protection.expectMethodsOf(this.#token);
    const declared = [...this.#securer.secureClass(this.#token).keys()].filter(
      (key) => isProxy || typeof Reflect.get(instance, key) === 'function',
    );
    return [...new Set([...declared, ...methods.keys()])].flatMap(
      (key) => this.#current(instance, key)?.() ?? [],
    );
  }

  /**
   * Enforces `rulesFor`, and returns the object to hand out; nothing if they cannot be enforced.
   * An object that others use under another name is not changed: a Proxy of it is handed out.
   */
  enforce(instance: object, rules: readonly MethodRules[], isShared: boolean): object | undefined {
    const [securer, token] = [this.#securer, this.#token];
    if (VIEW_OF in instance && instance[VIEW_OF] === this) return instance;
    const isFixed = ({ key }: MethodRules): boolean =>
      Object.getOwnPropertyDescriptor(instance, key)?.configurable === false;
    if (typeof instance === 'function' || rules.some(isFixed)) return undefined;
    if (!configOfInstance(instance)) setOwnerOfInstance(instance, securer);

    const methods = methodsOf(instance);
    const due = rules.filter(({ key }) => !securer.enforces(methods.get(key)?.method, token));
    if (rules.length > 0 && due.length === 0) return instance;
    if (isShared || types.isProxy(instance) || !Object.isExtensible(instance))
      return guardedView(instance, (key) => this.#current(instance, key), this);
    for (const { key } of due) {
      const method = methods.get(key)?.method ?? (Reflect.get(instance, key) as Method);
      securer.enforce(instance, token, key, securer.currentRules(token, key), method);
    }
    return instance;
  }

  #current(instance: object, key: PropertyKey): CurrentRules | undefined {
    // What every object inherits is no method of a service, and nor is a dependency in a field.
    const own: unknown = Object.getOwnPropertyDescriptor(instance, key)?.value;
    const isMethod = own
      ? typeof own === 'function' && isOwnFunction(own as Method)
      : !(key in Object.prototype) || methodsOf(instance).has(key);
    if (!isMethod && !this.#securer.secureClass(this.#token).has(key)) return undefined;
    const current = this.#securer.currentRules(this.#token, key);
    const { origin, isHook, access, further } = current();
    // The token and the object's class may have one ancestor, or match one `protect` entry.
    const holder = parentOf(instance);
    const isOwnRule = holder && !further && access === this.#securer.secureClass(holder).get(key)?.access;
    return (origin ? !isOwnRule : isHook) ? current : undefined;
  }
}

/**
 * Puts a token's rules in front of an object that must not or cannot be changed. The rules are looked up when a method
 * is read, because a Proxy may have no methods until a request.
 */
function guardedView(
  instance: object,
  rulesFor: (key: PropertyKey) => CurrentRules | undefined,
  mark: object,
): object {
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

      const inner = rules ? wrapForInstance(instance, key, rules, method as Method) : (method as Method);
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
