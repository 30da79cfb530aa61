import type { Type } from '@nestjs/common';
import type { ModulesContainer } from '@nestjs/core';
import type { ProtectEntry } from '@rest-security/core';
import { Securer } from '@rest-security/core/internal';
import { patchClientClasses, patchOtherCopies } from '../internals/clients.js';
import { proveContainer } from '../internals/container-proof.js';
import { watcherOf, watchInstances, type InstanceWatcher } from '../internals/instances.js';
import { loadOptionalPackages, optional } from '../internals/optional-packages.js';
import {
  enhancersOf,
  isObject,
  prototypeOf,
  providersOf,
  type AppModule,
  type Provider,
} from '../internals/providers.js';
import type { TestingModule } from '../internals/testing-module.js';
import { warnOfEarlyProviders } from './late-protect.js';
import { WHERE } from './options.js';
import { ProviderSecurer } from './provider-securer.js';

/** The token of `{ protect }`, a value that can be read before Nest creates any provider. */
export const EARLY_OPTIONS = Symbol('SecurityModule early options');

/** Shows each class and object of an app to its `ProviderSecurer`, in the order in which Nest creates them. */
export class ProviderWatcher implements InstanceWatcher {
  readonly objects = new ProviderSecurer();
  readonly #ownModule: AppModule;
  readonly #providers: Provider[] = [];
  #protect: readonly ProtectEntry[] | undefined;
  #hasLoaded = false;
  /** Until the options are known: the work so far, and the providers that Nest has created. */
  #early: { work: (() => void)[]; providers: Provider[] } | undefined = { work: [], providers: [] };
  #created: Provider[] | undefined = [];

  private constructor(ownModule: AppModule) {
    this.#ownModule = ownModule;
  }

  static for(this: void, modules: AppModule[]): ProviderWatcher | undefined {
    const [own, second] = modules.filter(({ providers }) => providers?.has(EARLY_OPTIONS));
    if (second)
      throw new TypeError(
        `${WHERE}: it is set up twice. Call forRoot or forRootAsync once; the module is global.`,
      );
    return own && new ProviderWatcher(own);
  }

  static of(modules: ModulesContainer): ProviderWatcher {
    const watcher = watcherOf(modules);
    if (watcher instanceof ProviderWatcher && watcher.#early) return watcher;
    throw new TypeError(
      `${WHERE}: it did not see the app's providers being made. Import it once, at start-up, not in a lazy module.`,
    );
  }

  async load(
    modules: AppModule[],
    testingModule: TestingModule | undefined,
    createAll: () => Promise<void>,
  ): Promise<void> {
    if (this.#hasLoaded) {
      this.#watch(modules);
      await createAll();
      if (!this.#early) this.objects.warnings.assertNone();
      return;
    }
    this.#hasLoaded = true;
    await loadOptionalPackages();
    if (optional.microservices) patchClientClasses(optional.microservices);
    const finishProof = proveContainer(this.#ownModule);

    const { protect } = this.#ownModule.providers.get(EARLY_OPTIONS)?.instance as {
      protect?: ProtectEntry[];
    };
    this.objects.protect(protect);
    this.#protect = protect;
    this.objects.testingModule = testingModule;
    this.#watch(modules);
    await createAll();
    const created = this.#created ?? [];
    this.#created = undefined;
    // In preview mode Nest calls no factory, so the options never come.
    if (!this.#early) await finishProof(created);
  }

  creating(provider: Provider): void {
    this.#created?.push(provider);
    if (provider.host !== this.#ownModule) this.#early?.providers.push(provider);
  }

  async create<T>(type: Type<T>, module: AppModule, make: () => Promise<T>): Promise<T> {
    Securer.wrapInherited(prototypeOf(type) ?? {});
    const instance = await make();
    this.#do(() => this.objects.secureObject(instance as object, module));
    return instance;
  }

  /** Takes the entries that the options' factory returned, which come too late for some objects. */
  finishEarly(protect: readonly ProtectEntry[] | undefined): void {
    const { work = [], providers = [] } = this.#early ?? {};
    this.#early = undefined;
    if (protect === undefined || protect === this.#protect) return;
    const suffix = this.#protect?.length ? ' of useFactory' : '';
    this.objects.protect(protect, suffix);
    for (const repeat of work) repeat();
    warnOfEarlyProviders(providers, this.objects, (entry) => entry.endsWith(suffix));
  }

  /** Call it when the providers have run their own start-up hooks, in which they may create clients. */
  findClients(): void {
    patchOtherCopies(this.#providers.map(({ instance }) => instance).filter(isObject));
  }

  #watch(modules: AppModule[]): void {
    const ofApp = modules.filter((module) => module !== this.#ownModule);
    const providers = ofApp.flatMap(providersOf);
    // Guards, pipes, interceptors and filters are no providers, and only inherit rules.
    for (const enhancer of ofApp.flatMap(enhancersOf)) Securer.wrapInherited(enhancer);
    for (const provider of providers) this.#do(() => this.objects.secureClasses(provider));
    for (const provider of providers) {
      this.#providers.push(provider);
      watchInstances(provider, (instance, slot) => {
        // Setting it again shows it to the securer.
        this.#early?.work.push(() => void Reflect.set(slot, 'instance', slot.instance));
        return this.objects.secure(instance, provider);
      });
    }
  }

  #do(work: () => void): void {
    work();
    this.#early?.work.push(work);
  }
}
