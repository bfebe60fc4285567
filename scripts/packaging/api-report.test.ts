import { existsSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { Project } from 'ts-morph';
import { expect, test } from 'vitest';
import { ROOT } from '../setup/repository.js';
import { apiReports, reportOf } from './api-report.js';

test('each public API is as reported (after a change that is meant, run `npm run api`)', () => {
  for (const [path, report] of apiReports()) {
    expect.soft(report, relative(ROOT, path)).toBe(existsSync(path) ? readFileSync(path, 'utf8') : '');
  }
}, 180_000);

test('a report has the types that an export mentions, and nothing else of the package', () => {
  const project = new Project({ useInMemoryFileSystem: true, compilerOptions: { noLib: true } });
  project.createSourceFile(
    '/own/inner.d.ts',
    'export interface Inner { a: Deep } type Deep = 1; export type Unused = 2',
  );
  const source = "import { Inner } from './inner'; declare const value: Inner; export { value as renamed };";
  const report = reportOf([{ specifier: 'own', file: project.createSourceFile('/own/index.d.ts', source) }], '/own');
  expect(report).toContain('// as renamed\nconst value: Inner;');
  expect(report).toContain('type Deep = 1;\n\ninterface Inner { a: Deep }');
  expect(report).not.toContain('Unused');
});
