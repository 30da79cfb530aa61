import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { Controller, Injectable, UseFilters, UseInterceptors } from '@nestjs/common';
import { Ctx, RpcException } from '@nestjs/microservices';
import {
  McpController,
  McpHttpControllerFor,
  McpStrategy,
  StreamableHttpTransport,
  Tool,
} from '@rekog/mcp-nest';
import { fromBearer, hasAuthority, PreAuthorize, Secured, Security } from '@rest-security/nest';
import { describe, expect, it } from 'vitest';
import { freePort } from '../brokers.js';
import { ran, ranAs } from '../drafts.js';
import { PLATFORMS, startApp, tokenFor } from '../fixtures.js';
import { recipe } from './helpers.js';
import { connect, startLogin } from './mcp-client.js';

const shared = await recipe('libraries.md', 'McpRefusals');
const none: any = () => undefined;
const reply = (text) => ({ content: [{ type: 'text', text }] });
const failure = (text) => ({ ...reply(text), isError: true });

function serviceWith(rule, work) {
  @Injectable()
  class Orders {
    @rule async list() {
      return reply(await work());
    }
  }
  return Orders;
}

async function sdk(rule, work) {
  const Orders = serviceWith(rule, work);
  const { SdkEndpoint } = await recipe('libraries.md', 'SdkEndpoint', { globals: { ...shared, Orders } });
  return { endpoint: SdkEndpoint, controllers: [], providers: [Orders] };
}

const rekog = (place) => async (rule, work) => {
  const { transport, McpEndpoint, fromMcp, ToolRefusals } = await recipe('libraries.md', 'McpEndpoint', {
    globals: shared,
  });
  const { above = none, below = none, service = none } = { [place]: rule };
  const orders = new (serviceWith(service, work))();
  @McpController()
  @UseFilters(ToolRefusals)
  class Tools {
    @above
    @Tool({ name: place === 'registered' ? 'other' : 'orders', description: 'Lists orders.' })
    @below
    list() {
      return orders.list();
    }
  }
  const strategy = new McpStrategy({ name: 'shop', version: '1.0.0', transports: [transport] });
  if (place === 'registered') {
    const own = new (serviceWith(rule, work))();
    strategy.registerTool({
      name: 'orders',
      description: 'Lists orders.',
      handler: () => own.list().catch(shared.refuse),
    });
  }
  return {
    endpoint: McpEndpoint,
    controllers: [Tools],
    credentials: [fromBearer(), fromMcp],
    async prepare(app) {
      strategy.setHttpAdapter(app.getHttpAdapter());
      app.connectMicroservice({ strategy });
      await app.startAllMicroservices();
    },
  };
};

const RECIPES = {
  'the SDK': sdk,
  'mcp-nest, with a rule above @Tool': rekog('above'),
  'mcp-nest, with a rule below @Tool': rekog('below'),
  'mcp-nest, with a rule on a service': rekog('service'),
  'mcp-nest, with registerTool': rekog('registered'),
};

async function start(platform, name, rule, work: any = ran) {
  const { endpoint, controllers, providers, credentials, prepare }: any = await RECIPES[name](rule, work);
  Security({ authorities: ['mcp'] })(endpoint);
  const port = await freePort();
  const resource = `http://127.0.0.1:${port}/mcp`;
  const resourceMetadata = { resource, authorizationServers: [await startLogin()] };
  const { call } = await startApp({
    platform,
    controllers: [endpoint, ...controllers],
    providers,
    security: { resourceMetadata, ...(credentials && { credentials }) },
    async prepare(app) {
      await prepare?.(app);
      // The metadata names the port, so the app must listen on that one.
      const server = app.getHttpAdapter();
      const listen = server.listen.bind(server);
      server.listen = (_port, ...rest) => listen(port, ...rest);
    },
  });
  return { call, as: (user, roles = ['USER']) => connect(resource, user, roles) };
}

const CALL = { jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name: 'orders' } };
const accept = 'application/json, text/event-stream';

describe.each(PLATFORMS.flatMap((platform) => Object.keys(RECIPES).map((name) => [name, platform])))(
  '%s, on %s',
  (name, platform) => {
    it.each([
      ['authorities', Security({ authorities: ['orders:read'] })],
      ['hasAuthority', PreAuthorize(hasAuthority('orders:read'))],
    ])('steps up once for %s', async (_kind, rule) => {
      const { signIns, callTool } = await (await start(platform, name, rule)).as('u1');
      expect([await callTool(), signIns, ranAs()]).toEqual([reply('u1'), ['mcp', 'mcp orders:read'], ['u1']]);
    });

    it.each([
      ['alone', Secured('EDITOR')],
      ['and a scope', Security({ roles: ['EDITOR'], authorities: ['orders:read'] })],
    ])('stops a client that lacks a role %s, with the fixed message', async (_kind, rule) => {
      const { as } = await start(platform, name, rule);
      const { signIns, callTool } = await as('u1');
      expect([await callTool(), signIns, ranAs()]).toEqual([
        failure('The caller lacks a required role.'),
        ['mcp'],
        [],
      ]);
      expect(await (await as('editor', ['EDITOR'])).callTool()).toEqual(reply('editor'));
    });

    it('answers 401 and 403 with the fixed message, and outlives a refused batch', async () => {
      const { call } = await start(platform, name, Security({ authorities: ['orders:read'] }));
      const send = async (scope, body: any = CALL) =>
        (
          await call('/mcp', scope && (await tokenFor('u1', ['USER'], { scope })), {
            body,
            headers: { accept },
          })
        ).body;
      const forbidden = {
        statusCode: 403,
        code: 'AUTHORITY_MISSING',
        message: 'The caller lacks a required authority.',
      };
      expect([
        await send(undefined),
        await send('mcp'),
        await send('mcp', [CALL, { ...CALL, id: 2 }]),
        ranAs(),
      ]).toEqual([
        { statusCode: 401, code: 'SESSION_MISSING', message: 'A credential is required.' },
        forbidden,
        forbidden,
        [],
      ]);
      expect((await send('mcp orders:read')).result).toEqual(reply('u1'));
    });

    it('gives overlapping calls their own callers and their own refusals', async () => {
      class Later {
        @PreAuthorize(({ caller }) => caller.userId !== 'u3') read() {
          return ran();
        }
        @Security({ authorities: ['orders:read'] }) readMore() {
          return ran();
        }
      }
      const waiting = [];
      const { as } = await start(platform, name, Secured('USER'), async () => {
        await new Promise((resolve) => waiting.push(resolve) >= 3 && waiting.forEach((next) => next()));
        const user = new Later().read();
        return user === 'u2' ? new Later().readMore() : user;
      });
      const clients = await Promise.all(['u1', 'u2', 'u3'].map((user) => as(user)));
      expect(await Promise.all(clients.map(({ callTool }) => callTool()))).toEqual([
        reply('u1'),
        reply('u2'),
        failure('Access is denied.'),
      ]);
      expect(clients.map(({ signIns }) => signIns.length)).toEqual([1, 2, 1]);
    });
  },
);

describe.each(PLATFORMS)('mcp-nest on %s', (platform) => {
  const name = 'mcp-nest, with a rule above @Tool';

  it("passes on a tool's own error", async () => {
    const { as } = await start(platform, name, none, () => Promise.reject(new RpcException('Sold out.')));
    expect(await (await as('u1')).callTool()).toEqual(failure('Sold out.'));
  });

  it.each(['at once', 'after progress'])(
    'answers a session that streams, when a tool is refused %s',
    async (when) => {
      const { fromMcp, ToolRefusals } = await recipe('libraries.md', 'McpEndpoint', { globals: shared });
      const transport = new StreamableHttpTransport({ statefulMode: true });
      @Controller('mcp')
      @UseInterceptors(shared.McpRefusals)
      class Endpoint extends McpHttpControllerFor(transport) {}
      const rule = Security({ authorities: ['orders:read'] });
      const onTool = when === 'at once' ? rule : none;
      const orders = new (serviceWith(rule, ran))();
      @McpController()
      @UseFilters(ToolRefusals)
      class Tools {
        @onTool @Tool({ name: 'orders', description: 'Lists orders.' }) async list(@Ctx() context) {
          await context.reportProgress({ progress: 1, total: 2 });
          return orders.list();
        }
      }
      const strategy = new McpStrategy({ name: 'shop', version: '1.0.0', transports: [transport] });
      const { url } = await startApp({
        platform,
        controllers: [Endpoint, Tools],
        security: { credentials: [fromBearer(), fromMcp] },
        async prepare(app) {
          app.connectMicroservice({ strategy });
          await app.startAllMicroservices();
        },
      });
      const headers = {};
      const signIn = async (scope) =>
        (headers['authorization'] = `Bearer ${await tokenFor('u1', ['USER'], { scope })}`);
      await signIn('');
      const client = new Client({ name: 'test', version: '1' });
      await client.connect(
        new StreamableHTTPClientTransport(new URL(`${url}/mcp`), { requestInit: { headers } }),
      );
      const callTool = () => client.callTool({ name: 'orders' }, undefined, { onprogress() {} });
      // It is an HTTP 403 until the stream has begun, and then a tool error.
      const refusal = await callTool().then(JSON.stringify, String);
      expect([refusal, ranAs()]).toEqual([
        expect.stringContaining('"The caller lacks a required authority."'),
        [],
      ]);
      expect(refusal).not.toContain('orders:read');
      await signIn('orders:read');
      expect(await callTool()).toEqual(reply('u1'));
      await client.close();
    },
  );

  it('challenges a client of the protocol revision 2026-07-28', async () => {
    const { call } = await start(platform, name, Security({ authorities: ['orders:read'] }));
    const _meta = {
      'io.modelcontextprotocol/protocolVersion': '2026-07-28',
      'io.modelcontextprotocol/clientInfo': { name: 'test', version: '1' },
      'io.modelcontextprotocol/clientCapabilities': {},
    };
    const headers = {
      accept,
      'mcp-protocol-version': '2026-07-28',
      'mcp-method': 'tools/call',
      'mcp-name': 'orders',
    };
    const send = async (scope) =>
      call('/mcp', await tokenFor('u1', ['USER'], { scope }), {
        headers,
        body: { ...CALL, params: { ...CALL.params, _meta } },
      });
    expect([(await send('mcp')).headers['www-authenticate'], ranAs()]).toEqual([
      expect.stringContaining('error="insufficient_scope", scope="mcp orders:read"'),
      [],
    ]);
    expect((await send('mcp orders:read')).body.result).toMatchObject(reply('u1'));
  });
});
