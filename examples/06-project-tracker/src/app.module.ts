import { randomBytes } from 'node:crypto';
import { Module, ValidationPipe } from '@nestjs/common';
import { APP_PIPE } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import { JwtConfig, JwtSecurityController } from '@rest-security/jwt';
import { SecurityModule } from '@rest-security/nest';
import { PGliteDriver } from 'typeorm-pglite';
import { CommentsController } from './comments.controller.js';
import { Comment, Member, Organization, Project, Task } from './entities.js';
import { TasksController } from './tasks.controller.js';

export const SECRET = process.env.JWT_SECRET ?? randomBytes(32).toString('hex');
const url = process.env.DATABASE_URL;
const jwt = new JwtSecurityController(
  JwtConfig.withSecret(SECRET, { membershipsClaim: ({ organizations }) => organizations }),
);

@Module({
  imports: [
    TypeOrmModule.forRoot({
      type: 'postgres',
      ...(url ? { url } : { driver: new PGliteDriver().driver }),
      entities: [Organization, Project, Member, Task, Comment],
      entityPrefix: 'tracker_',
      synchronize: true,
    }),
    TypeOrmModule.forFeature([Task, Comment]),
    SecurityModule.forRoot({ sessions: jwt, users: jwt, strict: true }),
  ],
  controllers: [TasksController, CommentsController],
  providers: [
    {
      provide: APP_PIPE,
      useValue: new ValidationPipe({ whitelist: true, forbidNonWhitelisted: true, transform: true }),
    },
  ],
})
export class AppModule {}
