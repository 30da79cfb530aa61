import { WsAdapter } from '@nestjs/platform-ws';
import { Chat, checkGateway } from './gateway.js';
import { createApp, serve } from './shared.js';

void createApp({ providers: [Chat] }).then((app) =>
  serve(app.useWebSocketAdapter(new WsAdapter(app)), checkGateway),
);
