import { isAsyncIterable, relayIterable, type ItemFilter } from '../caller/async-iterables.js';
import type { CallContext } from '../caller/context.js';
import { isObservable, relayObservable } from '../caller/observables.js';
import { andThen } from '../shared/awaitable.js';
import type { AccessRule } from './access-rule.js';
import { accessSteps } from './access-steps.js';
import { Check, type Step } from './check.js';
import {
  consultedStep,
  expectStep,
  rowParametersStep,
  rowStep,
  type PolicyCheck,
  type RowParameter,
} from './policy-steps.js';
import { postAuthorizeStep, postFilterStep, preAuthorizeStep, preFilterStep } from './predicate-steps.js';
import type { Predicate } from './predicate.js';

/** The rules that add to an access rule. */
export interface FurtherRules {
  readonly authorize: readonly PolicyCheck[];
  readonly preFilter: readonly { readonly predicate: Predicate<never>; readonly arg: number | undefined }[];
  readonly preAuthorize: readonly Predicate<never>[];
  readonly postFilter: readonly Predicate<never>[];
  readonly postAuthorize: readonly Predicate<never>[];
}

/** The order of checks. This is the only place that has it. */
export function stepsOf(
  access: AccessRule,
  further: FurtherRules | undefined,
  rowParameters: () => readonly RowParameter[],
): Step[] {
  if (!further) return accessSteps(access);
  const { authorize, preFilter, preAuthorize, postFilter, postAuthorize } = further;
  const rows = authorize.flatMap((part) => (part.source ? rowStep(part, part.source) : []));
  const consulted = authorize.filter(({ source }) => !source);
  const predicates = preAuthorize.map(preAuthorizeStep);
  // A guard loads no row for a caller whom it can refuse without one.
  const isFirst = ({ needs }: Step): boolean =>
    needs === 'request' && rows.some((step) => step.needs === 'request');
  return [
    ...accessSteps(access),
    ...predicates.filter(isFirst),
    ...rows,
    ...(rows.length > 0 ? [rowParametersStep(rowParameters)] : []),
    ...preFilter.map(preFilterStep),
    ...predicates.filter((step) => !isFirst(step)),
    ...consulted.map(expectStep),
    // The method runs here.
    ...consulted.map(consultedStep),
    ...(postFilter.length > 0 ? [postFilterStep(postFilter)] : []),
    ...(postAuthorize.length > 0 ? [postAuthorizeStep(postAuthorize)] : []),
  ];
}

/** Gives what the caller may have of a result that is no promise. A stream's items are judged one by one, in `context`. */
export function checkResult(
  { steps, further }: { readonly steps: readonly Step[]; readonly further: FurtherRules | undefined },
  check: Check,
  context: CallContext,
  result: unknown,
): unknown {
  function judge(value: unknown, isItem = true): ReturnType<ItemFilter> {
    // A stream may have several readers at once, so each value gets a check of its own.
    const own = Object.assign(new Check(check.call, check.label, check.self, check.args), check);
    const judged = (own.result = { value, isItem, isDropped: false });
    return andThen(own.run(steps, 'result'), () => (judged.isDropped ? undefined : judged));
  }
  if (isObservable(result)) return relayObservable(result, context, judge);
  // A file's stream stays what it is if there is nothing to check in each chunk.
  const isFile = 'pipe' in Object(result) && !further?.postFilter.length && !further?.postAuthorize.length;
  if (isAsyncIterable(result) && !isFile) return relayIterable(result, context, judge);
  return andThen(judge(result, false), (judged) => judged?.value);
}
