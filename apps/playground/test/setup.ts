import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import setUpCommand from '../../../tests/harness/setup.ts';
import { CHROMIUM } from './chromium.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** A folder that is served at an address. The playground is in its `playground/`. */
    sites: { folder: string; address: string };
  }
}

const SKIPPED =
  'Skipped: the browser tests in apps/playground/test, because there is no Chromium. Install it, or name it in ORCH_CHROMIUM.';

export default async function setup(project: TestProject): Promise<() => unknown> {
  if (CHROMIUM === undefined) return () => console.warn(SKIPPED);
  await setUpCommand(project);
  const { buildSite, serveSite } = await import('../scripts/site.js');
  const folder = mkdtempSync(join(tmpdir(), 'orch-sites-'));
  await buildSite(join(folder, 'playground'));
  const { address, close } = await serveSite(folder, 0);
  project.provide('sites', { folder, address });
  return async () => {
    await close();
    rmSync(folder, { recursive: true, force: true });
  };
}
