import { Module } from '@nestjs/common';
import { JwtConfig, JwtSecurityController } from '@rest-security/jwt';
import { fromBearer, SecurityModule } from '@rest-security/nest';
import { ApiController } from './api.controller.js';
import { AuditLog } from './audit-log.js';
import { AuthController } from './auth.controller.js';
import { accessSecret, refreshSecret } from './tokens.js';
import { Users } from './users.js';

const accessJwt = new JwtSecurityController(JwtConfig.withSecret(accessSecret));
const refreshJwt = new JwtSecurityController(JwtConfig.withSecret(refreshSecret));

@Module({
  imports: [
    SecurityModule.forRoot({
      sessions: accessJwt,
      users: accessJwt,
      schemes: { refresh: { credentials: fromBearer(), sessions: refreshJwt, users: Users } },
      auditListener: AuditLog,
      callerLifetime: 'request',
      strict: true,
    }),
  ],
  controllers: [ApiController, AuthController],
  providers: [AuditLog, Users],
})
export class AppModule {}
