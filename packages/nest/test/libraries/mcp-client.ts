import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { UnauthorizedError } from '@modelcontextprotocol/sdk/client/auth.js';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { onTestFinished } from 'vitest';
import { tokenFor } from '../fixtures.js';

/** Starts an authorization server on loopback. A code is the user, the roles and the scope that its token gets. */
export async function startLogin() {
  async function answer(request, response) {
    response.setHeader('content-type', 'application/json');
    if (request.method === 'POST') {
      const [user, roles, scope] = JSON.parse(new URLSearchParams(await text(request)).get('code'));
      return response.end(
        JSON.stringify({ token_type: 'Bearer', access_token: await tokenFor(user, roles, { scope }) }),
      );
    }
    response.end(
      JSON.stringify({
        issuer,
        authorization_endpoint: `${issuer}/sign-in`,
        token_endpoint: `${issuer}/token`,
        response_types_supported: ['code'],
        code_challenge_methods_supported: ['S256'],
      }),
    );
  }
  const server = createServer((request, response) => void answer(request, response));
  onTestFinished(() => server.close().closeAllConnections());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const issuer = `http://127.0.0.1:${(server.address() as any).port}`;
  return issuer;
}

/** Connects the SDK's client for a user who agrees to each sign-in. `signIns` has the scope that each one asked for. */
export async function connect(url, user, roles) {
  const signIns = [];
  let tokens, verifier, transport;
  const authProvider: any = {
    redirectUrl: 'http://127.0.0.1/callback',
    clientMetadata: { redirect_uris: ['http://127.0.0.1/callback'] },
    clientInformation: () => ({ client_id: 'editor' }),
    tokens: () => tokens,
    saveTokens: (given) => void (tokens = given),
    codeVerifier: () => verifier,
    saveCodeVerifier: (given) => void (verifier = given),
    redirectToAuthorization: ({ searchParams }) => void signIns.push(searchParams.get('scope')),
  };
  async function signedIn(work) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof UnauthorizedError)) throw error;
      await transport.finishAuth(JSON.stringify([user, roles, signIns.at(-1)]));
      return work();
    }
  }
  const client = await signedIn(async () => {
    const next = new Client({ name: 'test', version: '1' });
    await next.connect((transport = new StreamableHTTPClientTransport(new URL(url), { authProvider })));
    return next;
  });
  onTestFinished(() => client.close());
  return { signIns, callTool: (name = 'orders') => signedIn(() => client.callTool({ name })) };
}
