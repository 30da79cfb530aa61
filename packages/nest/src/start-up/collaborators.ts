import type { Type } from '@nestjs/common';
import type { ModuleRef, ModulesContainer } from '@nestjs/core';
import { isSingleton, type Provider } from '../internals/providers.js';
import { WHERE } from './options.js';

/**
 * Stands in for the options that were given as classes. The enforcer gets a stand-in at once and the
 * instance is looked up on first use, so such a class may itself inject the enforcer.
 */
export class Collaborators {
  readonly #moduleRef: ModuleRef;
  readonly #modules: ModulesContainer;
  readonly #instances = new Map<Type, object | undefined>();

  constructor(moduleRef: ModuleRef, modules: ModulesContainer) {
    this.#moduleRef = moduleRef;
    this.#modules = modules;
  }

  /** An instance is returned as it is. A stand-in passes each call on. */
  standIn<T>(given: T | Type<T>): T {
    if (typeof given !== 'function' || given.prototype === undefined) return given as T;
    const type = given as Type<Record<PropertyKey, ((...args: unknown[]) => unknown) | undefined>>;
    this.#instances.set(type, undefined);
    const get = (_target: object, name: PropertyKey): unknown => {
      const forward = (...args: unknown[]): unknown => this.#instanceOf(type)[name]?.(...args);
      // The enforcer asks a store how many parameters it takes.
      return Object.defineProperty(forward, 'length', {
        value:
          (type.prototype as Record<PropertyKey, { length?: number } | undefined>)[name]?.length ?? Infinity,
      });
    };
    return new Proxy({}, { get }) as T;
  }

  /** Makes the classes that no module provides. One that a module does provide is shared with the app. */
  async createMissing(): Promise<void> {
    for (const type of this.#instances.keys()) {
      if (this.#providerOf(type)) continue;
      try {
        this.#instances.set(type, (await this.#moduleRef.create(type)) as object);
      } catch (cause) {
        throw new TypeError(`${WHERE}: ${type.name} could not be made. List it in a module's providers.`, {
          cause,
        });
      }
    }
  }

  /** The instance behind an option, once the app's providers exist. */
  resolve<T>(given: T | Type<T>, option: string): T {
    const type = given as Type<T & object>;
    if (!this.#instances.has(type)) return given as T;
    if (!isSingleton(type, this.#providerOf(type))) {
      throw new TypeError(
        `${WHERE}: ${option} is ${type.name}, which is not a singleton. Give it the default scope.`,
      );
    }
    return this.#instanceOf(type);
  }

  #instanceOf<T extends object>(type: Type<T>): T {
    const instance = this.#instances.get(type) ?? this.#moduleRef.get(type, { strict: false });
    this.#instances.set(type, instance);
    return instance as T;
  }

  #providerOf(type: Type): Provider | undefined {
    return [...this.#modules.values()].find(({ providers }) => providers.has(type))?.providers.get(type);
  }
}
