import { readFileSync } from 'node:fs';
import ts from 'typescript';

/** Runs the code block of a docs page that exports `name`, with core's own packages. `declared` is what it only declares. */
export async function recipe(page: string, name: string, declared = {}) {
  const blocks = readFileSync(new URL(`../../../../docs/${page}`, import.meta.url), 'utf8').split('```');
  const source = blocks
    .find((block) => new RegExp(`^export [a-z ]+ ${name}\\b`, 'm').test(block))
    .slice('ts'.length);
  const code = ts.transpile(source, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS });
  const ids = [...code.matchAll(/require\("(.+?)"\)/g)].map(([, id]) => id);
  const modules = await Promise.all(ids.map((id) => import(id)));
  const exports: any = {};
  const require = (id: string) => ({ __esModule: true, ...modules[ids.indexOf(id)] });
  new Function('exports', 'require', ...Object.keys(declared), code)(
    exports,
    require,
    ...Object.values(declared),
  );
  return exports;
}
