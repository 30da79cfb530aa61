import { Controller, Get, Injectable, Module, Param, Post } from '@nestjs/common';
import { ConfigModule, ConfigService, registerAs } from '@nestjs/config';
import { InjectRepository, TypeOrmModule } from '@nestjs/typeorm';
import { JwtConfig, JwtSecurityController } from '@rest-security/jwt';
import { Column, DataSource, Entity, PrimaryGeneratedColumn } from 'typeorm';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { jwt, PLATFORMS, SECRET } from '../fixtures.js';
import { expectParity, forRootAsync, replyOf, securedRun, type Run } from './runs.js';

const FALLBACK = 'a fallback that is long enough to be a secret';

const auth = registerAs('auth', () => ({ secret: SECRET }));
const later = registerAs('auth', async () => ({ secret: SECRET }));
const fromService = (key) => ({ inject: [ConfigService], read: (config) => config.get(key, FALLBACK) });
const fromNamespace = { inject: [auth.KEY], read: ({ secret }) => secret };

const SET_UPS: Record<string, () => any> = {
  'the environment': () => ({ root: {}, imports: [ConfigModule], ...fromService('AUTH_SECRET') }),
  'the environment and isGlobal': () => ({ root: { isGlobal: true }, ...fromService('AUTH_SECRET') }),
  load: () => ({
    root: { load: [() => ({ secret: SECRET })] },
    imports: [ConfigModule],
    ...fromService('secret'),
  }),
  'registerAs and isGlobal': () => ({
    root: { isGlobal: true, load: [auth] },
    ...fromService('auth.secret'),
  }),
  'registerAs, isGlobal and an import': () => ({
    root: { isGlobal: true, load: [auth] },
    imports: [ConfigModule],
    ...fromService('auth.secret'),
  }),
  'an async registerAs': () => ({
    root: { load: [later] },
    imports: [ConfigModule],
    ...fromService('auth.secret'),
  }),
  "a namespace's key": () => ({ root: { isGlobal: true, load: [auth] }, ...fromNamespace }),
  forFeature: () => ({ root: {}, imports: [ConfigModule.forFeature(auth)], ...fromNamespace }),
};

describe.each(PLATFORMS)('@nestjs/config on %s', (platform) => {
  async function start(run: Run, setUp, isAsync) {
    vi.stubEnv('AUTH_SECRET', SECRET);
    onTestFinished(() => void vi.unstubAllEnvs());
    const { root, imports, inject, read } = setUp();
    const seen: any = {};
    const useFactory = (source) => {
      seen.byFactory = read(source);
      const store = new JwtSecurityController(JwtConfig.withSecret(seen.byFactory));
      return { sessions: store, users: store };
    };
    @Controller()
    class Api {
      @Get() @run.Secured('USER') read() {
        run.note(`read as ${run.caller('u1')}`);
      }
    }
    @Module({
      imports,
      controllers: [Api],
      providers: [{ provide: 'secret', inject, useFactory: (source) => (seen.byProvider = read(source)) }],
    })
    class Feature {}
    const app = await run.startApp({
      platform,
      security: !isAsync && {},
      imports: [
        ConfigModule.forRoot({ ignoreEnvFile: true, ...root }),
        ...(isAsync ? [forRootAsync(run, { imports, inject, useFactory })] : []),
        Feature,
      ],
    });
    return { ...app, seen };
  }

  describe.each(['forRoot', 'forRootAsync'])('and %s', (method) => {
    const isAsync = method === 'forRootAsync';
    it.each(Object.keys(SET_UPS))('gives the value from %s', (name) =>
      expectParity(
        async (run) => {
          const { call, outcome, seen } = await start(run, SET_UPS[name], isAsync);
          if (run.isSecured) expect(await outcome('/', 'editor')).toBe('403 ROLE_MISSING');
          return { seen, reply: replyOf(await call('/', 'u1')) };
        },
        {
          seen: { byProvider: SECRET, ...(isAsync && { byFactory: SECRET }) },
          reply: { status: 200 },
          trace: ['read as u1'],
        },
      ),
    );
  });
});

describe.each(PLATFORMS)('@nestjs/typeorm on %s', (platform) => {
  @Entity()
  class Note {
    @PrimaryGeneratedColumn() id: number;
    @Column('text') author: string;
  }
  const database = registerAs('database', () => ({ type: 'sqljs', synchronize: true }));
  const more = { autoLoadEntities: true, retryAttempts: 0 };

  function start(run: Run, isAsync) {
    @Injectable()
    class Notes {
      constructor(@InjectRepository(Note) private readonly notes) {}
      @run.Secured('USER') add(claimed) {
        return this.notes.manager.transaction((manager) =>
          manager.save(Note, { author: run.caller(claimed) }),
        );
      }
      all() {
        return this.notes.find();
      }
    }
    @Controller()
    class Api {
      constructor(private readonly notes: Notes) {}
      @Post(':author') add(@Param('author') author) {
        return this.notes.add(author);
      }
      @Get() all() {
        return this.notes.all();
      }
    }
    @Module({ imports: [TypeOrmModule.forFeature([Note])], controllers: [Api], providers: [Notes] })
    class Feature {}

    if (!isAsync) {
      const imports = [TypeOrmModule.forRoot({ ...database(), ...more } as any), Feature];
      return run.startApp({ platform, imports });
    }
    const imports = [
      ConfigModule.forRoot({ ignoreEnvFile: true, load: [database] }),
      TypeOrmModule.forRootAsync({
        imports: [ConfigModule],
        inject: [ConfigService],
        useFactory: (config) => ({ ...config.get('database'), ...more }),
      }),
      forRootAsync(run, {
        inject: [DataSource],
        async useFactory(source) {
          run.note(`${await source.getRepository(Note).count()} notes at start-up`);
          return { sessions: jwt, users: jwt };
        },
      }),
      Feature,
    ];
    return run.startApp({ platform, security: false, imports });
  }

  describe.each(['forRoot', 'forRootAsync'])('and %s', (method) => {
    const isAsync = method === 'forRootAsync';

    it('stores and reads rows', () =>
      expectParity(
        async (run) => {
          const { call } = await start(run, isAsync);
          const added = [];
          for (const user of ['u1', 'u2']) added.push(replyOf(await call(`/${user}`, user, { body: {} })));
          return { added, all: replyOf(await call('/', 'u1')) };
        },
        {
          added: [{ status: 201 }, { status: 201 }],
          all: { body: [{ author: 'u1' }, { author: 'u2' }] },
          trace: isAsync ? ['0 notes at start-up'] : [],
        },
      ));

    it('stores no row for a refused caller', async () => {
      const { outcome, bodyOf } = await start(securedRun(), isAsync);
      expect(await outcome('/editor', 'editor', { body: {} })).toBe('403 ROLE_MISSING');
      expect(await bodyOf('/', 'u1')).toEqual([]);
    });
  });
});
