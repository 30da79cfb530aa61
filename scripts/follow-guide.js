// Follows docs/guide.md as a reader does, one step at a time, with the blocks of the page itself.
//
//   A TypeScript block   is saved as the file that its first line names. A module in it joins AppModule's imports.
//   `curl -i …`          is run against the app as it is at that step. The next line is `# <status> <body>`,
//                        in which … stands for any text.
//   `npm run <script>`   must pass.
//   Any other sh block   is run in Bash, and later blocks get its variables.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { importModule, runScript, withApp } from './new-app.js';
import { ROOT } from './shell.js';

const PAGE = 'docs/guide.md';
const ORIGIN = 'http://localhost:3000';
const CREATE =
  /^npx @nestjs\/cli@latest new (\w+)\ncd \1\nnpm install \.\.\/rest-security\/tarballs\/\*\.tgz (.+)\n$/;

const steps = readFileSync(`${ROOT}${PAGE}`, 'utf8')
  .split(/^## /m)
  .map((text) =>
    [...text.matchAll(/^```(\w*)\n([^]*?)^```/gm)].map(([, language, code]) => ({ language, code })),
  );

/** What the guide installs beside the tarballs. */
export function guidePackages() {
  const create = steps.flat().find(({ code }) => CREATE.test(code));
  assert.ok(create, `${PAGE} has no block that creates the app and installs the tarballs.`);
  return CREATE.exec(create.code)[2].split(' ');
}

/** Takes an app from `nest new` that has those packages. Gives the number of answers that it checked. */
export async function followGuide(folder) {
  const shell = new Shell(folder);
  let answers = 0;
  for (const blocks of steps) {
    const requests = [];
    for (const { language, code } of blocks) {
      if (CREATE.test(code)) continue;
      if (language !== 'sh') saveFile(folder, code);
      else if (code.includes('curl ')) requests.push(code);
      else if (code.startsWith('npm run ')) await runScript(folder, code.slice('npm run '.length).trim());
      else shell.setUp(code);
    }
    if (requests.length === 0) continue;
    await withApp(folder, {}, (url) => {
      for (const request of requests) {
        const code = request.replaceAll(ORIGIN, url);
        if (code.includes('curl -i ')) answers += checkAnswers(shell, code);
        else shell.setUp(code);
      }
    });
  }
  assert.ok(answers > 0, `${PAGE} states no answer.`);
  return answers;
}

function saveFile(folder, code) {
  const [, path] = /^\/\/ ((?:src|test)\/[\w.-]+\.ts)\n/.exec(code) ?? [];
  assert.ok(path, `${PAGE} has a block that names no file:\n${code}`);
  writeFileSync(join(folder, path), code);
  const [, module] = /^export class (\w+Module) /m.exec(code) ?? [];
  if (module) importModule(folder, basename(path, '.ts'), module);
}

function checkAnswers(shell, code) {
  const pairs = [...code.matchAll(/^(curl -i .*)\n# (\d{3} .*)\n/gm)];
  assert.equal(pairs.map(([pair]) => pair).join(''), code, `${PAGE} has a curl with no answer:\n${code}`);
  for (const [, command, stated] of pairs) {
    const [head, body] = shell.run(command).split('\r\n\r\n');
    const answer = `${head.split(' ')[1]} ${body}`;
    const parts = stated.split('…').map((part) => part.replace(/[^\w\s]/g, '\\$&'));
    const pattern = new RegExp(`^${parts.join('.*')}$`);
    assert.match(answer, pattern, `${command}\n  answered: ${answer}\n  ${PAGE} says: ${stated}`);
  }
  return pairs.length;
}

/** The reader's second terminal. It inherits only PATH, so no proxy setting takes curl off loopback. */
class Shell {
  #folder;
  #env = { PATH: process.env.PATH };

  constructor(folder) {
    this.#folder = folder;
  }

  run(code) {
    const options = { cwd: this.#folder, env: this.#env, encoding: 'utf8', stdio: 'pipe', timeout: 60_000 };
    return execFileSync('bash', ['--norc', '-aeo', 'pipefail', '-c', code], options);
  }

  /** Keeps the variables that `code` sets. */
  setUp(code) {
    const output = this.run(`${code}node -p 'JSON.stringify(process.env)'`);
    this.#env = JSON.parse(output.trim().split('\n').at(-1));
  }
}
