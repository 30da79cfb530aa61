import { ClassSerializerInterceptor, Controller, Get, UseInterceptors } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { Authorize, Authorized, definePolicy, SecurityReport } from '@rest-security/nest';
import { applySecurity } from '@rest-security/nest/openapi';
import { Exclude } from 'class-transformer';
import { expect, it } from 'vitest';
import { startApp } from './fixtures.js';

class Account {
  id = 'u1';
  name = 'Ann';
  email = 'ann@example.com';
  @Exclude() passwordHash = 'secret';
}

const policy = definePolicy<Account>('Account', { load: () => new Account() })
  .allow('read', () => true, { fields: ['id', 'name', 'passwordHash'] })
  .allow('read', ({ caller }) => ({ id: caller.userId }));

@Controller('accounts')
@UseInterceptors(ClassSerializerInterceptor)
class AccountsController {
  @Get() @Authorize(policy, 'read') list() {
    return policy.pick('read', [new Account()]);
  }
  @Get(':id') @Authorize(policy, 'read', 'id') one(@Authorized() account) {
    return policy.pick('read', account);
  }
}

it('sends each caller their own fields, and no one an excluded field', async () => {
  const { bodyOf } = await startApp({ controllers: [AccountsController] });
  const shared = { id: 'u1', name: 'Ann' };
  expect(
    await Promise.all([
      bodyOf('/accounts/u1', 'u1'),
      bodyOf('/accounts/u1', 'u2'),
      bodyOf('/accounts', 'u2'),
    ]),
  ).toEqual([{ ...shared, email: 'ann@example.com' }, shared, [shared]]);
});

it("shows an action's fields in the report and in OpenAPI", async () => {
  const { app } = await startApp({ controllers: [AccountsController] });
  const words = 'policy `Account.read` (fields: `id`, `name`, `passwordHash`, `*`)';
  expect(app.get(SecurityReport).toMarkdown()).toContain(words);
  const document = SwaggerModule.createDocument(app, new DocumentBuilder().build());
  applySecurity(document, app);
  expect(document.paths['/accounts'].get).toMatchObject({
    description: expect.stringContaining(words),
    'x-policies': [{ policy: 'Account', action: 'read', fields: ['id', 'name', 'passwordHash', '*'] }],
  });
});
