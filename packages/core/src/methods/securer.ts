import type { EnforcerConfig } from '../caller/config.js';
import type { NAMED_RULES } from '../rules/access-rule.js';
import { lineage, methodsOf, parentOf, type Method } from '../shared/classes.js';
import { declarationsOf, declareHandler, type Rules } from './declarations.js';
import { setOwnerOfInstance } from './instance-config.js';
import { rowParameters, rulesOf, type MethodRules } from './method-rules.js';
import { Protection, type ProtectEntry } from './protection.js';
import { forwardToInstances, wrapForInstance, wrapMethods, type CurrentRules } from './wrapper.js';

/** Enforces what no decorator could: inherited rules on undecorated overrides, and `protect` entries. */
export class Securer {
  /** A framework sets it later than it secures its first objects. */
  config: EnforcerConfig | undefined;
  readonly protection = new Protection();
  #classes = new WeakMap<object, ReadonlyMap<PropertyKey, MethodRules>>();
  /** What each of this app's instance wrappers enforces: the object's own class, or a token. */
  readonly #enforced = new WeakMap<Method, readonly object[]>();

  /** Adds `protect` entries. An object that was secured before must be secured again, for methods that had no rule. */
  protect(entries: readonly ProtectEntry[] | undefined, suffix?: string): void {
    this.protection.add(entries, suffix);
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
    const rules = rulesOf(holder, key, { protect: this.protection.ruleFor(holder, key), unannotated });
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

  /**
   * `protect` rules go on the instance, because its class may also serve an app that has other rules.
   * Returns the fields that hold a function, and that its class's rule leaves open.
   */
  secureInstance(instance: object): { label: string; value: object }[] {
    const holder = parentOf(instance);
    if (!holder) return [];
    const secured = this.secureClass(holder);
    if (!this.hasRules(holder)) return [];
    setOwnerOfInstance(instance, this);

    const isProtected = this.protection.concerns(holder);
    const openFields = [];
    for (const [key, { method, definer }] of methodsOf(instance)) {
      const enforced = this.#enforced.get(method);
      // A token's wrapper may be older than a `protect` entry for the object's own class, which then goes in front of it.
      if (enforced && (enforced.includes(holder) || secured.get(key)?.origin?.kind !== 'protect')) continue;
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
        const isBoundCopy = isField && !enforced && method.name === `bound ${String(key)}`;
        const body = isBoundCopy ? (methodsOf(holder).get(key)?.method ?? method) : method;
        this.enforce(instance, holder, key, this.currentRules(holder, key, isDependency), body, true);
      } else if (isField && rules?.origin && rules.access.kind !== 'public' && isOwnFunction(method)) {
        openFields.push({ label: rules.label, value: method });
      }
    }
    return openFields;
  }

  /** Whether any decorator or `protect` entry bears on this class. */
  hasRules(holder: object): boolean {
    return lineage(holder).some(declarationsOf) || this.protection.concerns(holder);
  }

  /** Puts a wrapper with the rules of `holder` in the place of an instance's method. */
  enforce(
    instance: object,
    holder: object,
    key: PropertyKey,
    rules: CurrentRules,
    method: Method,
    isWhole = false,
  ): void {
    const value = wrapForInstance(instance, key, rules, method, isWhole);
    this.#enforced.set(value, [holder, ...(this.#enforced.get(method) ?? [])]);
    if (!Reflect.defineProperty(instance, key, { value, writable: true, configurable: true }))
      throw new TypeError(
        `${String(key)} cannot be secured on a frozen object. Secure it before it is frozen.`,
      );
  }

  enforces(method: Method | undefined, holder: object): boolean {
    return this.#enforced.get(method as Method)?.includes(holder) === true;
  }

  currentRules(holder: object, key: PropertyKey, isDependency = false): CurrentRules {
    let [classes, rules]: [object?, MethodRules?] = [];
    return () => {
      if (classes !== this.#classes)
        [classes, rules] = [this.#classes, this.#rulesOf(holder, key, isDependency)];
      return rules as MethodRules;
    };
  }

  /** What a method's class asks of it, before the method's own rules replace any of that. */
  classRulesOf({ holder }: MethodRules): Rules {
    const all = lineage(holder).flatMap((next) => declarationsOf(next)?.classRules ?? []);
    return {
      access: all.find(({ access }) => access)?.access ?? this.protection.classRuleFor(holder),
      authorize: all.find(({ authorize }) => authorize)?.authorize,
    };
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
    return rulesOf(holder, key, { protect: this.protection.ruleFor(holder, key, isDependency) });
  }
}

/** Not a class, nor a function that is bound to some object and so has that object's rules. */
export function isOwnFunction(value: Method): boolean {
  return !value.name?.startsWith?.('bound ') && !Function.prototype.toString.call(value).startsWith('class');
}
