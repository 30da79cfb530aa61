// The driver would load these during a test, whose time is limited.
import '@apollo/subgraph';
import '@as-integrations/express5';
import { ApolloDriver, ApolloFederationDriver } from '@nestjs/apollo';
import { Controller, Get } from '@nestjs/common';
import {
  Context,
  GraphQLModule,
  GraphQLSchemaHost,
  Mutation,
  Query,
  ResolveField,
  ResolveReference,
  Resolver,
} from '@nestjs/graphql';
import { Public, Secured } from '@rest-security/nest';
import { describe, expect, it } from 'vitest';
import { headersOf, LIMIT, outcomeOf, ran, ranAs, startHttp } from './small-apps.js';

async function start(driver, typeDefs, metadata, rootValue = {}) {
  const imports = [GraphQLModule.forRoot({ driver, typeDefs, rootValue })];
  const started = await startHttp({ imports, ...metadata });
  async function query(text, as?, variables?) {
    const { data, errors } = await started.ask('/graphql', as, { body: { query: text, variables } });
    return errors ? errors[0].extensions.code : data;
  }
  return { ...started, query };
}

describe('the resolvers of an operation', LIMIT, () => {
  it('share one look-up, and a field with no rule is open unless it is also a route', async () => {
    @Controller()
    @Resolver('User')
    class Users {
      @Query('user') @Public() user() {
        return {};
      }
      @Query('me') me(@Context() context) {
        return `${ran()} ${context.req?.user.userId}`;
      }
      @ResolveField('name') name() {
        return ran();
      }
      @ResolveField('salary') @Secured('EDITOR') salary() {
        return ran();
      }
      @Get('mail') @ResolveField('mail') mail() {
        return ran();
      }
    }
    const { app, ask, query, lookUps, events } = await start(
      ApolloDriver,
      `type Query { user: User, me: String } type User { name: String, salary: String, mail: String }`,
      { controllers: [Users], providers: [Users], security: { requestProperty: 'user' } },
    );
    expect([
      await query('{ me }'),
      await query('{ user { salary } }', 'u1'),
      await query('{ user { mail } }'),
      await ask('/mail'),
      ranAs(),
    ]).toEqual(['SESSION_MISSING', 'ROLE_MISSING', 'SESSION_MISSING', 'SESSION_MISSING', []]);

    lookUps.length = 0;
    expect([await query('{ me user { name salary } }', 'editor'), lookUps]).toEqual([
      { me: 'editor editor', user: { name: 'editor', salary: 'editor' } },
      ['editor'],
    ]);
    events.length = 0;
    expect([await query('{ user { name } }', 'unknown'), events]).toEqual([
      { user: { name: 'anonymous' } },
      ['Users.user SESSION_NOT_FOUND'],
    ]);

    // Code that delegates to a resolver may pass its own `info` with another context.
    const { resolve } = app.get(GraphQLSchemaHost).schema.getQueryType().getFields().me;
    const info: any = { operation: { operation: 'query' }, variableValues: {} };
    const as = (token) => outcomeOf(() => resolve({}, {}, { req: { headers: headersOf(token) } }, info));
    ranAs();
    expect([await as('admin'), await as(undefined), await as('u1'), ranAs()]).toEqual([
      'admin admin',
      'SESSION_MISSING',
      'u1 u1',
      ['admin', 'u1'],
    ]);
  });
});

describe("under unannotated: 'deny', a field with no rule", LIMIT, () => {
  const resolvers = () => {
    @Resolver('User')
    class Users {
      @Query('user') @Public() user() {
        return { address: {} };
      }
      @Mutation('save') @Public() save() {
        return {};
      }
      @ResolveField('salary') salary() {
        return ran();
      }
      @ResolveField('offices') @Public() offices() {
        return [{}];
      }
    }
    @Resolver('Address')
    class Addresses {
      @ResolveField('street') street() {
        return ran();
      }
    }
    return [Users, Addresses];
  };
  const typesWith = (key) => `
    type Query { user: User, unguarded: User }
    type Mutation { save: User, unguarded: User }
    type User ${key} { id: ID!, salary: String, address: Address, offices: [Address] }
    type Address { street: String }`;
  const unguarded = { unguarded: () => ({}) };
  const security = { unannotated: 'deny' };

  it('is open in a schema that is no subgraph', async () => {
    const { query } = await start(
      ApolloDriver,
      typesWith(''),
      { providers: resolvers(), security },
      unguarded,
    );
    expect(await query('{ unguarded { salary } }')).toEqual({ unguarded: { salary: 'anonymous' } });
  });

  it('is open in a subgraph only below a resolver that was checked', async () => {
    const referenceResolverOf = (type) => {
      @Resolver(type)
      class References {
        @ResolveReference() @Secured('EDITOR') resolveReference(reference) {
          return reference;
        }
        @ResolveField('budget') budget() {
          return ran();
        }
      }
      return References;
    };
    const entity = (type) => `type ${type} @key(fields: "id") { id: ID!, budget: String, address: Address }`;
    const { query } = await start(
      ApolloFederationDriver,
      [typesWith('@key(fields: "id")'), entity('Team'), entity('Shop')].join('\n'),
      { providers: [...resolvers(), ...['Team', 'Shop'].map(referenceResolverOf)], security },
      unguarded,
    );
    async function entities(selection, types, as = 'editor') {
      const all = types.map((__typename) => ({ __typename, id: '1', address: {} }));
      const text = `query ($all: [_Any!]!) { found: _entities(representations: $all) { ${selection} } }`;
      const answer = await query(text, as, { all });
      return answer.found ?? answer;
    }
    expect([
      await entities('... on User { salary }', ['User']),
      await entities('... on User { salary }', ['Team', 'User']),
      await entities('... on User { address { street } }', ['User', 'Team']),
      await query('{ unguarded { salary } }', 'editor'),
      await entities('... on Team { budget }', ['Team'], 'u1'),
      ranAs(),
    ]).toEqual([...Array(4).fill('RULE_DENIED'), 'ROLE_MISSING', []]);

    const street = { street: 'editor' };
    expect([
      await entities('... on Team { budget } ... on Shop { budget }', ['Team', 'Shop']),
      await entities('... on Team { address { street } }', ['Team']),
      await entities('... on User { offices { street } }', ['User']),
      await query('{ user { salary address { street } } }', 'editor'),
      await query('mutation { save { salary } unguarded { salary } }', 'editor'),
    ]).toEqual([
      [{ budget: 'editor' }, { budget: 'editor' }],
      [{ address: street }],
      [{ offices: [street] }],
      { user: { salary: 'editor', address: street } },
      { save: { salary: 'editor' }, unguarded: { salary: 'editor' } },
    ]);
  });
});
