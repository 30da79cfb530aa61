import { types } from 'node:util';
import { parentOf, Securer, TokenRules, type MethodRules } from '@rest-security/core/internal';
import { patchIfClient } from '../internals/clients.js';
import { instancesIn, isList } from '../internals/collections.js';
import { endpointsOfClass } from '../internals/endpoints.js';
import { separateContexts } from '../internals/graphql-context.js';
import { recordHandshakes } from '../internals/handshakes.js';
import { stopAtAlias } from '../internals/instances.js';
import { KEYS } from '../internals/metadata-keys.js';
import { classOf, isObject, prototypeOf, type AppModule, type Provider } from '../internals/providers.js';
import type { TestingModule } from '../internals/testing-module.js';
import { markBoundCopies, markMethods } from '../request/handlers.js';
import { Inventory } from './inventory.js';
import { Warnings } from './warnings.js';

/** Makes the rules of an object's class, its ancestors and its token hold, or warns that they cannot. It needs no options. */
export class ProviderSecurer {
  readonly securer = new Securer();
  readonly inventory = new Inventory(this.securer);
  readonly warnings = new Warnings();
  testingModule: TestingModule | undefined;
  usesGraphql = false;
  /** The provider that first handed each object or function out. */
  readonly #owners = new WeakMap<object, Provider>();
  readonly #sharedValues = new WeakSet<object>();
  #searched = new WeakSet<object>();
  readonly #classes = new Map<object, Set<AppModule>>();
  readonly #marked = new WeakMap<object, readonly PropertyKey[]>();
  readonly #tokens = new WeakMap<object, TokenRules>();
  #onClass: ((holder: object, module: AppModule) => void) | undefined;

  /** Tells `listener` of each class and the module that has it: those so far, and later ones. */
  onClass(listener: (holder: object, module: AppModule) => void): void {
    this.#onClass = listener;
    for (const [holder, modules] of this.#classes) for (const module of modules) listener(holder, module);
  }

  /** Objects that were secured before must be shown again. */
  protect(...entries: Parameters<Securer['protect']>): void {
    this.securer.protect(...entries);
    this.#searched = new WeakSet();
    this.#classes.clear();
  }

  /** What is known of a provider before it has an instance. A factory is taken to make its token's class. */
  secureClasses(provider: Provider): void {
    const { securer, inventory } = this;
    const { host, metatype } = provider;
    const value = metatype ? undefined : provider.instance;
    if (isObject(value) && this.#isShared(value, provider)) this.#sharedValues.add(value);
    // A `protect` entry for a class that a test replaced still counts as matched.
    const replaced = this.testingModule?.replacedClassOf(provider);
    if (replaced) securer.secureClass(replaced);

    const [own, token] = [classOf(provider), prototypeOf(provider.token)];
    const expected = own ?? token;
    if (!expected || !host) return;
    if (!provider.isAlias) this.#addClass(expected, host);
    else if (securer.hasRules(expected)) stopAtAlias(provider);
    const isUnderToken = own && token && isForeign(own, token) && !this.testingModule?.isMock(provider);
    const ofToken = (isUnderToken && this.rulesOf(token)?.rulesFor(Object.create(own) as object)) || [];
    inventory.addTokenRules(ofToken);
    if (endpointsOfClass(expected).length === 0) securer.expectInstanceRules(expected, ofToken);
    if (own) inventory.confirm(own);
    else inventory.expect(provider, expected);
  }

  /** Returns what Nest should hand out for the provider. */
  secure(instance: unknown, provider: Provider): unknown {
    const { host } = provider;
    if (!host || !(isObject(instance) || typeof instance === 'function') || instance instanceof Promise)
      return instance;
    const isShared =
      provider.isAlias || this.#isShared(instance, provider) || this.#sharedValues.has(instance);
    this.inventory.expect(provider, undefined);
    if (isObject(instance) && !provider.isAlias) {
      if (provider.token === KEYS.graphqlOptions) {
        this.usesGraphql = true;
        separateContexts(instance);
      }
      this.secureObject(instance, host);
      for (const item of instancesIn(instance, this.#searched)) {
        if (this.securer.hasRules(parentOf(item) as object)) this.secureObject(item, host);
        else patchIfClient(item);
      }
    }
    const token = prototypeOf(provider.token);
    const rules = token && isForeign(instance, token) && this.rulesOf(token);
    if (!rules) return instance;
    if (!isList(instance)) return this.#secureAsToken(instance, rules, provider, isShared);
    // Each of them is handed out as the token's class. Another provider's own instance stays as it is.
    for (const item of instancesIn(instance).filter((next) => isForeign(next, token))) {
      if (this.#owners.has(item) || this.#secureAsToken(item, rules, provider, false) !== item)
        this.#warnOfToken(rules.rulesFor(item), 'is a shared or frozen item of a collection');
    }
    return instance;
  }

  /** Gives nothing for a token that has no rules. */
  rulesOf(token: object): TokenRules | undefined {
    if (!this.#tokens.has(token) && this.securer.hasRules(token))
      this.#tokens.set(token, new TokenRules(this.securer, token));
    return this.#tokens.get(token);
  }

  secureObject(instance: object, module: AppModule): void {
    const prototype = Object.getPrototypeOf(instance) as object | null;
    if (!prototype) return;
    this.#addClass(prototype, module);
    this.inventory.confirm(prototype);
    const openFields = this.securer.secureInstance(instance);
    markBoundCopies(instance, this.#marked.get(prototype) ?? []);
    for (const { label, value } of openFields) {
      if (this.#owners.has(value)) continue;
      this.warnings.add(
        'rule-not-enforced',
        label,
        `${label} is a field that holds a function, so its class's rule does not cover it. Make it a method.`,
      );
    }
  }

  /** The first provider to ask becomes the object's owner. */
  #isShared(instance: object, provider: Provider): boolean {
    if (!this.#owners.has(instance)) this.#owners.set(instance, provider);
    return this.#owners.get(instance) !== provider;
  }

  #secureAsToken(instance: object, ofToken: TokenRules, provider: Provider, isShared: boolean): object {
    const rules = ofToken.rulesFor(instance);
    // A Proxy may get its methods later.
    if (!rules.some(({ origin }) => origin) && !types.isProxy(instance)) return instance;
    // A wrapper in the place of a mock function would break the test's assertions on it.
    const isMock = this.testingModule?.isMock(
      provider,
      instance,
      rules.map(({ key }) => key),
    );
    const secured = isMock ? undefined : ofToken.enforce(instance, rules, isShared);
    if (secured) this.inventory.addTokenRules(rules);
    else this.#warnOfToken(rules, isMock ? "is a test's mock" : 'is frozen or is a function', isMock);
    return secured ?? instance;
  }

  #warnOfToken(rules: readonly MethodRules[], reason: string, isMeant = false): void {
    for (const { label, holder } of rules.filter(
      ({ origin, access }) => origin && access.kind !== 'public',
    )) {
      this.warnings.add(
        'rule-not-enforced',
        label,
        `${label}: its rule is not enforced, because the object under the token ${holder.constructor.name} is of another class and ${reason}. ` +
          'To enforce it, provide an instance of a class that extends the token.',
        isMeant,
      );
    }
  }

  #addClass(prototype: object, module: AppModule): void {
    const modules = this.#classes.get(prototype) ?? new Set();
    if (modules.has(module)) return;
    if (modules.size === 0) {
      this.#marked.set(prototype, markMethods(prototype, this.securer.secureClass(prototype)));
      if (endpointsOfClass(prototype).some(({ transport }) => transport === 'ws'))
        recordHandshakes(prototype);
      patchIfClient(Object.create(prototype) as object);
    }
    this.#classes.set(prototype, modules.add(module));
    this.#onClass?.(prototype, module);
  }
}

function isForeign(value: object, token: object): boolean {
  return value !== token && !Object.prototype.isPrototypeOf.call(token, value);
}
