import { ApolloFederationDriver } from '@nestjs/apollo';
import { Context, GraphQLModule, Query, ResolveField, ResolveReference, Resolver } from '@nestjs/graphql';
import { MercuriusDriver } from '@nestjs/mercurius';
import { Public, Secured } from '@rest-security/nest';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { startApp, whoAmI } from './fixtures.js';

const ran = vi.fn(whoAmI);
beforeEach(() => void ran.mockClear());

const outcomeOf = ({ data, errors }) => (errors ? errors[0].extensions.code : data);

describe("Mercurius's context", () => {
  class WithPrivate {
    #name = 'own';
    get name() {
      return this.#name;
    }
  }
  const lazy = () => ({
    name: 'own',
    get unused() {
      throw new Error('It was read.');
    },
  });
  const shared = (context) => () => context;
  // @nestjs/graphql 14 copies the context itself, so such a context fails there without us too.
  it.runIf(process.env.NEST_MAJOR === '11').each<any>([
    ['a new object with a #private field', () => new WithPrivate()],
    ['a shared object with a #private field', shared(new WithPrivate())],
    ['a constant with a #private field', new WithPrivate()],
    ['a new object with a lazy getter', lazy],
    ['a shared object with a lazy getter', shared(lazy())],
  ])('may be %s', async (_name, context) => {
    @Resolver()
    class Api {
      @Query(() => String) me(@Context() own) {
        return `${own.name} ${ran()} ${own.req.headers['x-name']}`;
      }
    }
    const { bodyOf } = await startApp({
      platform: 'fastify',
      imports: [GraphQLModule.forRoot({ driver: MercuriusDriver, autoSchemaFile: true, context })],
      providers: [Api],
    });
    const ask = async (as) =>
      outcomeOf(await bodyOf('/graphql', as, { body: { query: '{ me }' }, headers: { 'x-name': `${as}` } }));
    expect(await Promise.all(['admin', undefined, 'u1'].map(ask))).toEqual([
      { me: 'own admin admin' },
      'SESSION_MISSING',
      { me: 'own u1 u1' },
    ]);
    expect(ran).toHaveBeenCalledTimes(2);
  });
});

describe('a field with no rule in a subgraph', () => {
  const typeDefs = `
    type Query { user: User }
    type User @key(fields: "id") { id: ID!, salary: String, address: Address, office: Address }
    type Team @key(fields: "id") { id: ID!, budget: String }
    type Address { street: String }`;
  @Resolver('User')
  class Users {
    @Query('user') @Public() user() {
      return { id: '1' };
    }
    @ResolveField('salary') salary() {
      return ran();
    }
    @ResolveField('office') @Public() office() {
      return {};
    }
  }
  @Resolver('Team')
  class Teams {
    @ResolveReference() @Secured('EDITOR') resolveReference(reference) {
      return reference;
    }
    @ResolveField('budget') budget() {
      return ran();
    }
  }
  @Resolver('Address')
  class Addresses {
    @ResolveField('street') street() {
      return ran();
    }
  }

  async function start(unannotated) {
    const { bodyOf } = await startApp({
      imports: [GraphQLModule.forRoot({ driver: ApolloFederationDriver, typeDefs })],
      providers: [Users, Teams, Addresses],
      security: { unannotated },
    });
    const ask = async (query, as?, variables?) =>
      outcomeOf(await bodyOf('/graphql', as, { body: { query, variables } }));
    const entities = (selection, types, as?) =>
      ask(`query ($all: [_Any!]!) { found: _entities(representations: $all) { ${selection} } }`, as, {
        all: types.map((__typename) => ({ __typename, id: '1', address: {} })),
      });
    return { ask, entities };
  }

  it.each([
    ['authenticated', 'SESSION_MISSING', { found: [{ salary: 'u1' }] }, 1],
    ['deny', 'SESSION_MISSING', 'RULE_DENIED', 0],
    ['public', { found: [{ salary: 'anonymous' }] }, { found: [{ salary: 'u1' }] }, 2],
  ])('gets unannotated: %s when no parent was checked', async (unannotated, anonymous, user, runs) => {
    const { entities } = await start(unannotated);
    const salary = (as?) => entities('... on User { salary }', ['User'], as);
    expect([await salary(), await salary('u1'), ran.mock.calls.length]).toEqual([anonymous, user, runs]);
  });

  it("is refused below what the client sent, and beside another type's reference resolver", async () => {
    const { entities } = await start('deny');
    expect([
      await entities('... on User { address { street } }', ['User'], 'editor'),
      await entities('... on User { salary }', ['Team', 'User'], 'editor'),
      await entities('... on Team { budget }', ['Team'], 'u1'),
      ran.mock.calls.length,
    ]).toEqual(['RULE_DENIED', 'RULE_DENIED', 'ROLE_MISSING', 0]);
  });

  it('stays open below a query, a reference resolver or a field that was checked', async () => {
    const { ask, entities } = await start('deny');
    expect([
      await ask('{ user { salary } }'),
      await entities('... on Team { budget }', ['Team'], 'editor'),
      await entities('... on User { office { street } }', ['User']),
    ]).toEqual([
      { user: { salary: 'anonymous' } },
      { found: [{ budget: 'editor' }] },
      { found: [{ office: { street: 'anonymous' } }] },
    ]);
  });
});
