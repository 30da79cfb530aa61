// Compiles every TypeScript block in the docs, each as a file of its own, and checks links between pages.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { ROOT, run } from './shell.js';

const pages = run(ROOT, 'git', 'ls-files', '--cached', '--others', '--exclude-standard', '*.md')
  .trim()
  .split('\n');
const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const withoutCode = (text) => text.replace(/^```[^]*?^```/gm, '');

// The files exist only in memory, in the package that has the dependencies that they import.
const folderFor = (code) => (/from '(?:knex|kysely|drizzle-orm)/.test(code) ? 'core' : 'nest');
const blocks = new Map();
// The blocks of the generated reference are signatures and fragments, so only its links are checked.
for (const page of pages.filter((page) => !page.startsWith('docs/api/'))) {
  const text = read(page);
  for (const { 1: code, index } of text.matchAll(/^```ts\n([^]*?)^```/gm)) {
    const linesAbove = '\n'.repeat(text.slice(0, index).split('\n').length);
    blocks.set(
      `${ROOT}packages/${folderFor(code)}/${page.replaceAll('/', '_')}.${index}.ts`,
      linesAbove + code,
    );
  }
}

const options = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
  strict: true,
  skipLibCheck: true,
  isolatedModules: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
};
const host = ts.createCompilerHost(options);
host.readFile = (file) => blocks.get(file) ?? ts.sys.readFile(file);
const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram([...blocks.keys()], options, host));
const problems = diagnostics.map((diagnostic) => ts.formatDiagnostic(diagnostic, host));

const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
function anchorsOf(page) {
  const text = withoutCode(read(page));
  const headings = [...text.matchAll(/^#+ (.*)/gm)].map(([, heading]) => anchorOf(heading));
  // GitHub numbers a heading that repeats.
  const numbered = headings.map((anchor, index) => {
    const earlier = headings.slice(0, index).filter((other) => other === anchor).length;
    return earlier > 0 ? `${anchor}-${earlier}` : anchor;
  });
  return [...numbered, ...[...text.matchAll(/<a id="(.*?)">/g)].map(([, id]) => id)];
}
for (const page of pages) {
  for (const [link, path, anchor] of withoutCode(read(page)).matchAll(
    /\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g,
  )) {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor)))
      problems.push(`${page}: broken link ${link}`);
  }
}

console.log(
  problems.length > 0
    ? problems.join('\n')
    : `ok: ${blocks.size} code blocks compile, and the links of ${pages.length} pages hold`,
);
process.exitCode = problems.length > 0 ? 1 : 0;
