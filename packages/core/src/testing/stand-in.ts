// Takes a framework's place when a test calls a handler itself, with the arguments that the framework would have filled.
import { NoResolverError } from '../caller/call.js';
import { CallContext } from '../caller/context.js';
import { DEFAULT_SCHEME } from '../caller/security-context.js';
import { useStandIn } from '../methods/call-method.js';
import { framework } from '../methods/framework.js';
import { rowParameters, type MethodRules } from '../methods/method-rules.js';
import type { NamedSource } from '../rules/access-rule.js';
import type { Step } from '../rules/check.js';
import { attempt } from '../shared/awaitable.js';
import { metadataApi } from '../shared/classes.js';
import { ownValue } from '../shared/option-checks.js';

/** It tells a mock caller from a real one. */
export const MOCK = { name: DEFAULT_SCHEME };

useStandIn(({ call, entry }, rules, args) => {
  if (call.scheme !== MOCK) return undefined;
  const parameters = framework ? undefined : decoratedParameters(rules);
  function idsOf(source: NamedSource): unknown[] {
    const ids =
      framework?.argumentsFrom(source, rules, args) ?? argumentsNamed(source.name, parameters ?? [], args);
    return ids.length > 0 ? ids : [undefined];
  }
  // A row that the test passes is checked if there is no id to load one by.
  const hasRows = rules.further?.authorize.some(({ source }) => source);
  const rows = (hasRows ? rowParameters(rules) : []).map(({ index, from }) => ({
    policy: from.policy,
    id: undefined,
    row: args[index],
  }));
  const isRoute = rules.isRoute || Boolean(parameters?.length);
  const progress = isRoute && !entry ? { isFinished: false } : undefined;
  const handling = { sources: { idsOf }, isAwaited: isRoute, progress, earlier: { rows }, isAudited: false };
  if (!isRoute || call !== CallContext.defaultCall) return handling;
  return {
    ...handling,
    rules: { ...rules, steps: rules.steps.flatMap((step) => withMockedServices(step, rules, args)) },
  };
});

/**
 * The default caller is for tests that are not about access. Their mocked services consult no policy, and with no
 * container a policy's `inject` has nothing to give. A guard would not run in such a test either.
 */
function withMockedServices(step: Step, rules: MethodRules, args: readonly unknown[]): Step[] {
  const part = rules.further?.authorize.find((next) => next === step.part);
  if (!part) return [step];
  if (!part.source) return [];
  const run: Step['run'] = (check, ids) =>
    attempt(
      () => step.run(check, ids),
      (error) => {
        if (!(error instanceof NoResolverError)) throw error;
        const index = rowParameters(rules).find(({ from }) => from === part)?.index ?? -1;
        check.rows = [
          ...check.rows,
          { policy: part.policy, id: undefined, row: args[index], grantedBy: part },
        ];
      },
    );
  return [{ ...step, run }];
}

interface Parameter {
  readonly index: number;
  readonly data?: unknown;
}

/** A test may load no framework package of ours. Parameter decorators are then told by the shape of what they leave. */
function decoratedParameters({ holder: { constructor }, key }: MethodRules): Parameter[] {
  return (metadataApi.getMetadataKeys?.(constructor, key) ?? [])
    .flatMap(
      (name) =>
        Object.values(Object(metadataApi.getMetadata?.(name, constructor, key)) as object) as unknown[],
    )
    .filter((value): value is Parameter => typeof ownValue(value, 'index') === 'number');
}

/** The arguments that a decorator names, or else the fields of that name in those that it takes whole, such as a request. */
function argumentsNamed(name: string, parameters: readonly Parameter[], args: readonly unknown[]): unknown[] {
  const named = parameters.filter(({ data }) => String(data).toLowerCase() === name.toLowerCase());
  if (named.length > 0) return named.map(({ index }) => args[index]);
  return parameters
    .flatMap(({ index, data }) =>
      data === undefined ? [args[index], ...(Object.values(Object(args[index]) as object) as unknown[])] : [],
    )
    .flatMap((holder) => ownValue(holder, name) ?? []);
}
