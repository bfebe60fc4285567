import type { Files } from '@orchlang/embed';
import type { Exit, Job } from '@orchlang/embed/platform';
import { startPythonWorker } from './python-worker.ts';

/** Python's compiled WASM, and its memory just before a program would start. */
interface WarmPython {
  readonly module: WebAssembly.Module;
  readonly memory: Uint8Array;
}

type FromWorker =
  | { message: string }
  | { stream: 'stdout' | 'stderr'; text: string }
  | { warm: WarmPython }
  | { unusable: string }
  | { exit: Exit };

/**
 * Each job gets a worker of its own, so that no run sees what another left, and stopping one is ending its worker.
 * Python starts slowly, so the first worker hands back a warm one, for the others to start from.
 */
export function createPyodideRunner(indexURL: string): (job: Job, files: Files) => Promise<Exit> {
  let warm: WarmPython | undefined;

  return async ({ program, settings, signal, receive, write }, files) => {
    const { default: runtime } = await import('../generated/python-runtime.js');
    const worker = startPythonWorker();
    return new Promise<Exit>((resolve, reject) => {
      const stop = () => resolve({ status: 130, reason: 'the run was stopped' });
      const refuse = (reason: string) => reject(new Error(`cannot start Pyodide from ${indexURL}: ${reason}`));
      if (signal.aborted) stop();
      signal.addEventListener('abort', stop);
      worker.onerror = (event) => {
        event.preventDefault();
        if (event instanceof ErrorEvent) resolve({ status: 1, reason: `Python broke down: ${event.message}` });
        else refuse('the page does not allow workers from `blob:`');
      };
      worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
        if ('message' in data) void receive(data.message)?.then((reply) => worker.postMessage(reply));
        else if ('text' in data) write(data.text, data.stream);
        else if ('warm' in data) warm ??= data.warm;
        else if ('unusable' in data) refuse(data.unusable);
        else resolve(data.exit);
      };
      worker.postMessage({ indexURL, warm, runtime, files, program, settings });
    }).finally(() => worker.terminate());
  };
}
