// An app's CORS middleware answers every preflight before a route can, and Nest has no way to exempt one path.
import type { ServerResponse } from 'node:http';
import type { HttpServer } from '@nestjs/common';

interface ExpressApp {
  options(path: string, route: (request: unknown, response: ServerResponse) => unknown): void;
  /** Express 4's name for `router`. */
  _router?: { stack: unknown[] };
  router: { stack: unknown[] };
}

interface FastifyApp {
  options(
    path: string,
    hooks: { onSend(request: unknown, reply: unknown, payload: unknown, done: () => void): void },
    route: (request: unknown, reply: unknown) => void,
  ): void;
}

/** Answers the preflight of one path with these headers, whatever the app's CORS options are. */
export function answerPreflight(adapter: HttpServer, path: string, headers: Record<string, string>): void {
  function setHeaders(response: unknown): void {
    for (const [name, value] of Object.entries(headers)) adapter.setHeader(response, name, value);
  }
  function route(_request: unknown, response: unknown): void {
    setHeaders(response);
    adapter.reply(response, undefined, 204);
  }

  if (adapter.getType() === 'express') {
    const app = adapter.getInstance() as ExpressApp;
    app.options(path, (_request, response) => response.writeHead(204, headers).end());
    // Express tries its middleware and routes in this order.
    const { stack } = app._router ?? app.router;
    stack.unshift(stack.pop());
  } else if (adapter.getType() === 'fastify') {
    // A route's own `onSend` also runs when a plugin has replied in the route's place.
    (adapter.getInstance() as FastifyApp).options(
      path,
      { onSend: (_request, reply, _payload, done) => (setHeaders(reply), done()) },
      route,
    );
  } else {
    adapter.options(path, route);
  }
}
