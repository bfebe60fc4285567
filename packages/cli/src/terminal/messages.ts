import { printable } from '@orchlang/language';
import { isatty } from 'node:tty';
import type { UsageError } from '../usage-error.ts';
import { createPaint, wantsColor } from './colors.ts';

export const paint = createPaint(wantsColor(isatty(2), process.env));

let lastWrite: Promise<unknown> | undefined;

/** All that orch itself says goes to standard error. */
export function say(text: string): void {
  write(process.stderr, `${text}\n`);
}

/** For what a command was asked to produce, such as a report in JSON or a picture. */
export function emit(text: string): void {
  write(process.stdout, text);
}

export function sayUsageError({ message, help }: UsageError): void {
  say(paint('error', 'error') + paint('message', `: ${printable(message)}`));
  if (help !== undefined) say(`  ${paint('frame', '=')} help: ${printable(help)}`);
}

/** Waits for a slow reader, so that a program that shares the stream does not write into the middle of a message. */
export async function allSaid(): Promise<void> {
  await lastWrite;
}

function write(stream: NodeJS.WriteStream, text: string): void {
  if (!stream.listeners('error').includes(ignoreClosedPipe)) stream.on('error', ignoreClosedPipe);
  lastWrite = new Promise((done) => stream.write(text, done));
}

/** A reader such as `head` may leave once it has what it wants. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
}
