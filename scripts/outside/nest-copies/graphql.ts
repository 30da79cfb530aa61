import { ApolloDriver } from '@nestjs/apollo';
import { Field, GraphQLModule, ObjectType, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { Public, Secured } from '@rest-security/nest';
import {
  assertAdminOnly,
  assertNeedsCaller,
  createApp,
  headersOf,
  outcomeOf,
  ran,
  serve,
  type Call,
} from './shared.js';

@ObjectType()
class Shop {
  @Field(() => String) name: string;
}

@Resolver(() => Shop)
class Shops {
  @Query(() => String) @Secured('ADMIN') purge() {
    return ran().caller;
  }
  @Query(() => String) plain() {
    return ran().caller;
  }
  @Query(() => Shop) @Public() shop() {
    return { name: 'corner' };
  }
  @ResolveField(() => String) @Secured('ADMIN') takings() {
    return ran().caller;
  }
}

const app = await createApp({
  // Every operation shares this context.
  imports: [GraphQLModule.forRoot({ driver: ApolloDriver, autoSchemaFile: true, context: {} })],
  providers: [Shops],
});

await serve(app, async (url) => {
  const ask =
    (query: string): Call =>
    async (token) => {
      const response = await fetch(`${url}/graphql`, {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...headersOf(token) },
        body: JSON.stringify({ query }),
      });
      const { data, errors } = await response.json();
      return outcomeOf(errors?.[0].extensions ?? data.shop ?? data);
    };
  await assertAdminOnly('a query', ask('{ caller: purge }'));
  await assertNeedsCaller('a query with no rule', ask('{ caller: plain }'));
  await assertAdminOnly('a field', ask('{ shop { caller: takings } }'));
});
