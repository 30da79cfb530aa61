// The code of the docs, as files of one app. Each snippet has the `path` of its file there, its `code`, and its `origin`.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { ROOT } from '../shell.js';

const read = (file) => readFileSync(ROOT + file, 'utf8');

function snippet(file, text, index, code, path) {
  const origin = `${file}:${text.slice(0, index).split('\n').length}`;
  return { origin, code, path: path ?? `src/${origin.replace(/\W/g, '_')}.ts` };
}

/** A block whose first line names a file is saved as that file, so that other blocks can import it. */
export function snippetsOfPages(pages) {
  return pages.flatMap((page) => {
    const text = read(page);
    return [...text.matchAll(/^ *```(\w*)\n([^]*?)^ *```/gm)].flatMap(({ 1: language, 2: code, index }) => {
      assert.match(language, /^(ts|sh|json|yaml)$/, `${page} has a code block that nothing would check.`);
      const [, path] = /^\/\/ ([\w./-]+\.ts)\n/.exec(code) ?? [];
      return language === 'ts' ? [snippet(page, text, index, code, path)] : [];
    });
  });
}

/** An example is a class's member, an augmentation or statements. It may use the names of example-scope.ts. */
export function examplesOfSource(files) {
  const scope = read('scripts/docs/example-scope.ts');
  return files.flatMap((file) => {
    const text = read(file);
    return [...text.matchAll(/@example\b([^]*?)(?=\n *\* @|\*\/)/g)].map(({ 1: comment, index }) => {
      const code = comment
        .replace(/^ *\* ?/gm, '')
        .replaceAll('\\@', '@')
        .trim();
      if (code.startsWith('declare module')) return snippet(file, text, index, scope + code);
      const opening = /^@(?!Module)/.test(code) ? 'class Example' : 'async function example()';
      return snippet(file, text, index, `${scope}export ${opening} {\n${code}\n}`);
    });
  });
}
