import { Scope, type Type } from '@nestjs/common';
import type { InstanceWrapper } from '@nestjs/core/injector/instance-wrapper.js';
import type { Module } from '@nestjs/core/injector/module.js';
import { KEYS } from './metadata-keys.js';

export type AppModule = Module;
export type Provider = InstanceWrapper<unknown>;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** The prototype of a class, and nothing for any other token or function. */
export function prototypeOf(type: unknown): object | undefined {
  return typeof type === 'function' ? (type.prototype as object | undefined) : undefined;
}

/** The prototype of a provider's instances, unless it is a value or a factory. */
export function classOf(provider: Provider): object | undefined {
  return provider.isNotMetatype ? undefined : prototypeOf(provider.metatype);
}

/** The scope of a class, as its provider or else its decorator gives it. */
export function isSingleton(type: Type, provider: Provider | undefined): boolean {
  const declared = Reflect.getMetadata(KEYS.scope, type) as { scope?: Scope } | undefined;
  return (
    (provider?.scope ?? declared?.scope ?? Scope.DEFAULT) === Scope.DEFAULT &&
    provider?.isDependencyTreeStatic() !== false
  );
}

/** A module's controllers and providers. Nest's own module has none that are the app's. */
export function providersOf({ metatype, controllers, providers }: AppModule): Provider[] {
  return metatype.name === 'InternalCoreModule'
    ? []
    : ([...controllers.values(), ...providers.values()] as Provider[]);
}

/** The classes of a module's guards, pipes, interceptors and filters. */
export function enhancersOf({ injectables }: AppModule): object[] {
  return [...injectables.values()].flatMap((enhancer) => classOf(enhancer) ?? []);
}

/** The providers that Nest has given to this one's constructor or factory. */
export function dependenciesOf(provider: Provider): Provider[] {
  return (provider.getCtorMetadata() ?? []).filter(Boolean) as Provider[];
}
