import type { Diagnostic } from './diagnostic.ts';

/** `guard`, for the phases of one file. */
export type Attempt = <Result>(phase: string, work: () => Result) => Result | undefined;

/** Runs a dialect's code. If that throws, the fault is reported and the rest of the work goes on. */
export function guard<Result>(
  culprit: string,
  uri: string,
  report: (diagnostic: Diagnostic) => void,
  work: () => Result,
): Result | undefined {
  try {
    return work();
  } catch (error) {
    report(faultOf(culprit, uri, error));
    return undefined;
  }
}

export function faultOf(culprit: string, uri: string, error: unknown): Diagnostic {
  return {
    code: 'internal-error',
    severity: 'error',
    message: `${culprit} failed: ${messageOf(error)}`,
    location: { uri, start: 0, end: 0 },
    help: 'this is a fault in the dialect, not in your file',
  };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
