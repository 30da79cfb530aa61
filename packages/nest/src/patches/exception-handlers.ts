import type { ArgumentsHost } from '@nestjs/common';
import { ExceptionsHandler } from '@nestjs/core/exceptions/exceptions-handler.js';
import { ExternalExceptionsHandler } from '@nestjs/core/exceptions/external-exceptions-handler.js';
import { ServedRequest } from '@rest-security/core/internal';
import type { Refusals } from '../authorization/refusals.js';
import { assume, patch } from '../internals/assumptions.js';

type Next = (this: { applicationRef?: object }, exception: unknown, host: ArgumentsHost) => unknown;

const byOwner = new WeakMap<object, Refusals>();
let isInstalled = false;

/**
 * Makes a refusal the transport's own error before any filter is chosen, whether a service, a pipe, an
 * interceptor or another guard threw it. Nest has no hook there: a filter of ours would lose to an app's
 * catch-all, and a global interceptor misses guards and triples the cost of a request on Nest 11.
 *
 * `owner` tells this app's errors from those of others in the process: its HTTP adapter, or its enforcer's settings.
 */
export function translateBeforeFilters(owner: object, refusals: Refusals): void {
  byOwner.set(owner, refusals);
  if (isInstalled) return;

  const sample = new ExceptionsHandler(owner as never);
  assume(Reflect.get(sample, 'applicationRef') === owner, 'an ExceptionsHandler to have applicationRef');
  for (const { name, prototype } of [ExceptionsHandler, ExternalExceptionsHandler]) {
    patch<Next>(
      prototype,
      name,
      'next',
      (next) =>
        function (exception, host) {
          const own = byOwner.get(this.applicationRef ?? ServedRequest.current()?.config ?? this);
          return next.call(this, own ? own.translate(exception, host) : exception, host);
        },
    );
  }
  isInstalled = true;
}
