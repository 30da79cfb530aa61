import {
  DEFAULT_SCHEME,
  methodsOf,
  type Method,
  type MethodRules,
  type Securer,
} from '@rest-security/core/internal';
import { endpointsOf, type Endpoint } from '../internals/endpoints.js';
import type { AppModule } from '../internals/providers.js';
import { acceptedBy, type Scheme } from './schemes.js';

type Unannotated = 'authenticated' | 'deny' | 'public';

export interface Handler {
  /** With this app's rule for handlers that have none. */
  readonly rules: MethodRules;
  /** What `@Accepts` names, if it is there. */
  readonly accepts: readonly string[] | undefined;
  /** The schemes to try, in order. */
  readonly schemes: readonly Scheme[];
  readonly method: Method;
  readonly endpoints: readonly Endpoint[];
  /** A field resolver with no rule. Its parent was checked, so it only needs to know the caller. */
  readonly isOpenField: boolean;
  /** The same field where no parent was checked, under the rule for handlers that have none. */
  readonly withoutParent?: Handler;
  readonly owner: SecuredClass;
}

/** A class of the app, with its handlers if it has any. */
export interface SecuredClass {
  readonly holder: object;
  readonly handlers: Map<PropertyKey, Handler>;
  readonly modules: Set<AppModule>;
  readonly byFunction: WeakMap<object, Handler>;
}

// A guard is given a function, which any library may have wrapped and renamed. Its metadata survives that.
const METHOD_KEY = 'rest-security:method';

/** Marks each decorated method of a class with its name, so that a bound copy with the same metadata leads back to it. */
export function markMethods(holder: object, secured: ReadonlyMap<PropertyKey, unknown>): PropertyKey[] {
  const marked = [...methodsOf(holder)].filter(
    ([key, { method }]) => secured.has(key) || Reflect.getOwnMetadataKeys(method).length > 0,
  );
  for (const [key, { method }] of marked) Reflect.defineMetadata(METHOD_KEY, key, method);
  return marked.map(([key]) => key);
}

/** A constructor that binds a handler gives Nest a function without the handler's metadata. */
export function markBoundCopies(instance: object, keys: readonly PropertyKey[]): void {
  for (const key of keys) {
    const copy: unknown = Object.getOwnPropertyDescriptor(instance, key)?.value;
    if (typeof copy === 'function') Reflect.defineMetadata(METHOD_KEY, key, copy);
  }
}

/** This app's handlers, each with its rule resolved once. */
export class Handlers {
  readonly #classes = new Map<object, SecuredClass>();
  readonly #schemes: ReadonlyMap<string, Scheme>;
  readonly #securer: Securer;
  readonly #unannotated: Unannotated;

  constructor(
    securer: Securer,
    schemes: ReadonlyMap<string, Scheme>,
    unannotated: Unannotated = 'authenticated',
  ) {
    this.#securer = securer;
    this.#schemes = schemes;
    this.#unannotated = unannotated;
  }

  /** Takes in the handlers of a class, by its prototype. */
  add(holder: object): SecuredClass {
    const known = this.#classes.get(holder);
    if (known) return known;
    const owner: SecuredClass = {
      holder,
      handlers: new Map(),
      modules: new Set(),
      byFunction: new WeakMap(),
    };
    this.#classes.set(holder, owner);
    for (const [key, { method }] of methodsOf(holder)) {
      const endpoints = endpointsOf(holder, key, method);
      if (endpoints.length === 0) continue;
      Reflect.defineMetadata(METHOD_KEY, key, method);
      owner.handlers.set(key, this.#handler(owner, key, method, endpoints));
    }
    return owner;
  }

  find(type: { prototype: unknown }, method: object): Handler | undefined {
    const owner = this.add(type.prototype as object);
    let handler = owner.byFunction.get(method);
    if (!handler) {
      handler = this.#resolve(owner, method);
      if (handler) owner.byFunction.set(method, handler);
    }
    return handler;
  }

  #resolve(owner: SecuredClass, method: object): Handler | undefined {
    const methods = methodsOf(owner.holder);
    const marked = Reflect.getMetadata(METHOD_KEY, method) as PropertyKey;
    const key = methods.has(marked) ? marked : [...methods].find(([, found]) => found.method === method)?.[0];
    if (key === undefined) return undefined;
    // With no endpoint, it is another library's kind of handler.
    return owner.handlers.get(key) ?? this.#handler(owner, key, method as Method, []);
  }

  #scheme(name: string, label: string): Scheme {
    const scheme = this.#schemes.get(name);
    if (scheme) return scheme;
    throw new TypeError(
      `${label}: @Accepts names the scheme ${JSON.stringify(name)}, which SecurityModule does not have. ` +
        `Add it to schemes, or use ${[...this.#schemes.keys()].join(', ')}.`,
    );
  }

  #handler(owner: SecuredClass, key: PropertyKey, method: Method, endpoints: readonly Endpoint[]): Handler {
    const isField = endpoints.length > 0 && endpoints.every(({ kind }) => kind === 'Field');
    const rules = this.#securer.secureHandler(owner.holder, key, isField ? 'public' : this.#unannotated);
    const accepts =
      acceptedBy(owner.holder, key) ?? acceptedBy(owner.holder, rules.key) ?? acceptedBy(owner.holder);
    const schemes = (accepts ?? [DEFAULT_SCHEME]).map((name) => this.#scheme(name, rules.label));
    const handler = { rules, accepts, schemes, method, endpoints, isOpenField: false, owner };
    if (!isField || rules.origin) return handler;
    const unannotated = this.#securer.secureHandler(owner.holder, key, this.#unannotated);
    return { ...handler, isOpenField: true, withoutParent: { ...handler, rules: unannotated } };
  }
}
