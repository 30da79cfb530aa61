// The recipes of "Behind your sign-in" in docs/users.md.
import { Controller, Get, Injectable, Post, Session } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AuthGuard, PassportStrategy } from '@nestjs/passport';
import { Public, Security } from '@rest-security/nest';
import session from 'express-session';
import { ExtractJwt, Strategy } from 'passport-jwt';
import { expect, it } from 'vitest';
import { SECRET, startApp, whoAmI } from './fixtures.js';

const sessions = { findSession: (userId) => ({ userId }) };
const users = { findUser: (userId) => (userId === 'u1' ? { roles: ['USER'] } : null) };
const requestOf = (context) => (context.getType() === 'http' ? context.switchToHttp().getRequest() : {});

@Controller()
class Api {
  @Get('users/:id') @Security({ sameUser: 'id' }) read() {
    return whoAmI();
  }
  @Get('open') @Public() open() {
    return whoAmI();
  }
  @Post('sign-in') @Public() signIn(@Session() own) {
    own.userId = 'u1';
  }
}

it('sits behind express-session', async () => {
  const { call, outcome } = await startApp({
    controllers: [Api],
    security: { sessions, users, credentials: (context) => requestOf(context).session?.userId },
    prepare: (app) => void app.use(session({ secret: SECRET, resave: false, saveUninitialized: false })),
  });
  const cookie = (await call('/sign-in', undefined, { method: 'POST' })).headers['set-cookie'][0].split(
    ';',
  )[0];
  const as = (path, value) => outcome(path, undefined, { headers: { cookie: value } });
  expect([
    await as('/users/u1', cookie),
    await as('/users/u2', cookie),
    await as('/users/u1', 'connect.sid=u1'),
    await outcome('/users/u1', 'u1'),
  ]).toEqual([200, '403 NOT_SAME_USER', '401 SESSION_MISSING', '401 SESSION_MISSING']);
});

it("sits behind Passport's guard, when the root module provides that", async () => {
  @Injectable()
  class JwtStrategy extends PassportStrategy(Strategy) {
    constructor() {
      super({ jwtFromRequest: ExtractJwt.fromAuthHeaderAsBearerToken(), secretOrKey: SECRET });
    }
    validate({ sub }) {
      return { id: sub };
    }
  }
  @Injectable()
  class IdentifyGuard extends AuthGuard('jwt') {
    handleRequest(error, user) {
      if (error) throw error;
      return user || undefined;
    }
  }
  const { outcome, bodyOf } = await startApp({
    controllers: [Api],
    providers: [JwtStrategy, { provide: APP_GUARD, useClass: IdentifyGuard }],
    security: { sessions, users, credentials: (context) => requestOf(context).user?.id },
  });
  expect([
    await bodyOf('/users/u1', 'u1'),
    await outcome('/users/u2', 'u1'),
    await outcome('/users/u1', 'expired'),
    await bodyOf('/open'),
  ]).toEqual(['u1', '403 NOT_SAME_USER', '401 SESSION_MISSING', 'anonymous']);
});

it('leaves CORS to Nest: a preflight needs no credential, and a refusal keeps its headers', async () => {
  const origin = 'https://app.example.test';
  const { call } = await startApp({ controllers: [Api], prepare: (app) => void app.enableCors({ origin }) });
  const preflight = await call('/users/u1', undefined, {
    method: 'OPTIONS',
    headers: { origin, 'access-control-request-method': 'GET' },
  });
  const refusal = await call('/users/u1', undefined, { headers: { origin } });
  expect([preflight.status, refusal.status, refusal.headers['access-control-allow-origin']]).toEqual([
    204,
    401,
    origin,
  ]);
});
