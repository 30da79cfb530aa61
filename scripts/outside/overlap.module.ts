// Copied into a generated app: two versions of one route, behind an async guard and a source that requests share.
import { setTimeout } from 'node:timers/promises';
import { Controller, Get, Injectable, Module, Param, Version } from '@nestjs/common';
import type { CallHandler, CanActivate, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { APP_GUARD, APP_INTERCEPTOR } from '@nestjs/core';
import { CurrentUser, Security, SecurityContextHolder, type SecurityContext } from '@rest-security/nest';
import { mergeMap, Observable, Subject, take } from 'rxjs';

@Injectable()
class SlowGuard implements CanActivate {
  canActivate() {
    return setTimeout(5, true);
  }
}

/** Holds requests until as many wait as their `x-overlap` header says. The last one releases all, in its own context. */
@Injectable()
class Barrier implements NestInterceptor {
  private readonly released = new Subject<void>();
  private waiting = 0;

  intercept(context: ExecutionContext, next: CallHandler) {
    const size = context.switchToHttp().getRequest<{ headers: Record<string, string> }>().headers[
      'x-overlap'
    ];
    if (!size) return next.handle();
    return new Observable<void>((subscriber) => {
      const subscription = this.released.pipe(take(1)).subscribe(subscriber);
      if (++this.waiting === Number(size)) this.released.next();
      return subscription;
    }).pipe(mergeMap(() => next.handle()));
  }
}

@Injectable()
class Inboxes {
  @Security({ roles: ['USER'], sameUser: (owner) => owner })
  async readerOf(owner: string) {
    await setTimeout(owner.length);
    return SecurityContextHolder.requireContext().userId;
  }
}

@Controller('inboxes')
@Security({ roles: ['USER'], sameUser: 'id' })
class InboxesController {
  constructor(private readonly inboxes: Inboxes) {}

  @Get(':id')
  @Version('1')
  async first(@Param('id') id: string, @CurrentUser() caller: SecurityContext) {
    return { version: '1', handler: caller.userId, service: await this.inboxes.readerOf(id) };
  }

  @Get(':id')
  @Version('2')
  async second(@Param('id') id: string, @CurrentUser() caller: SecurityContext) {
    return { version: '2', handler: caller.userId, service: await this.inboxes.readerOf(id) };
  }
}

@Module({
  controllers: [InboxesController],
  providers: [
    Inboxes,
    { provide: APP_GUARD, useClass: SlowGuard },
    { provide: APP_INTERCEPTOR, useClass: Barrier },
  ],
})
export class OverlapModule {}
