import * as asyncHooks from 'node:async_hooks';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import ts from 'typescript';

const compilerOptions = {
  target: 'ES2022',
  module: 'CommonJS',
  esModuleInterop: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
};
const compiled = new Map();

function compile(fileName) {
  if (!compiled.has(fileName)) {
    const { outputText } = ts.transpileModule(readFileSync(fileName, 'utf8'), { fileName, compilerOptions });
    // A test file may use `await` at its top level.
    const body = fileName.endsWith('.test.ts') ? `return (async () => {${outputText}})();` : outputText;
    const evaluate = compileFunction(body, ['exports', 'require'], { filename: fileName });
    compiled.set(fileName, { evaluate, require: createRequire(fileName) });
  }
  return compiled.get(fileName);
}

function ownFile(id, importer) {
  if (id.startsWith('.')) return resolve(dirname(importer), id.replace(/\.js$/, '.ts'));
  const [, name, entry = 'index'] = /^@rest-security\/(\w+)(?:\/(\w+))?$/.exec(id) ?? [];
  return name && resolve(`packages/${name}/src/${entry}.ts`);
}

/**
 * A new copy of the source and the tests, so that no mutant sees another's state. Libraries are shared.
 * `aroundShared` surrounds the loading of each module that several test files may use.
 */
export function createModules(vitest, aroundShared) {
  const loaded = new Map();
  const storages = [];

  class AsyncLocalStorage extends asyncHooks.AsyncLocalStorage {
    constructor() {
      super();
      storages.push(this);
    }
  }
  const given = new Map([
    ['vitest', vitest],
    ['node:async_hooks', { ...asyncHooks, AsyncLocalStorage }],
  ]);

  function run(file, exports = {}) {
    const { evaluate, require } = compile(file);
    return evaluate(exports, (id) => {
      const own = ownFile(id, file);
      if (!own) return given.get(id) ?? require(id);
      if (!loaded.has(own)) aroundShared(() => run(own, loaded.set(own, {}).get(own)));
      return loaded.get(own);
    });
  }

  // Before Node 24, each storage that stays enabled slows every promise of the process.
  return { run, close: () => storages.forEach((storage) => storage.disable()) };
}
