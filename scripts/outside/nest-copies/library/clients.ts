// The script gives this folder a copy of @nestjs/microservices of its own.
import { Inject, Injectable, type ModuleMetadata } from '@nestjs/common';
import { ClientProxy, ClientProxyFactory, ClientsModule, type TcpClientOptions } from '@nestjs/microservices';

export { ClientProxy };

export class Remote {
  protected client: ClientProxy;

  echo() {
    return this.client.send('echo', {});
  }
}

/** Each way provides `Remote`. */
export function waysToConnect(config: TcpClientOptions): Record<string, ModuleMetadata> {
  @Injectable()
  class Injected extends Remote {
    constructor(@Inject('client') client: ClientProxy) {
      super();
      this.client = client;
    }
  }
  class InConstructor extends Remote {
    protected client = ClientProxyFactory.create(config);
  }
  class InHook extends Remote {
    onModuleInit() {
      this.client = ClientProxyFactory.create(config);
    }
  }
  const injected = { provide: Remote, useClass: Injected };
  return {
    ClientsModule: {
      imports: [ClientsModule.register([{ name: 'client', ...config }])],
      providers: [injected],
    },
    'a factory': {
      providers: [injected, { provide: 'client', useFactory: () => ClientProxyFactory.create(config) }],
    },
    'a constructor': { providers: [{ provide: Remote, useClass: InConstructor }] },
    onModuleInit: { providers: [{ provide: Remote, useClass: InHook }] },
  };
}
