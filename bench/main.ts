/** `npm run bench -- [--write] [NAME…]`. docs/performance.md says what each benchmark measures. */
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT } from '../scripts/setup/repository.js';
import { afterEdit } from './benchmarks/after-edit.ts';
import { append } from './benchmarks/append.ts';
import { clones } from './benchmarks/clones.ts';
import { compile } from './benchmarks/compile.ts';
import { parser } from './benchmarks/parser.ts';
import { editor } from './benchmarks/editor.ts';
import { fanOut } from './benchmarks/fan-out.ts';
import { junk } from './benchmarks/junk.ts';
import { langium } from './benchmarks/langium.ts';
import { lines } from './benchmarks/lines.ts';
import { modelCall } from './benchmarks/model-call.ts';
import { savedStep } from './benchmarks/saved-step.ts';
import { scaling } from './benchmarks/scaling.ts';
import { startUp } from './benchmarks/start-up.ts';
import { step } from './benchmarks/step.ts';
import { describeMachine } from './harness/machine.ts';
import { writeResults } from './harness/page.ts';
import { type Benchmark, tableOf } from './harness/rows.ts';

const BENCHMARKS: Readonly<Record<string, Benchmark>> = {
  step,
  'saved-step': savedStep,
  append,
  'start-up': startUp,
  'model-call': modelCall,
  compile,
  'after-edit': afterEdit,
  parser,
  scaling,
  junk,
  clones,
  'fan-out': fanOut,
  lines,
  langium,
  editor,
};

const { values: flags, positionals: names } = parseArgs({ strict: false });
const unknown = [
  ...names.filter((name) => !Object.hasOwn(BENCHMARKS, name)),
  ...Object.keys(flags).flatMap((flag) => (flag === 'write' ? [] : `--${flag}`)),
];
if (unknown.length > 0) {
  console.error(`Unknown: ${unknown.join(' ')}\nUsage: npm run bench -- [--write] [NAME…]`);
  console.error(`Names: ${Object.keys(BENCHMARKS).join(', ')}`);
  process.exit(2);
}

const machine = describeMachine();
console.log(`${machine}\n`);
for (const [name, benchmark] of Object.entries(BENCHMARKS)) {
  if (names.length > 0 && !names.includes(name)) continue;
  console.error(`Measuring ${name}…`);
  try {
    const table = await tableOf(await benchmark());
    console.log(table);
    if (flags.write) writeResults(join(ROOT, 'docs/performance.md'), { machine, [name]: table.trim() });
  } catch (error) {
    console.error(`${name} failed: ${error instanceof Error ? error.message : String(error)}\n`);
    process.exitCode = 1;
  }
}
