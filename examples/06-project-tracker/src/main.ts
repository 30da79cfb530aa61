import { NestFactory } from '@nestjs/core';
import { DataSource } from 'typeorm';
import { AppModule } from './app.module.js';
import { seed, tokenFor } from './demo.js';

const app = await NestFactory.create(AppModule);
await seed(app.get(DataSource));
await app.listen(process.env.PORT ?? 3000, '127.0.0.1');
const url = await app.getUrl();
const [alice, bob, carol] = [
  await tokenFor('alice', 'acme'),
  await tokenFor('bob', 'acme'),
  await tokenFor('carol', 'globex'),
];

function suggest(answer: string, token: string, method: string, path: string, body?: object): void {
  const data = body ? ` -H 'Content-Type: application/json' -d '${JSON.stringify(body)}'` : '';
  console.log(`\n# ${answer}\ncurl -i -X ${method} ${url}${path}${data} -H "Authorization: Bearer ${token}"`);
}

suggest('200: alice leads the project, and sees each budget', alice, 'GET', '/tasks');
suggest('200: bob sees no budget, and has other actions', bob, 'GET', '/tasks');
suggest("404: the task is another organization's", carol, 'GET', '/tasks/1');
suggest('204: bob renames his task', bob, 'PATCH', '/tasks/1', { title: 'Draw two logos' });
suggest('403: he may not change its budget', bob, 'PATCH', '/tasks/1', { budget: 9000 });
suggest('204: he finishes it', bob, 'POST', '/tasks/1/finish');
suggest("404: alice cannot move it to carol's project", alice, 'PUT', '/tasks/1/project', { projectId: 3 });
suggest('204: she moves it to her other project', alice, 'PUT', '/tasks/1/project', { projectId: 2 });
suggest('200: its comment has left the list of bob', bob, 'GET', '/comments');
console.log(`\nListening on ${url}. The tokens last one hour.`);
