import { lineage, type MethodRules } from '@rest-security/core/internal';
import { instancesIn } from '../internals/collections.js';
import { endpointsOfClass } from '../internals/endpoints.js';
import { classOf, dependenciesOf, isObject, prototypeOf, type Provider } from '../internals/providers.js';
import type { ProviderSecurer } from './provider-securer.js';

/**
 * Code that ran before the factory returned `protect` may have kept a method from before its wrapper.
 * `isLate` says whether a rule is from one of the factory's entries.
 */
export function warnOfEarlyProviders(
  early: readonly Provider[],
  secured: ProviderSecurer,
  isLate: (entry: string) => boolean,
): void {
  const { securer, inventory, warnings } = secured;
  const lateRulesOf = (provider: Provider): MethodRules[] => {
    const { instance } = provider;
    const token = prototypeOf(provider.token);
    const objects = isObject(instance) ? [instance, ...instancesIn(instance)] : [];
    const classes = new Set(objects.map((next) => Object.getPrototypeOf(next) as object | null));
    return [
      ...[...classes].flatMap((holder) => (holder ? [...securer.secureClass(holder).values()] : [])),
      ...objects.flatMap((next) => (token && secured.rulesOf(token)?.rulesFor(next)) ?? []),
    ].filter(
      ({ origin, access }) => origin?.kind === 'protect' && isLate(origin.name) && access.kind !== 'public',
    );
  };
  const warn = (rules: MethodRules, consumer: Provider): void => {
    inventory.hide(rules);
    warnings.add(
      'rule-not-enforced',
      rules.label,
      `${rules.label}: ${String(consumer.name)} got this object before ${rules.origin?.name} was known, and any method that it kept from then is open. ` +
        'Give protect beside useFactory, in the argument of SecurityModule.forRootAsync.',
    );
  };

  for (const consumer of early.filter(({ isAlias }) => !isAlias)) {
    for (const dependency of dependenciesOf(consumer))
      for (const rules of lateRulesOf(dependency)) warn(rules, consumer);
    const own = classOf(consumer);
    for (const rules of own && endpointsOfClass(own).length === 0 ? lateRulesOf(consumer) : [])
      if (handsOut(own as object, rules.key)) warn(rules, consumer);
  }
}

/** Whether a class's code reads its own method without calling it, as `emitter.on('paid', this.ship.bind(this))` does. */
function handsOut(holder: object, key: PropertyKey): boolean {
  return lineage(holder).some(({ constructor }) =>
    String(constructor)
      .split(`this.${String(key)}`)
      .slice(1)
      .some((rest) => !/^[\w$(]/.test(rest)),
  );
}
