import type { InstanceWrapper } from '@nestjs/core/injector/instance-wrapper.js';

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
