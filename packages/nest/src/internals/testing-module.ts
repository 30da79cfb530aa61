import type { ModulesContainer } from '@nestjs/core';
import { InstanceWrapper } from '@nestjs/core/injector/instance-wrapper.js';
import type { Method } from '@rest-security/core/internal';
import { patch } from './assumptions.js';
import { orElse } from './collections.js';
import { prototypeOf, type AppModule, type Provider } from './providers.js';

// A property, because Nest 11.0 and 12.0 replace a provider's record with a copy of it.
const REPLACED = Symbol('rest-security replaced class');

/** Marks each provider that `overrideProvider` replaces. */
export function noteOverrides(): void {
  patch<Method>(
    InstanceWrapper.prototype,
    'InstanceWrapper',
    'mergeWith',
    (mergeWith) =>
      function (definition) {
        const provider = this as Provider;
        Reflect.set(provider, REPLACED, provider.isNotMetatype ? undefined : provider.metatype);
        return mergeWith.call(provider, definition);
      },
  );
}

/** An app from `Test.createTestingModule`. Only such an app has mocks. */
export class TestingModule {
  readonly #root: AppModule | undefined;

  private constructor(root: AppModule | undefined) {
    this.#root = root;
  }

  /** Only its injector takes a mocker. Its own module comes after Nest's. */
  static of(modules: ModulesContainer, injector: object): TestingModule | undefined {
    return 'setMocker' in injector ? new TestingModule([...modules.values()][1]) : undefined;
  }

  /** The prototype of the class that an overridden provider had. */
  replacedClassOf(provider: Provider): object | undefined {
    return prototypeOf(Reflect.get(provider, REPLACED));
  }

  /** Whether the test gave this provider, or its object has a mock function of Jest or Vitest under one of these keys. */
  isMock(provider: Provider, instance: object = {}, keys: readonly PropertyKey[] = []): boolean {
    const isMockFunction = (key: PropertyKey): boolean =>
      (Reflect.get(instance, key) as { _isMockFunction?: unknown } | undefined)?._isMockFunction === true;
    return (
      REPLACED in provider ||
      provider.host === this.#root ||
      keys.some((key) => orElse(() => isMockFunction(key), false))
    );
  }
}
