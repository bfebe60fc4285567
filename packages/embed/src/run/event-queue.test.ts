import type { RunEvent } from '@orchlang/runtime';
import { setImmediate as turn } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { EventQueue } from './event-queue.ts';

const EVENT: RunEvent = { type: 'log', text: '', time: 0, instance: null, span: null };

test.each(['next', 'return'] as const)('a writer waits for a reader that is behind, until its %s', async (step) => {
  const queue = new EventQueue();
  const reader = queue[Symbol.asyncIterator]();
  queue.push(EVENT);
  await reader.next();
  queue.push(EVENT);
  const goOn = vi.fn();
  void queue.caughtUp().then(goOn);
  await turn();
  expect(goOn).not.toHaveBeenCalled();
  await reader[step](undefined);
  await turn();
  expect(goOn).toHaveBeenCalled();
});

test('what the run rejects with comes after its events', async () => {
  const queue = new EventQueue();
  queue.push(EVENT);
  queue.endWith(Promise.reject(new Error('aborted')));
  const reader = queue[Symbol.asyncIterator]();
  expect((await reader.next()).value).toBe(EVENT);
  await expect(reader.next()).rejects.toThrow('aborted');
});
