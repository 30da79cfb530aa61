// Nest announces no new object. These patches show each one to an app's watcher before anything can call it.
import type { Type } from '@nestjs/common';
import { ModuleRef, type ModulesContainer } from '@nestjs/core';
import type { NestContainer } from '@nestjs/core/injector/container.js';
import { Injector } from '@nestjs/core/injector/injector.js';
import { InstanceLoader } from '@nestjs/core/injector/instance-loader.js';
import type { Module } from '@nestjs/core/injector/module.js';
import { constructing, type Method } from '@rest-security/core/internal';
import { assume, patch } from './assumptions.js';
import { classOf, type Provider } from './providers.js';
import { noteOverrides, TestingModule } from './testing-module.js';

/** What one app's security does with the objects that Nest makes. It must not change the order in which they are made. */
export interface InstanceWatcher {
  /** Surrounds the creation of these modules' providers: at start-up, and for each lazy module. */
  load(
    modules: Module[],
    testingModule: TestingModule | undefined,
    createAll: () => Promise<void>,
  ): Promise<void>;
  /** Nest is about to call this provider's constructor or factory. */
  creating(provider: Provider): void;
  /** For `moduleRef.create()`. */
  create<T>(type: Type<T>, module: Module, make: () => Promise<T>): Promise<T>;
}

/** Where Nest keeps a provider's instance for one request, one consumer or the whole app. */
type Slot = ReturnType<Provider['getInstanceByContextId']>;

interface Loader {
  container?: NestContainer;
  injector: Injector;
}

type CreateInstances = (this: Loader, modules: Map<string, Module>) => Promise<void>;
type Create = (type: Type<unknown>, module: Module, ...rest: unknown[]) => Promise<unknown>;
type Instantiate = (dependencies: unknown[], provider: Provider, ...rest: unknown[]) => unknown;

const watchers = new WeakMap<Module, InstanceWatcher>();
let isInstalled = false;
let isFollowingAliases = false;

/** `watcherFor` is asked once for each app in the process, and gives nothing for one without `SecurityModule`. */
export function watchApps(watcherFor: (modules: Module[]) => InstanceWatcher | undefined): void {
  if (isInstalled) return;

  patch<CreateInstances>(
    InstanceLoader.prototype,
    'InstanceLoader',
    'createInstances',
    (createInstances) =>
      async function (given) {
        const all = this.container?.getModules?.();
        assume(all && this.injector, 'an InstanceLoader to have a container and an injector');
        const modules = [...given.values()];
        const watcher = given === all ? watcherFor(modules) : watcherOf(all);
        if (!watcher) return createInstances.call(this, given);
        for (const module of modules) watchers.set(module, watcher);
        return watcher.load(modules, TestingModule.of(all, this.injector), () =>
          createInstances.call(this, given),
        );
      },
  );

  patch<Instantiate>(
    Injector.prototype,
    'Injector',
    'instantiateClass',
    (instantiate) =>
      function (this: unknown, dependencies, provider, ...rest) {
        const create = (): unknown => instantiate.call(this, dependencies, provider, ...rest);
        const watcher = provider.host && watchers.get(provider.host);
        if (!watcher) return create();
        watcher.creating(provider);
        // Nest calls the constructor before its first await.
        return constructing(classOf(provider), create);
      },
  );

  patch<Create>(
    ModuleRef.prototype,
    'ModuleRef',
    'instantiateClass',
    (instantiate) =>
      function (this: unknown, type, module, ...rest) {
        const make = (): Promise<unknown> => instantiate.call(this, type, module, ...rest);
        return watchers.get(module)?.create(type, module, make) ?? make();
      },
  );

  noteOverrides();

  // Only some versions look through an alias. container-proof.ts fails for one that does so in another way.
  if ('getAliasedWrapper' in Injector.prototype) {
    patch<Method>(
      Injector.prototype,
      'Injector',
      'getAliasedWrapper',
      (getAliasedWrapper) =>
        function (alias) {
          isFollowingAliases = true;
          try {
            return getAliasedWrapper.call(this, alias);
          } finally {
            isFollowingAliases = false;
          }
        },
    );
  }
  isInstalled = true;
}

/** The watcher of the app that has these modules. */
export function watcherOf(modules: ModulesContainer): InstanceWatcher | undefined {
  const [first] = modules.values();
  return first && watchers.get(first);
}

/** Makes Nest hand out this alias's own instance, not its target's. To lifecycle hooks and discovery it stays an alias. */
export function stopAtAlias(provider: Provider): void {
  Object.defineProperty(provider, 'isAlias', { get: () => !isFollowingAliases });
}

/** Shows each instance of a provider to `secure`, made already or later, and hands out what that returns. */
export function watchInstances(provider: Provider, secure: (instance: unknown, slot: Slot) => unknown): void {
  const watched = new WeakSet<Slot>();
  function watch(slot: Slot): Slot {
    if (watched.has(slot)) return slot;
    watched.add(slot);
    // With `forwardRef`, consumers get the object before its constructor has run.
    let instance = slot.instance && secure(slot.instance, slot);
    return Object.defineProperty(slot, 'instance', {
      get: () => instance,
      set: (value) => (instance = secure(value, slot)),
    });
  }

  const getSlot = provider.getInstanceByContextId.bind(provider);
  provider.getInstanceByContextId = (...args) => watch(getSlot(...args));
  void provider.instance;
}
