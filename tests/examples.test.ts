import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { REPOSITORY } from './harness/folders.ts';
import { orch } from './harness/orch.ts';

describe.each(['hello', 'traffic', 'auction'])('examples/%s', (name) => {
  const folder = join(REPOSITORY, 'examples', name);

  test('prints what its output.txt holds, and gets no warning', async () => {
    const { status, stdout, stderr } = await orch(['run', folder]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    await expect(stdout).toMatchFileSnapshot(join(folder, 'output.txt'));
  });
});

test('the picture in the docs is that of the traffic example', async () => {
  const { stdout } = await orch(['graph', join(REPOSITORY, 'examples/traffic'), '--format', 'svg']);
  await expect(stdout).toMatchFileSnapshot(join(REPOSITORY, 'docs/images/traffic.svg'));
});
