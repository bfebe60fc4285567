import { join } from 'node:path';
import { bundled } from '../harness/bundled.ts';
import { interleave, secondsOf } from '../harness/interleave.ts';
import type { Row } from '../harness/rows.ts';
import { selfTimed } from '../harness/timed.ts';

export async function parser(): Promise<Row[]> {
  const check = await bundled(join(import.meta.dirname, 'check-relay.ts'));
  return [10, 300].map((agents) => {
    const checkWith = (kind: string) => () => selfTimed([...check, String(agents), kind]);
    const samples = interleave(
      { rounds: 9, expected: 'true' },
      { ours: checkWith('ours'), general: checkWith('tree-sitter') },
    );
    return {
      work: `Checking ${agents} agents`,
      unit: 'seconds',
      ours: secondsOf(samples.ours),
      beside: 'tree-sitter alone',
      theirs: secondsOf(samples.general),
    };
  });
}
