import type { Call } from '../caller/call.js';
import type { Expectation } from '../caller/context.js';
import { SecurityContext } from '../caller/security-context.js';
import { andThen, isThenable, type Awaitable } from '../shared/awaitable.js';
import type { RefusalDetails, RestSecurityException } from '../shared/exceptions.js';
import type { IdSource, NamedSource } from './access-rule.js';

/** One part of a rule. It throws or rejects to refuse, and returns a promise only if it must wait. */
export interface Step {
  readonly needs: 'request' | 'arguments' | 'result';
  /** What the app declared for this step. It is the same object each time that the rule is compiled. */
  readonly part: object;
  /** Where in the request its id is. `run` gets the ids that were found there. */
  readonly source?: NamedSource | undefined;
  /** It only prepares the method's arguments. */
  readonly neverRefuses?: true;
  /** The authorities that it needs of this call, held or not. */
  authoritiesFor?(call: Call): readonly string[];
  /** `steps` are all the steps of its rule. A step with no `authoritiesFor` does not need them. */
  run(check: Check, ids: readonly unknown[], steps?: readonly Step[]): unknown;
}

/** Gives the ids that a named source stands for in one call. */
export interface Sources {
  idsOf(source: NamedSource): readonly unknown[];
}

/** A row that was loaded in this call. `grantedBy` is the `@Authorize` that has accepted it. */
export interface LoadedRow {
  readonly policy: object;
  readonly id: unknown;
  readonly row: unknown;
  readonly grantedBy?: object;
}

export type Earlier = Partial<Pick<Check, 'call' | 'done' | 'rows' | 'adminBypass'>>;

const NONE: readonly never[] = [];

/** One call on its way through a rule's steps. */
export class Check {
  readonly call: Call;
  /** `Class.method`. */
  readonly label: string;
  readonly self: unknown;
  /** A step may replace them, and the method gets the last. */
  args: unknown[];
  sources: Sources | undefined;
  /** Users whom the caller must be, besides any that the rule names. */
  targets: readonly unknown[] = NONE;
  /** Only the admin role has let the call through. */
  adminBypass = false;
  rows: readonly LoadedRow[] = NONE;
  expected: readonly Expectation[] = NONE;
  /** What the steps on the result judge: the whole result, or one item of a stream. */
  result: { value: unknown; readonly isItem: boolean; isDropped: boolean } | undefined;
  /** The steps that a guard has done: each one's `part`, and then the id for which it was done. */
  done: unknown[] | undefined;
  #anonymous: SecurityContext | undefined;

  constructor(call: Call, label: string, self: unknown, args: unknown[]) {
    this.call = call;
    this.label = label;
    this.self = self;
    this.args = args;
  }

  /** A public method's predicates get an anonymous one. */
  get caller(): SecurityContext {
    return this.call.caller ?? (this.#anonymous ??= SecurityContext.anonymous());
  }

  /**
   * Runs the steps in order, and waits only if one of them does. A guard has only the request, and notes each step
   * that it does. A wrapper has the arguments too, and skips those steps, unless their id has changed since.
   */
  run(steps: readonly Step[], has: Step['needs'], first = 0): PromiseLike<unknown> | undefined {
    for (let index = first; index < steps.length; index++) {
      const step = steps[index] as Step;
      if (step.needs !== has && (step.needs !== 'request' || has !== 'arguments')) continue;
      const ids = step.source ? (this.sources as Sources).idsOf(step.source) : NONE;
      if (has === 'request') (this.done ??= []).push(step.part, ids[0]);
      else if (this.done && isDone(this.done, step, ids[0])) continue;
      const outcome = step.run(this, ids, steps);
      if (isThenable(outcome)) return outcome.then(() => this.run(steps, has, index + 1));
    }
    return undefined;
  }

  /** Takes over what an earlier check has done. Its steps count only for the same call, and its rows only for the same caller. */
  continueFrom({ call = this.call, done, rows = NONE, adminBypass = false }: Earlier): void {
    if (call.caller === this.call.caller) this.rows = rows;
    if (call !== this.call) return;
    this.done = done;
    this.adminBypass = adminBypass;
  }

  /** A named source's ids are `known` already. A function reads its id from the arguments. */
  idsOf(source: IdSource, known: readonly unknown[]): Awaitable<readonly unknown[]> {
    return typeof source === 'function' ? andThen(source(...this.args), (id) => [id]) : known;
  }

  /** The authorities of a whole rule, so that one new token is enough for all its steps. */
  authoritiesFor(steps: readonly Step[]): string[] {
    return [...new Set(steps.flatMap((step) => step.authoritiesFor?.(this.call) ?? []))];
  }

  /** Audits a refusal, and returns it. `problem` follows the method's name. */
  refuse(
    code: Parameters<Call['denial']>[0],
    problem: string,
    details?: RefusalDetails,
  ): RestSecurityException {
    return this.call.refuse(this.label, code, this.label + problem, details);
  }
}

function isDone(done: readonly unknown[], { needs, part }: Step, id: unknown): boolean {
  const index = needs === 'request' ? done.indexOf(part) : -1;
  return index !== -1 && done[index + 1] === id;
}

/** A step that reads an id needs only the request if its source is a place in it. */
export function stepOn(source: IdSource, part: object, run: Step['run']): Step {
  return typeof source === 'function'
    ? { needs: 'arguments', part, run }
    : { needs: 'request', part, source, run };
}
