import {
  Inject,
  Injectable,
  type CallHandler,
  type CanActivate,
  type ExecutionContext,
  type NestInterceptor,
} from '@nestjs/common';
import { catchError, defer, throwError, type Observable } from 'rxjs';
import { AppSecurity } from '../start-up/app-security.js';

/** Decides all that it can before pipes, interceptors and caches run. `SecurityModule` makes it global. */
@Injectable()
export class SecurityGuard implements CanActivate {
  /** @internal */
  readonly appSecurity: AppSecurity;

  /** @internal */
  constructor(@Inject(AppSecurity) appSecurity: AppSecurity) {
    this.appSecurity = appSecurity;
  }

  /** Gives `true`, or throws the transport's own error for the refusal. */
  canActivate(context: ExecutionContext): boolean | Promise<boolean> {
    const { guard, refusals } = this.appSecurity;
    try {
      const waiting = guard.check(context);
      if (!waiting) return true;
      return Promise.resolve(waiting).then(
        () => true,
        (error) => {
          throw refusals.translate(error, context);
        },
      );
    } catch (error) {
      throw refusals.translate(error, context);
    }
  }
}

/**
 * Gives a refusal in a message's handler, or in a stream, the transport's own form.
 * `SecurityModule` does that itself, so no handler needs it. Like any interceptor, it makes Nest treat a promise as an Observable.
 */
@Injectable()
export class SecurityInterceptor implements NestInterceptor {
  /** @internal */
  readonly appSecurity: AppSecurity;

  /** @internal */
  constructor(@Inject(AppSecurity) appSecurity: AppSecurity) {
    this.appSecurity = appSecurity;
  }

  /** Nest calls this. */
  intercept(context: ExecutionContext, next: CallHandler<unknown>): Observable<unknown> {
    return defer(() => next.handle()).pipe(
      catchError((error) => throwError(() => this.appSecurity.refusals.translate(error, context))),
    );
  }
}
