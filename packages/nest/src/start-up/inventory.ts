import type { MethodRules, Securer } from '@rest-security/core/internal';
import type { AppModule, Provider } from '../internals/providers.js';
import type { Handler, SecuredClass } from '../request/handlers.js';

/** Every class of an app that has a handler or a rule. It lists only the rules that are enforced. */
export class Inventory {
  readonly #securer: Securer;
  readonly #classes = new Set<SecuredClass>();
  /** The classes whose instances the app has, or will have. */
  readonly #confirmed = new WeakSet<object>();
  /** The token of each value or factory that has not given an instance yet. */
  readonly #expected = new Map<Provider, object>();
  /** The rules of a token that are enforced on an object of another class. */
  readonly #ofTokens = new Map<object, Map<PropertyKey, MethodRules>>();
  readonly #hidden = new Set<string>();

  constructor(securer: Securer) {
    this.#securer = securer;
  }

  /** Returns whether the class is new to this module. */
  add(owner: SecuredClass, module: AppModule): boolean {
    this.#classes.add(owner);
    return owner.modules.size < owner.modules.add(module).size;
  }

  confirm(holder: object): void {
    this.#confirmed.add(holder);
  }

  /** With no class, the provider has given an instance and nothing more is expected of it. */
  expect(provider: Provider, holder: object | undefined): void {
    if (holder) this.#expected.set(provider, holder);
    else this.#expected.delete(provider);
  }

  addTokenRules(all: readonly MethodRules[]): void {
    for (const rules of all.filter(({ origin }) => origin)) {
      this.#ofTokens.set(
        rules.holder,
        (this.#ofTokens.get(rules.holder) ?? new Map<PropertyKey, MethodRules>()).set(rules.key, rules),
      );
    }
  }

  hide({ label }: MethodRules): void {
    this.#hidden.add(label);
  }

  classes(): SecuredClass[] {
    return [...this.#classes];
  }

  handlers(): Handler[] {
    return this.classes().flatMap(({ handlers }) => [...handlers.values()]);
  }

  /** The secured methods that are not handlers. */
  methods(): { rules: MethodRules; hasHandlers: boolean }[] {
    const expected = new Set(this.#expected.values());
    const inUse = this.classes().filter(({ holder }) => this.#confirmed.has(holder) || expected.has(holder));
    const ofClasses = inUse.flatMap((owner) =>
      this.methodsOf(owner).map((rules) => ({ rules, hasHandlers: owner.handlers.size > 0 })),
    );
    const listed = new Set(inUse.map(({ holder }) => holder));
    const others = [
      ...[...this.#ofTokens].flatMap(([holder, byKey]) =>
        [...byKey.values()].filter(
          ({ key }) => !(listed.has(holder) && this.#securer.secureClass(holder).has(key)),
        ),
      ),
      ...this.classes().flatMap(({ holder }) =>
        Object.hasOwn(holder, 'constructor')
          ? [...this.#securer.secureClass(holder.constructor).values()]
          : [],
      ),
    ];
    const withHandlers = new Set(
      this.classes().flatMap(({ holder, handlers }) =>
        handlers.size > 0 ? [holder.constructor as object] : [],
      ),
    );
    return [
      ...ofClasses,
      ...others.map((rules) => ({ rules, hasHandlers: withHandlers.has(rules.holder) })),
    ].filter(({ rules }) => !this.#hidden.has(rules.label));
  }

  /** A method from which a library generated handlers counts as a handler. */
  methodsOf({ holder, handlers }: SecuredClass): MethodRules[] {
    const served = new Set([...handlers.values()].map(({ rules }) => rules.key));
    return [...this.#securer.secureClass(holder).values()].filter(({ key }) => !served.has(key));
  }
}
