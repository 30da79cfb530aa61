import { types } from 'node:util';
import type { NAMED_RULES } from '../authorization/access-rule.js';
import type { EnforcerConfig } from '../enforcer/config.js';
import { lineage, methodsOf, parentOf, type Method } from '../util/lineage.js';
import { rowParameters } from './authorize-rows.js';
import { declarationsOf, declareHandler, type Rules } from './declarations.js';
import { configOfInstance, setOwnerOfInstance } from './instance-config.js';
import { rulesOf, type MethodRules } from './method-rules.js';
import { Protection, type ProtectEntry } from './protection.js';
import { guardedView, isGuardedView } from './token-rules.js';
import { forwardToInstances, stackRules, wrapForInstance, type CurrentRules } from './instance-wrapper.js';
import { bodyOf, wrapMethods } from './wrapper.js';

/** Enforces what no decorator could: inherited rules on undecorated overrides, and `protect` entries. */
export class Securer {
  /** A framework sets it later than it secures its first objects. */
  config: EnforcerConfig | undefined;
  readonly #protection = new Protection();
  #classes = new WeakMap<object, ReadonlyMap<PropertyKey, MethodRules>>();
  readonly #wrappers = new WeakSet<Method>();
  /** The token whose rules each of these wrappers enforces. */
  readonly #tokens = new WeakMap<Method, object>();
  readonly #marks = new WeakMap<object, object>();

  /** Adds `protect` entries. An object that was secured before must be secured again, for methods that had no rule. */
  protect(entries: readonly ProtectEntry[] | undefined, suffix?: string): void {
    this.#protection.add(entries, suffix);
    this.#classes = new WeakMap();
  }

  /** Takes a prototype. It needs no app's settings, so it can run before those are known. */
  static wrapInherited(holder: object): void {
    if (!lineage(holder).some(declarationsOf) && !lineage(holder.constructor ?? null).some(declarationsOf))
      return;
    wrapMethods(holder);
    if (Object.hasOwn(holder, 'constructor')) wrapMethods(holder.constructor);
  }

  /** Takes a prototype, or a class for its static methods, and gives the rules of the methods that have any. */
  secureClass(holder: object): ReadonlyMap<PropertyKey, MethodRules> {
    let secured = this.#classes.get(holder);
    if (!secured) {
      const isStatic = typeof holder === 'function';
      if (!isStatic) Securer.wrapInherited(holder);
      const all = [...methodsOf(holder).keys()].map(
        (key) => [key, isStatic ? rulesOf(holder, key) : this.#rulesOf(holder, key)] as const,
      );
      secured = new Map(all.filter(([, { origin }]) => origin));
      this.#classes.set(holder, secured);
    }
    return secured;
  }

  /** Notes that a framework calls this method for requests, and gives its rules. */
  secureHandler(holder: object, key: PropertyKey, unannotated: keyof typeof NAMED_RULES): MethodRules {
    const rules = rulesOf(holder, key, { protect: this.#protection.ruleFor(holder, key), unannotated });
    rowParameters(rules);
    declareHandler(holder, key);
    declareHandler(holder, rules.key);
    return rules;
  }

  /** Before a class's constructor runs: prepares for the rules that only its instances will get. */
  expectInstanceRules(holder: object, ofToken: readonly MethodRules[]): void {
    const own = [...this.secureClass(holder).values()].filter(({ origin }) => origin?.kind === 'protect');
    for (const { key, origin } of [...own, ...ofToken]) if (origin) forwardToInstances(holder, key);
  }

  /** Whether any decorator or `protect` entry bears on this object. */
  concerns(instance: object): boolean {
    const holder = parentOf(instance);
    return holder !== null && this.hasRules(holder);
  }

  /**
   * `protect` rules go on the instance, because its class may also serve an app that has other rules.
   * Returns the fields that hold a function, and that its class's rule leaves open.
   */
  secureInstance(instance: object): { label: string; value: object }[] {
    const holder = parentOf(instance);
    if (!holder) return [];
    const secured = this.secureClass(holder);
    if (!this.concerns(instance)) return [];
    setOwnerOfInstance(instance, this);

    const isProtected = this.#protection.concerns(holder);
    const openFields = [];
    for (const [key, { method, definer }] of methodsOf(instance)) {
      // A token's wrapper may be older than a `protect` entry for the object's own class, which then goes in front of it.
      const isOfToken = this.#tokens.has(method);
      if (this.#wrappers.has(method) || (isOfToken && secured.get(key)?.origin?.kind !== 'protect')) continue;
      const isField = definer === instance;
      // A field that holds a class, such as an injected model, is a dependency and no method.
      const isDependency = isField && !secured.has(key) && 'prototype' in method;
      const rules =
        secured.get(key) ?? (isField || isProtected ? this.#rulesOf(holder, key, isDependency) : undefined);
      if (
        rules?.origin?.kind === 'protect' ||
        (isField && secured.has(key)) ||
        (isProtected && rules?.isHook)
      ) {
        // A copy that the constructor bound may be older than its class's wrapper.
        const isBoundCopy = isField && !isOfToken && method.name === `bound ${String(key)}`;
        const body = isBoundCopy ? (methodsOf(holder).get(key)?.method ?? method) : method;
        const current = this.#current(holder, key, rules as MethodRules, isDependency);
        const wrapper = wrapForInstance(instance, current, body);
        if (isOfToken) this.#tokens.set(wrapper, this.#tokens.get(method) as object);
        this.#define(instance, key, wrapper);
      } else if (isField && rules?.origin && rules.access.kind !== 'public' && isOwnFunction(method)) {
        openFields.push({ label: rules.label, value: method });
      }
    }
    return openFields;
  }

  /** Whether any decorator or `protect` entry bears on this class. */
  hasRules(holder: object): boolean {
    return lineage(holder).some(declarationsOf) || this.#protection.concerns(holder);
  }

  /** The rules that a class has for the methods of an object that stands in for it, as if the object's class extended it. */
  rulesOfToken(token: object, instance: object): MethodRules[] {
    if (!this.hasRules(token)) return [];
    const methods = methodsOf(instance);
    // A Proxy may make its methods up, or have none until a request. It may also throw at a read, so it is not asked.
    const isProxy = types.isProxy(instance);
    if (isProxy && methods.size === 0) this.#protection.expectMethodsOf(token);
    const declared = [...this.secureClass(token).keys()].filter(
      (key) => isProxy || typeof Reflect.get(instance, key) === 'function',
    );
    return [...new Set([...declared, ...methods.keys()])].flatMap(
      (key) => this.#tokenRules(token, instance, key) ?? [],
    );
  }

  /**
   * Enforces `rulesOfToken`, and returns the object to hand out; nothing if they cannot be enforced.
   * An object that others use under another name is not changed: a Proxy of it is handed out.
   */
  secureAsToken(
    instance: object,
    token: object,
    rules: readonly MethodRules[],
    isShared: boolean,
  ): object | undefined {
    const mark = this.#marks.get(token) ?? {};
    this.#marks.set(token, mark);
    if (isGuardedView(instance, mark)) return instance;
    const isFixed = ({ key }: MethodRules): boolean =>
      Object.getOwnPropertyDescriptor(instance, key)?.configurable === false;
    if (typeof instance === 'function' || rules.some(isFixed)) return undefined;
    if (!configOfInstance(instance)) setOwnerOfInstance(instance, this);

    const methods = methodsOf(instance);
    const due = rules.filter(({ key }) => this.#tokens.get(methods.get(key)?.method as Method) !== token);
    if (rules.length > 0 && due.length === 0) return instance;
    if (isShared || types.isProxy(instance) || !Object.isExtensible(instance)) {
      const rulesFor = (key: PropertyKey): CurrentRules | undefined => {
        const found = this.#tokenRules(token, instance, key);
        return found && this.#current(token, key, found);
      };
      return guardedView(instance, rulesFor, mark);
    }
    for (const next of due) {
      const method = methods.get(next.key)?.method ?? (Reflect.get(instance, next.key) as Method);
      const value = stackRules(instance, this.#current(token, next.key, next), method);
      this.#tokens.set(value, token);
      if (this.#wrappers.has(method)) this.#wrappers.add(value);
      Object.defineProperty(instance, next.key, { value, writable: true, configurable: true });
    }
    return instance;
  }

  /** What a method's class asks of it, before the method's own rules replace any of that. */
  classRulesOf({ holder }: MethodRules): Rules {
    const all = lineage(holder).flatMap((next) => declarationsOf(next)?.classRules ?? []);
    return {
      access: all.find(({ access }) => access)?.access ?? this.#protection.classRuleFor(holder),
      authorize: all.find(({ authorize }) => authorize)?.authorize,
    };
  }

  /** Call it once every class has been seen. */
  assertAllEntriesUsed(): void {
    this.#protection.assertAllUsed();
  }

  /** Whether nothing is around this handler's wrapper, and it has neither a `super` method nor helpers under a class's rule. */
  standsAlone({ holder, key }: MethodRules, method: Method): boolean {
    const holders = lineage(holder);
    const hasClassRule =
      this.#protection.concerns(holder) || holders.some((next) => declarationsOf(next)?.classRules);
    return (
      bodyOf(method) !== undefined &&
      !hasClassRule &&
      holders.filter((next) => Object.hasOwn(next, key)).length === 1
    );
  }

  /** For a method that is no handler, where a named source could only ever refuse. */
  static assertNeedsNoRequest(this: void, { sources, label }: MethodRules): void {
    for (const { option, source } of sources) {
      if (typeof source !== 'object') continue;
      throw new TypeError(
        `${label}: ${option} names a ${source.from}, but this method handles no request. ` +
          `Use a function of its arguments${option.startsWith('@') ? '' : `: ${option}`}: (id) => id.`,
      );
    }
  }

  #rulesOf(holder: object, key: PropertyKey, isDependency = false): MethodRules {
    return rulesOf(holder, key, { protect: this.#protection.ruleFor(holder, key, isDependency) });
  }

  #tokenRules(token: object, instance: object, key: PropertyKey): MethodRules | undefined {
    const declared = this.secureClass(token).get(key);
    // What every object inherits is no method of a service, and nor is a dependency in a field.
    const own: unknown = Object.getOwnPropertyDescriptor(instance, key)?.value;
    const isMethod = own
      ? typeof own === 'function' && isOwnFunction(own as Method)
      : !(key in Object.prototype) || methodsOf(instance).has(key);
    if (!declared && !isMethod) return undefined;
    const rules = declared ?? this.#rulesOf(token, key);
    if (!rules.origin) return rules.isHook ? rules : undefined;
    const holder = parentOf(instance);
    return holder && isSameRule(rules, this.secureClass(holder).get(key)) ? undefined : rules;
  }

  #current(holder: object, key: PropertyKey, rules: MethodRules, isDependency = false): CurrentRules {
    let classes = this.#classes;
    return () => {
      if (classes !== this.#classes)
        [classes, rules] = [this.#classes, this.#rulesOf(holder, key, isDependency)];
      return rules;
    };
  }

  #define(instance: object, key: PropertyKey, value: Method): void {
    this.#wrappers.add(value);
    if (!Reflect.defineProperty(instance, key, { value, writable: true, configurable: true })) {
      throw new TypeError(
        `${String(key)} cannot be secured on a frozen object. Secure it before it is frozen.`,
      );
    }
  }
}

/** Not a class, nor a function that is bound to some object and so has that object's rules. */
function isOwnFunction(value: Method): boolean {
  return !value.name?.startsWith?.('bound ') && !Function.prototype.toString.call(value).startsWith('class');
}

/** The token and the object's class may have one ancestor, or match one `protect` entry. */
function isSameRule(rules: MethodRules, other: MethodRules | undefined): boolean {
  return rules.access === other?.access && !rules.further;
}
