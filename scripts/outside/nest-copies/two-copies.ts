import assert from 'node:assert/strict';
import type { AddressInfo, Server } from 'node:net';
import { Controller, Get, Inject, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ClientProxy, MessagePattern, Transport } from '@nestjs/microservices';
import { Public } from '@rest-security/nest';
import { mergeMap } from 'rxjs';
import { ClientProxy as LibraryClientProxy, Remote, waysToConnect } from './library/clients.js';
import { Accounts, assertAdminOnly, createApp, get, LOOPBACK, serve } from './shared.js';

assert.notEqual(LibraryClientProxy, ClientProxy);

@Controller()
class Echo {
  @MessagePattern('echo') echo() {
    return 'echo';
  }
}

@Module({ controllers: [Echo] })
class EchoModule {}

const echo = await NestFactory.createMicroservice(EchoModule, {
  transport: Transport.TCP,
  options: { host: LOOPBACK, port: 0 },
  logger: false,
});
await echo.listen();
const { port } = echo.unwrap<Server>().address() as AddressInfo;

@Controller()
class Api {
  constructor(
    @Inject(Remote) private readonly remote: Remote,
    @Inject(Accounts) private readonly accounts: Accounts,
  ) {}
  @Get() @Public() reply() {
    return this.remote.echo().pipe(mergeMap(() => this.accounts.close()));
  }
}

const ways = waysToConnect({ transport: Transport.TCP, options: { host: LOOPBACK, port } });
const { imports, providers = [] } = ways[process.argv[2]];
const app = await createApp({ imports, controllers: [Api], providers: [Accounts, ...providers] });
// The admin comes first, so the client connects in the admin's request.
await serve(app, (url) => assertAdminOnly('a reply', get(url)));
