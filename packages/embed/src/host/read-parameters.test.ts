import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { readParameters } from './read-parameters.ts';

test.each([
  ['city => city', ['city']],
  ['async (a, /* ) */ b = (1, ")")) => a', ['a', 'b?']],
  ['function named({ id }, [first] = [], $) {}', ['arg1', 'arg2?', 'arg3']],
  ['({ async find(key) { return super.find(key) } }).find', ['key']],
  ['new (class { #n; add(n) { this.#n += n } })().add', ['n']],
  ['((a, b) => a).bind(null)', ['arg1', 'arg2']],
  ['(a, ...more) => a', ['a', ...[2, 3, 4, 5, 6, 7, 8, 9].map((place) => `arg${place}?`)]],
])('%s', (source, parameters) => {
  expect(readParameters(runInNewContext(`(${source})`))).toEqual(parameters);
});
