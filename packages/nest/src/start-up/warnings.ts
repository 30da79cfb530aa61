import { Logger } from '@nestjs/common';
import { WHERE, type SecurityModuleOptions } from './options.js';

/**
 * Something that is allowed, and worth a second look.
 *
 * - `no-rule`: only the `unannotated` option covers the handler.
 * - `no-owner-check`: the handler takes something named like a user id, such as `:userId` or `/users/:id`. It has no `sameUser`,
 *   tenant, policy or predicate of your own, and is not only for admins.
 * - `rule-not-enforced`: a declared rule does not apply, or may not. The report leaves that rule out.
 * - `rule-replaced`: a handler's own rule, other than `@Public()`, drops its class's `tenant`, `sameUser` or `@Authorize`.
 * - `shared-cache`: `CacheInterceptor` skips a rule, or shares the reply of a handler that takes `@CurrentUser()` or a tenant's
 *   header. Any override of `trackBy` ends the second warning.
 */
export interface SecurityFinding {
  /** What was found. */
  kind: 'no-rule' | 'no-owner-check' | 'rule-not-enforced' | 'rule-replaced' | 'shared-cache';
  /** `Class.method`. */
  method: string;
  /** Such as `GET /users/:id`. */
  endpoint: string;
  /** The finding in words. */
  message: string;
}

interface Warning {
  /** A warning about an option is no finding. */
  readonly kind: SecurityFinding['kind'] | undefined;
  readonly method: string;
  /** The app means it, as a test means its mock, so it never stops the app. */
  readonly isMeant: boolean;
  state: 'new' | 'logged' | 'thrown';
}

/** What may let a caller through, where failing would break an app that works. Each is logged once, and is a finding. */
export class Warnings {
  readonly #logger = new Logger(WHERE);
  readonly #byMessage = new Map<string, Warning>();
  /** Nothing is logged until the options say which warnings are accepted. */
  #options: Pick<SecurityModuleOptions, 'strict'> | undefined;

  configure(options: Pick<SecurityModuleOptions, 'strict'>): void {
    this.#options = options;
    for (const [message, warning] of this.#byMessage) this.#log(message, warning);
  }

  add(kind: Warning['kind'], method: string, message: string, isMeant = false): void {
    if (this.#byMessage.has(message)) return;
    const warning: Warning = { kind, method, isMeant, state: 'new' };
    this.#byMessage.set(message, warning);
    this.#log(message, warning);
  }

  /** With `strict`, throws for the warnings so far. */
  assertNone(): void {
    if (!this.#options?.strict) return;
    const due = [...this.#byMessage].filter(([, next]) => next.state === 'logged' && !next.isMeant);
    if (due.length === 0) return;
    for (const [, warning] of due) warning.state = 'thrown';
    const methods = [...new Set(due.map(([, { method }]) => method))];
    throw new TypeError(
      [
        `${WHERE}: strict is on, and there are warnings.`,
        ...due.map(([message]) => `- ${message}`),
        `Fix each, or accept it with strict: { except: ${JSON.stringify(methods)} }.`,
      ].join('\n'),
    );
  }

  findings(): SecurityFinding[] {
    return [...this.#byMessage].flatMap(([message, { kind, method }]) =>
      kind ? { kind, method, endpoint: '', message } : [],
    );
  }

  #log(message: string, warning: Warning): void {
    if (!this.#options || warning.state !== 'new') return;
    const { strict } = this.#options;
    if (typeof strict === 'object' && strict.except.includes(warning.method)) return;
    warning.state = 'logged';
    this.#logger.warn(message);
  }
}
