import { Controller, Get } from '@nestjs/common';
import { Secured } from '@rest-security/nest';
import { assertAdminOnly, createApp, get, ran, serve } from './shared.js';

@Controller()
class Api {
  @Get() @Secured('ADMIN') purge() {
    return ran();
  }
}

void createApp({ controllers: [Api] }).then((app) =>
  serve(app, (url) => assertAdminOnly('a route', get(url))),
);
