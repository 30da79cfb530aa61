import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { SecurityContextHolder, type Policy, type SecurityContext } from '@rest-security/core';
import { ServedRequest } from '@rest-security/core/internal';
import { ROW_PARAMETERS } from '../internals/conventions.js';
import { notValidated } from '../internals/parameters.js';
import { NestRequest } from './nest-request.js';

function callerOf(context: ExecutionContext): SecurityContext | undefined {
  // A parameter decorator gets a copy of a message's arguments, and runs in the message's context.
  const request = NestRequest.of(context.getType(), context.getArgs()) ?? ServedRequest.current();
  // A public handler of another library's transport has no request.
  return request ? request.call.caller : SecurityContextHolder.getContext();
}

const readCaller = (isPrincipal: unknown, context: ExecutionContext): unknown =>
  isPrincipal ? callerOf(context)?.principal : callerOf(context);
const callerParameter = createParamDecorator(readCaller);

/** Whether a parameter has `@CurrentUser()` or `@CurrentPrincipal()`. */
export function takesCaller({ factory }: { factory?: unknown }): boolean {
  return factory === readCaller;
}

/**
 * Gives a handler the caller's `SecurityContext`; `undefined` for an anonymous call to a public one.
 *
 * @example
 * \@Get('me')
 * me(\@CurrentUser() caller: SecurityContext) {}
 */
export function CurrentUser(...none: []): ParameterDecorator {
  if (none.length > 0)
    throw new TypeError('@CurrentUser() takes no arguments. Read fields from the context.');
  return notValidated(callerParameter());
}

/**
 * Gives a handler the `principal` that `findUser` returned; `undefined` if there is none, or no caller.
 *
 * @example
 * \@Get('me')
 * me(\@CurrentPrincipal() account: Account) {}
 */
export function CurrentPrincipal(...none: []): ParameterDecorator {
  if (none.length > 0)
    throw new TypeError('@CurrentPrincipal() takes no arguments. Read fields from the object.');
  return notValidated(callerParameter(true));
}

// The method's wrapper fills the parameter, because a function source finds the row only after the pipes.
const emptyParameter = createParamDecorator(() => undefined);

/**
 * Gives a handler the row that its `@Authorize(policy, action, source)` has loaded and checked.
 *
 * @param policy Needed only if several `@Authorize` load a row.
 * @example
 * \@Get(':id') \@Authorize(orderPolicy, 'read', 'id')
 * one(\@Authorized() order: Order) {}
 */
export function Authorized<Row>(policy?: Policy<Row>): ParameterDecorator {
  return (target, key, index) => {
    const others = (Reflect.getOwnMetadata(ROW_PARAMETERS, target, key as string) ?? []) as object[];
    Reflect.defineMetadata(ROW_PARAMETERS, [...others, { index, policy }], target, key as string);
    notValidated(emptyParameter())(target, key, index);
  };
}
