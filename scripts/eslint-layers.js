// ESLint rules for the structure of the source. Imports of types count too, which the usual plugins leave out.
import { readFileSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import ts from 'typescript';

/** Each folder imports only from itself and those before it. Any other file or folder is above them all. */
const LAYERS = {
  core: ['shared', 'caller', 'policy', 'rules', 'methods'],
  jwt: ['shared', 'keys', 'verify'],
  nest: ['internals', 'transports', 'request', 'start-up'],
};

function layerOf(file) {
  const parts = file.split(sep);
  const source = parts.lastIndexOf('src');
  const layers = LAYERS[parts[source - 1]];
  const index = layers.indexOf(parts[source + 1]);
  return index === -1 ? { name: 'the top layer', rank: layers.length } : { name: layers[index], rank: index };
}

const fileOf = (importer, specifier) => resolve(dirname(importer), specifier).replace(/\.js$/, '.ts');

const imports = new Map();

function importsOf(file) {
  if (!imports.has(file)) {
    const names = ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.map(({ fileName }) => fileName);
    imports.set(
      file,
      names.filter((name) => name.startsWith('.')).map((name) => fileOf(file, name)),
    );
  }
  return imports.get(file);
}

/** The chain of imports that leads from one file to another, if there is one. */
function pathTo(target, from, seen = new Set()) {
  if (from === target) return [from];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = pathTo(target, next, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/** `problemOf` gets the importing file and the imported one. */
const ruleOn = (problemOf) => ({
  create(context) {
    function check({ source }) {
      if (!source?.value?.startsWith('.')) return;
      const message = problemOf(context.filename, fileOf(context.filename, source.value));
      if (message) context.report({ node: source, message });
    }
    const nodes = [
      'ImportDeclaration',
      'ImportExpression',
      'ExportNamedDeclaration',
      'ExportAllDeclaration',
      'TSImportType',
    ];
    return Object.fromEntries(nodes.map((node) => [node, check]));
  },
});

export default {
  rules: {
    'no-upward-import': ruleOn((importer, imported) => {
      const [from, to] = [importer, imported].map(layerOf);
      return to.rank > from.rank && `${from.name} must not import from ${to.name}, which is above it.`;
    }),
    'no-circle': ruleOn((importer, imported) => {
      const circle = pathTo(importer, imported)?.map((file) => file.split(`${sep}src${sep}`).at(-1));
      return circle && `This import makes a circle: ${circle.join(' > ')}.`;
    }),
  },
};
