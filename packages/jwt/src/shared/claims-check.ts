// A preset's `checkClaims` is a plain function to the app. It is built from conditions, so that a refusal can name one.
import type { JwtClaims } from './options.js';

type Check = (claims: JwtClaims) => boolean;

/** Each test, by what a refusal says if the test fails. */
type Conditions = Readonly<Record<string, Check>>;

const conditionsOf = new WeakMap<Check, Conditions>();

export function allOf(conditions: Conditions): Check {
  const tests = Object.values(conditions);
  const check: Check = (claims) => tests.every((test) => test(claims));
  conditionsOf.set(check, conditions);
  return check;
}

/** The preset's check, and then the app's. */
export function both(preset: Check, own: Check): Check {
  const check: Check = (claims) => preset(claims) && own(claims);
  conditionsOf.set(check, conditionsOf.get(preset) ?? {});
  return check;
}

/** Why a check refused these claims. It calls no function of the app's. */
export function whyRefused(check: Check, claims: JwtClaims): string {
  const failed = Object.entries(conditionsOf.get(check) ?? {}).find(([, test]) => !test(claims));
  return failed?.[0] ?? 'your function did not return true';
}
