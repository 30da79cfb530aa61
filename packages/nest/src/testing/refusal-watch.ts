// An app may answer a refusal with any status. So the access test notes each refusal that leaves the guard or a handler.
import { RestSecurityException } from '@rest-security/core';
import { isThenable } from '@rest-security/core/internal';
import { NestRequest } from '../request/nest-request.js';
import { Refusals } from '../request/refusals.js';
import type { NodeRequest } from '../transports/transport.js';

const refusals = new WeakMap<object, RestSecurityException>();
let isWatching = false;

function note(request: NodeRequest | undefined, error: unknown): void {
  if (error instanceof RestSecurityException && typeof request === 'object' && request !== null)
    refusals.set(request.raw ?? request, error);
}

/** For every app in the process, from now on. */
export function watchRefusals(): void {
  if (isWatching) return;
  isWatching = true;
  const translate = Reflect.get(Refusals.prototype, 'translate');
  Refusals.prototype.translate = function (error, host) {
    note(host.getArgByIndex(0), error);
    return translate.call(this, error, host);
  };
  // An interceptor may catch a refusal before it reaches a filter.
  const runLastStep = Reflect.get(NestRequest.prototype, 'runLastStep');
  NestRequest.prototype.runLastStep = function <T>(this: NestRequest, work: () => T): T {
    const result = runLastStep.call(this, work) as T;
    if (isThenable(result)) result.then(undefined, (error) => note(this.holder, error));
    return result;
  };
}

/** The refusal of one of Node's requests. One that the handler caught itself does not count. */
export function refusalOf(request: object | undefined): RestSecurityException | undefined {
  return request && refusals.get(request);
}
