import { once } from 'node:events';
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { Secured } from '@rest-security/nest';
import WebSocket from 'ws';
import { assertAdminOnly, assertNeedsCaller, headersOf, outcomeOf, ran, type Call } from './shared.js';

@WebSocketGateway({ path: '/chat' })
export class Chat {
  @SubscribeMessage('purge') @Secured('ADMIN') purge() {
    return { event: 'reply', data: ran() };
  }
  @SubscribeMessage('plain') plain() {
    return { event: 'reply', data: ran() };
  }
}

export async function checkGateway(url: string) {
  const send =
    (event: string): Call =>
    async (token) => {
      const socket = new WebSocket(`${url.replace('http', 'ws')}/chat`, { headers: headersOf(token) });
      await once(socket, 'open');
      socket.send(JSON.stringify({ event, data: {} }));
      const [reply] = await once(socket, 'message');
      socket.close();
      return outcomeOf(JSON.parse(String(reply)).data);
    };
  await assertAdminOnly('a gateway', send('purge'));
  await assertNeedsCaller('a gateway with no rule', send('plain'));
}
