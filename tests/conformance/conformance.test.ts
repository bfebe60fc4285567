import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../harness/folders.ts';
import { orch } from '../harness/orch.ts';
import { faultsOf, parseCases } from './cases.ts';

const suites = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.cases'));

describe.each(suites)('%s', (suite) => {
  const cases = parseCases(readFileSync(join(import.meta.dirname, suite), 'utf8'));

  test.each(cases.map((each) => [each.name, each] as const))('%s', async (_name, expected) => {
    const outcome = await orch([...expected.args, '.'], { cwd: folderWith(expected.files) });
    expect(faultsOf(expected, outcome), outcome.stderr).toEqual([]);
    if (suite === 'errors.cases') expect(`\n${outcome.stderr}`).toMatchSnapshot();
  });
});
