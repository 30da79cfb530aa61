// Proves in the app's own container that what we put in place of a provider's instance is what Nest hands out.
import type { Provider as ProviderDefinition } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import type { Module } from '@nestjs/core/injector/module.js';
import { assume } from './assumptions.js';
import { stopAtAlias, watchInstances } from './instances.js';
import { classOf, type Provider } from './providers.js';

const ALIAS = Symbol('rest-security sample alias');
const CONSUMER = Symbol('rest-security sample consumer');

class Sample {
  readonly isReplaced: boolean = false;
}

export const SAMPLE_PROVIDERS: ProviderDefinition[] = [
  Sample,
  { provide: ALIAS, useExisting: Sample },
  { provide: CONSUMER, inject: [ALIAS, ModuleRef], useFactory: (...given: unknown[]) => given },
];

/** Call it before Nest creates the providers of `module`, and call its result afterwards with those that Nest was seen to create. */
export function proveContainer(module: Module): (created: readonly Provider[]) => Promise<void> {
  const { providers, controllers, injectables, metatype } = module;
  assume(
    [providers, controllers, injectables].every((map) => map instanceof Map) &&
      metatype &&
      'addInjectable' in module,
    'a Module to have providers, controllers, injectables, metatype and addInjectable',
  );
  const [sample, alias, consumer] = [Sample, ALIAS, CONSUMER].map((token) => providers.get(token)) as [
    Provider,
    Provider,
    Provider,
  ];
  assume(alias.isAlias === true && !sample.isAlias, 'InstanceWrapper.isAlias to mark a useExisting provider');
  assume(
    classOf(sample) === Sample.prototype &&
      consumer.isNotMetatype &&
      alias.token === ALIAS &&
      alias.host === module,
    'an InstanceWrapper to have metatype, isNotMetatype, token and host',
  );
  for (const method of ['getInstanceByContextId', 'getCtorMetadata', 'isDependencyTreeStatic'])
    assume(method in alias, `the method InstanceWrapper.${method}`);
  stopAtAlias(alias);
  watchInstances(alias, () => ({ isReplaced: true }));

  return async (created) => {
    assume(created.includes(consumer), 'Injector.instantiateClass to create each provider');
    assume(consumer.getCtorMetadata()[0] === alias, "getCtorMetadata to list a provider's dependencies");
    const [injected, shared] = consumer.instance as [Sample, ModuleRef];
    // A ModuleRef keeps its first list of providers, which the app's own must not get this early.
    const moduleRef = Object.create(shared) as ModuleRef;
    const handedOut = [injected, moduleRef.get<Sample>(ALIAS), await moduleRef.resolve<Sample>(ALIAS)];
    assume(
      handedOut.every(({ isReplaced }) => isReplaced),
      "an alias's own instance to be handed out, as it is with Injector.getAliasedWrapper and getInstanceByContextId",
    );
  };
}
