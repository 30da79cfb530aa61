import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { generateClient } from './prisma.js';

const path = (name: string) => fileURLToPath(new URL(`types/${name}`, import.meta.url));

const MISSPELT = `import { tasks } from './rules.js';
  tasks.allow('read', () => ({ project: { is: { name: 'a', nmae: 'b' } } }));`;

it(
  "checks relations against each ORM's own types, and names a misspelt field",
  { timeout: 120_000 },
  async () => {
    await generateClient('types', 'postgres', readFileSync(path('models.prisma'), 'utf8'));
    const options = {
      strict: true,
      skipLibCheck: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      types: ['node'],
    };
    const host = ts.createCompilerHost(options);
    host.readFile = (file) => (file === path('misspelt.ts') ? MISSPELT : ts.sys.readFile(file));
    const program = ts.createProgram([path('misspelt.ts')], options, host);
    const errorsIn = (name) =>
      ts.formatDiagnostics(ts.getPreEmitDiagnostics(program, program.getSourceFile(path(name))), host);
    expect(errorsIn('rules.ts')).toBe('');
    const message = errorsIn('misspelt.ts');
    expect(message).toContain('unknownName: "nmae"');
    expect(message.trim().split('\n').length).toBeLessThan(5);
  },
);
