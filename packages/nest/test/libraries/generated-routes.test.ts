import { Crud, Override, ParsedRequest } from '@dataui/crud';
import { Controller, Get } from '@nestjs/common';
import { PreAuthorize, Public, Secured, Security, SecurityReport } from '@rest-security/nest';
import { describe, expect, it } from 'vitest';
import { ran, ranAs } from '../drafts.js';
import { startApp } from '../fixtures.js';
import { expectOnlyEditor, findingsOf, watchWarnings } from './helpers.js';

const none: any = () => undefined;

describe('@dataui/crud', () => {
  class Note {}
  function start({
    decorators = [],
    override = none,
    own = none,
    onClass = none,
    callsBase = false,
    protect = [],
  }) {
    @onClass
    @Crud({
      model: { type: Note },
      params: { id: { field: 'id', type: 'string', primary: true } },
      routes: { only: ['getOneBase', 'getManyBase'], getOneBase: { decorators } },
    })
    @Controller()
    class Notes {
      service = { getOne: () => ({ by: ran() }), getMany: () => [] };
      @own @override getOne(@ParsedRequest() request) {
        return callsBase ? (this as any).getOneBase(request) : this.service.getOne();
      }
    }
    return startApp({ controllers: [Notes], security: { protect } });
  }

  describe.each([
    ['a generated route', {}],
    ['an override', { override: Override() }],
    ['an override that calls the generated method', { override: Override(), callsBase: true }],
  ])('on %s', (_name, options) => {
    it('enforces, audits once and reports routes.decorators', async () => {
      const started = await start({ ...options, decorators: [Secured('EDITOR')] });
      await expectOnlyEditor(started, '/1');
      expect(started.events.map((event) => event.split(' ')[1])).toEqual([
        'SESSION_MISSING',
        'ROLE_MISSING',
        'editor',
      ]);
      expect(await started.outcome('/', 'u1')).toBe(200);
      const entries = started.app.get(SecurityReport).entries();
      expect(entries.filter(({ endpoint }) => endpoint === 'GET /:id')).toMatchObject([
        { roles: ['EDITOR'] },
      ]);
      expect(findingsOf(started.app, 'rule-not-enforced')).toEqual([]);
    });

    it('checks sameUser', async () => {
      const { outcome } = await start({ ...options, decorators: [Security({ sameUser: 'id' })] });
      expect([await outcome('/u1', 'u2'), await outcome('/u1', 'u1'), ranAs()]).toEqual([
        '403 NOT_SAME_USER',
        200,
        ['u1'],
      ]);
    });

    it("enforces the class's rule", async () => {
      await expectOnlyEditor(await start({ ...options, onClass: Secured('EDITOR') }), '/1');
    });
  });

  it("prefers an override's own rule", async () => {
    const started = await start({
      decorators: [Secured('USER')],
      override: Override(),
      own: Secured('EDITOR'),
    });
    await expectOnlyEditor(started, '/1');
    expect(findingsOf(started.app, 'rule-not-enforced')).toEqual([]);
  });

  it('keeps on an override the protect entry of the route that it replaces', async () => {
    const protect = [
      { class: 'Notes', method: 'getOneBase', rule: { roles: ['EDITOR'] } },
      { class: 'Notes', rule: 'authenticated' },
    ];
    await expectOnlyEditor(await start({ override: Override(), protect }), '/1');
  });

  it('keeps on an override the predicate of a public route', async () => {
    const decorators = [Public(), PreAuthorize(({ caller }) => caller.userId === 'u1')];
    const { outcome } = await start({ decorators, override: Override() });
    expect([await outcome('/1', 'u2'), ranAs()]).toEqual(['403 RULE_DENIED', []]);
    expect([await outcome('/1', 'u1'), ranAs()]).toEqual([200, ['u1']]);
  });

  it('opens a generated route with Public(), but not its override', async () => {
    const open = await start({ decorators: [Public()] });
    const closed = await start({ decorators: [Public()], override: Override() });
    expect([await closed.outcome('/1'), ranAs()]).toEqual(['401 SESSION_MISSING', []]);
    expect([await open.outcome('/1'), ranAs()]).toEqual([200, ['anonymous']]);
  });
});

describe('an unknown route generator', () => {
  function Generate(target, _key, { value }: PropertyDescriptor) {
    target.generated = function () {
      return value.call(this);
    };
    Get()(target, 'generated', Object.getOwnPropertyDescriptor(target, 'generated'));
  }
  function start({ above = none, below = none, protect = [] }) {
    @Controller()
    class Api {
      @above @Generate @below handler() {
        return ran();
      }
    }
    return startApp({ controllers: [Api], security: { protect } });
  }

  it('gives a warning and a finding for a rule above it', async () => {
    const warnings = watchWarnings();
    const { app } = await start({ above: Secured('EDITOR') });
    expect(warnings()).toEqual([expect.stringMatching(/^Api\.handler .*generated\. Put the rule below/)]);
    expect(findingsOf(app, 'rule-not-enforced')).toMatchObject([
      { method: 'Api.handler', message: warnings()[0] },
    ]);
  });

  it('enforces a rule below it', async () => {
    await expectOnlyEditor(await start({ below: Secured('EDITOR') }), '/');
  });

  it('enforces a protect entry, which ends the warning', async () => {
    const started = await start({
      above: Secured('EDITOR'),
      protect: [{ class: 'Api', method: 'generated', rule: { roles: ['EDITOR'] } }],
    });
    await expectOnlyEditor(started, '/');
    expect(findingsOf(started.app, 'rule-not-enforced')).toEqual([]);
  });
});
