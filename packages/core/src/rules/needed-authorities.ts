// Which authorities a predicate needs, so that a refused client can ask for a token that has them. Only a refusal asks.
import type { Call } from '../caller/call.js';
import { SecurityContext } from '../caller/security-context.js';
import { isAboutCaller, makingOf, type Predicate, type PredicateInput } from './predicate.js';

type Asker = Pick<PredicateInput, 'caller' | 'ip'>;
type Needs = readonly string[] | undefined;

/** The authorities, held or not, that all of these need. It is empty if they would refuse with any authority. */
export function authoritiesOf(
  predicates: readonly Predicate<never>[],
  { caller, ip }: Call,
): readonly string[] {
  return needsOfAll(predicates, { caller: caller ?? SecurityContext.anonymous(), ip }) ?? [];
}

export function lacksAny(caller: SecurityContext, authorities: readonly string[]): boolean {
  return authorities.some((name) => !caller.authorities.has(name));
}

/** `undefined` means that no authority can help. An app's own predicate is never run again, so it may still grant. */
function needsOf(predicate: Predicate<never>, asker: Asker): Needs {
  const { name, args = [] } = makingOf(predicate) ?? {};
  const [names, parts] = [args as string[], args as Predicate<never>[]];
  switch (name) {
    case 'hasAuthority':
    case 'hasAnyAuthority':
      return [names.find((next) => asker.caller.authorities.has(next)) ?? (names[0] as string)];
    case 'allOf':
      return needsOfAll(parts, asker);
    case 'anyOf':
      return needsOfAny(parts, asker);
    default:
      return !isAboutCaller(predicate) || isKnownToGrant(predicate, asker) ? [] : undefined;
  }
}

function needsOfAll(parts: readonly Predicate<never>[], asker: Asker): Needs {
  const each = parts.map((part) => needsOf(part, asker));
  return each.every((needs) => needs !== undefined) ? each.flat() : undefined;
}

/** The part that grants already, or else the first that another authority would help. */
function needsOfAny(parts: readonly Predicate<never>[], asker: Asker): Needs {
  const granting = parts.find((part) => isKnownToGrant(part, asker));
  if (granting) return needsOf(granting, asker);
  const possible = parts.map((part) => needsOf(part, asker)).filter((needs) => needs !== undefined);
  return possible.find((needs) => lacksAny(asker.caller, needs)) ?? possible[0];
}

function isKnownToGrant(predicate: Predicate<never>, asker: Asker): boolean {
  return isAboutCaller(predicate) && predicate(asker as never) === true;
}
