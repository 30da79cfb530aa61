import {
  Inject,
  Injectable,
  type CallHandler,
  type ExecutionContext,
  type NestInterceptor,
} from '@nestjs/common';
import { catchError, defer, throwError, type Observable } from 'rxjs';
import { AppSecurity } from '../module/app-security.js';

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
