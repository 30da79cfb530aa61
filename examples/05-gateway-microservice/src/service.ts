// The second process. It is safe only while nothing but the gateway can reach its port.
import { Controller, Get, Module, Param } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { JwtConfig, JwtSecurityController } from '@rest-security/jwt';
import { CurrentUser, fromHeader, Security, SecurityContext, SecurityModule } from '@rest-security/nest';

@Controller('users/:id/orders')
class OrdersController {
  @Get()
  @Security({ roles: ['USER'], sameUser: 'id' })
  list(@Param('id') owner: string, @CurrentUser() caller: SecurityContext): object {
    return { owner, seenBy: caller.userId, orders: [] };
  }
}

const jwt = new JwtSecurityController(JwtConfig.trustGateway({ issuer: 'gateway', audience: 'orders' }));

@Module({
  imports: [
    SecurityModule.forRoot({
      sessions: jwt,
      users: jwt,
      credentials: fromHeader('x-gateway-token'),
      callerLifetime: 'request',
      strict: true,
    }),
  ],
  controllers: [OrdersController],
})
class ServiceModule {}

process.on('disconnect', () => process.exit());
const app = await NestFactory.create(ServiceModule, { logger: ['error', 'warn'] });
await app.listen(0, '127.0.0.1');
process.send?.(Number(new URL(await app.getUrl()).port));
