import { Inject, Module, Scope } from '@nestjs/common';
import { LazyModuleLoader, NestFactory } from '@nestjs/core';
import { Secured, SecurityEnforcer, SecurityModule, SecurityReport } from '@rest-security/nest';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { jwt } from '../fixtures.js';

const ROLES = ['A', 'B', 'C'];
const role = fc.constantFrom(...ROLES);
const ruleAt = fc.option(fc.record({ role, at: fc.constantFrom('method', 'class', 'protect') }), {
  nil: undefined,
  freq: 3,
});

const service = fc.record({
  // The rule of the object's parent class, and of the class that is its token.
  inherited: ruleAt,
  ofToken: ruleAt,
  token: fc.constantFrom('own class', 'parent', 'other class', 'text'),
  kind: fc.constantFrom('useClass', 'useFactory', 'useValue', 'useExisting', 'collection', 'plain value'),
  scope: fc.constantFrom(Scope.DEFAULT, Scope.REQUEST, Scope.TRANSIENT),
  isLazy: fc.boolean(),
});

const named = (name, type) => Object.defineProperty(type, 'name', { value: name });

/** Builds one service, and a consumer that keeps its method. `needs` is the model: each role that a caller must have. */
function build({ inherited, ofToken, token: tokenKind, kind, scope, isLazy }, index, protect) {
  const state = { runs: 0 };
  const declare = (type, rule) => {
    const descriptor = Object.getOwnPropertyDescriptor(type.prototype, 'work');
    if (rule?.at === 'method') Secured(rule.role)(type.prototype, 'work', descriptor);
    if (rule?.at === 'class') Secured(rule.role)(type);
    if (rule?.at === 'protect') protect.push({ class: type, method: 'work', rule: { roles: [rule.role] } });
    return type;
  };
  const Parent = declare(
    named(
      `Parent${index}`,
      class {
        work() {}
      },
    ),
    inherited,
  );
  const Own = named(
    `Own${index}`,
    class extends Parent {
      work() {
        state.runs += 1;
      }
    },
  );
  const hasOtherToken = tokenKind === 'other class' && kind !== 'collection';
  const Other = declare(
    named(
      `Other${index}`,
      class {
        work() {}
      },
    ),
    hasOtherToken ? ofToken : undefined,
  );
  const text = `text${index}`;
  const token =
    kind === 'collection'
      ? text
      : { 'own class': Own, parent: Parent, 'other class': Other, text }[tokenKind];
  const target = `target${index}`;
  const definition = {
    useClass: { useClass: Own, scope },
    useFactory: { useFactory: async () => new Own(), scope },
    useValue: { useValue: new Own() },
    useExisting: { useExisting: target },
    collection: { useFactory: () => ({ all: [new Own()] }), scope },
    'plain value': { useValue: { work: () => void (state.runs += 1) } },
  }[kind];

  class Consumer {
    work;
    constructor(@Inject(token) given) {
      const object = kind === 'collection' ? given.all[0] : given;
      this.work = object.work.bind(object);
    }
  }
  const providers = [{ provide: target, useClass: Own }, { provide: token, ...definition }, Consumer];
  const isLate = isLazy && inherited?.at !== 'protect' && ofToken?.at !== 'protect';
  @Module({ providers })
  class Feature {}
  // A plain value has only the rules of its token.
  const isInherited = kind !== 'plain value' || (token !== text && !hasOtherToken);
  const needs = [isInherited && inherited?.role, hasOtherToken && ofToken?.role].filter(Boolean);
  return { Feature, Consumer, Own, token, target, isLate, needs, state };
}

it('enforces every rule that the report shows, however a module hands its object out', async () => {
  const property = fc.asyncProperty(fc.array(service, { minLength: 1, maxLength: 4 }), async (specs) => {
    const protect = [];
    const services = specs.map((spec, index) => build(spec, index, protect));
    const eager = services.filter(({ isLate }) => !isLate).map(({ Feature }) => Feature);
    @Module({ imports: [...eager, SecurityModule.forRoot({ sessions: jwt, users: jwt, protect })] })
    class App {}
    const app = await NestFactory.createApplicationContext(App, { logger: false, abortOnError: false });
    const enforcer = app.get(SecurityEnforcer);

    for (const [
      index,
      { Feature, Consumer, Own, token, target, isLate, needs, state },
    ] of services.entries()) {
      const container = isLate
        ? await app.get(LazyModuleLoader).load(() => Feature, { logger: false })
        : app.select(Feature);
      const [consumer, direct] = [await container.resolve(Consumer), await container.resolve(target)];
      const runsFor = (roles, work) => {
        state.runs = 0;
        try {
          enforcer.runAs({ userId: 'u1', roles }, () => work());
        } catch (error) {
          expect([error.statusCode, state.runs]).toEqual([403, 0]);
        }
        return state.runs;
      };
      for (const roles of [['A'], ['B'], ['C'], ['A', 'B'], ROLES])
        expect(runsFor(roles, consumer.work)).toBe(Number(needs.every((needed) => roles.includes(needed))));

      const report = app.get(SecurityReport);
      for (const { method, roles } of report
        .entries()
        .filter(({ method }) => method.endsWith(`${index}.work`))) {
        const work = method === `${Own.name}.work` ? () => direct.work() : consumer.work;
        expect([
          method,
          runsFor(
            ROLES.filter((other) => !roles.includes(other)),
            work,
          ),
        ]).toEqual([method, 0]);
      }
      expect(report.findings().some(({ method }) => method === `${token.name}.work`)).toBe(false);
    }
    await app.close();
  });
  await fc.assert(property, { seed: 11, numRuns: 120 });
});
