import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { afterAll, afterEach, expect, inject, test as anyTest } from 'vitest';
import { CHROMIUM, OFFLINE_FLAGS } from './chromium.ts';

export const test = anyTest.skipIf(CHROMIUM === undefined);

let browser: Promise<Browser> | undefined;
/** Requests for another origin, and errors that nothing caught. A test that leaves any fails. */
const mishaps: string[] = [];

export const takeMishaps = () => mishaps.splice(0);

afterEach(() => expect(takeMishaps()).toEqual([]));
afterAll(async () => (await browser)?.close());

/** Opens a path of the served sites, in a profile of its own. */
export async function visit(path: string, options: BrowserContextOptions = {}): Promise<Page> {
  const { address } = inject('sites');
  browser ??= chromium.launch({ executablePath: CHROMIUM, args: OFFLINE_FLAGS });
  const context = await (await browser).newContext(options);
  context.setDefaultTimeout(45_000);
  context.on('request', (request) => {
    if (
      !request
        .url()
        .replace(/^blob:/, '')
        .startsWith(address)
    )
      mishaps.push(`requested ${request.url()}`);
  });
  context.on('weberror', (event) => mishaps.push(String(event.error().stack)));
  const page = await context.newPage();
  await page.goto(new URL(path, address).href);
  return page;
}
