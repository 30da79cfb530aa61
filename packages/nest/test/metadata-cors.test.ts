import { Controller, Get } from '@nestjs/common';
import { describe, expect, it } from 'vitest';
import { PLATFORMS, startApp } from './fixtures.js';

const DOCUMENT = '/.well-known/oauth-protected-resource/mcp';
const [LISTED, OTHER] = ['https://app.example.com', 'https://other.example.com'];
const resourceMetadata = {
  resource: 'https://api.example.com/mcp',
  authorizationServers: ['https://login.example.com'],
};

@Controller()
class Api {
  @Get('mcp') get() {}
}

describe.each(PLATFORMS)('on %s', (platform) => {
  it.each<any>([
    ['a list', { origin: [LISTED] }],
    [
      'one origin and its own headers',
      { origin: LISTED, allowedHeaders: ['authorization'], credentials: true },
    ],
    ['a function', { origin: (origin, answer) => answer(null, origin === LISTED) }],
    ['any origin', {}],
  ])('opens only the metadata to every origin, when enableCors has %s', async (_name, cors) => {
    async function start(security) {
      const { call } = await startApp({
        platform,
        controllers: [Api],
        security,
        prepare: (app) => app.enableCors(cors),
      });
      return async (method, path, origin) => {
        const { status, headers } = await call(path, 'u1', {
          method,
          headers: {
            origin,
            'access-control-request-method': 'GET',
            'access-control-request-headers': 'mcp-protocol-version',
          },
        });
        return {
          status,
          ...Object.fromEntries(
            Object.entries(headers).filter(([name]) => /^(access-control|vary)/.test(name)),
          ),
        };
      };
    }
    const [ask, askWithout] = [await start({ resourceMetadata }), await start({})];
    for (const origin of [LISTED, OTHER]) {
      for (const [method, status] of [
        ['OPTIONS', 204],
        ['GET', 200],
      ]) {
        expect(await ask(method, DOCUMENT, origin)).toMatchObject({
          status,
          'access-control-allow-origin': '*',
          'access-control-allow-headers': '*',
        });
        for (const path of ['/mcp', `${DOCUMENT}/more`])
          expect(await ask(method, path, origin)).toEqual(await askWithout(method, path, origin));
      }
    }
  });
});
