import { Writable } from 'node:stream';

/** Gives the only way left to write to standard output. Whatever else tries, such as `console.log`, goes to standard error. */
export function reserveStdout(): Writable {
  const { stdout, stderr } = process;
  const write = stdout.write.bind(stdout);
  stdout.write = stderr.write.bind(stderr);
  return new Writable({ write: (chunk: Buffer, _, done) => void write(chunk, done) });
}
