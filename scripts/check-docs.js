// Compiles every TypeScript block of the docs and every TSDoc example, and checks the links between pages.
import { compileProblems } from './docs/compile.js';
import { linkProblems } from './docs/links.js';
import { examplesOfSource, snippetsOfPages } from './docs/snippets.js';
import { ROOT, run } from './shell.js';

const filesLike = (pattern) =>
  run(ROOT, 'git', 'ls-files', '--cached', '--others', '--exclude-standard', pattern).trim().split('\n');

const pages = filesLike('*.md');
// The generated reference has signatures, and the examples of the source.
const blocks = snippetsOfPages(pages.filter((page) => !page.startsWith('docs/api/')));
const examples = examplesOfSource(filesLike('packages/*/src/*.ts'));
const problems = [...compileProblems([...blocks, ...examples]), ...linkProblems(pages)];

console.log(
  problems.length > 0
    ? problems.join('\n')
    : `ok: ${blocks.length} code blocks and ${examples.length} TSDoc examples compile, and the links of ${pages.length} pages hold`,
);
process.exitCode = problems.length > 0 ? 1 : 0;
