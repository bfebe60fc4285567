import type { ChildProcess } from 'node:child_process';
import { dirname, resolve } from 'node:path';
import type { Duplex } from 'node:stream';
import type { CompiledProgram, RunOptions } from '../program.ts';
import { OLDEST_PYTHON } from '../python-text.ts';
import { encodeFields, spawnWithChannel, type Stdio } from './channel.ts';
import { HELD_STDIO, releaseOutput, TAKE_OUTPUT } from './held-output.ts';
import { packageFolder } from './runtime-files.ts';
import { forwardSignals } from './signals.ts';

export interface StartOptions {
  /** Standard input, output and error. Python shares ours by default. */
  readonly stdio?: readonly [Stdio, Stdio, Stdio];
  readonly env?: NodeJS.ProcessEnv;
  readonly cwd?: string;
  /** Keeps a command off the output that it shares with us until it proves to be a usable Python. Not on Windows. */
  readonly onTrial?: boolean;
}

export interface RunRequest {
  readonly program: CompiledProgram;
  /** The project's folder. */
  readonly folder: string;
  readonly options?: RunOptions;
  /** A file in which Python may keep the program's bytecode for the next run. Only this user may write there. */
  readonly bytecodeFile?: string | undefined;
}

/** A Python that is starting, or waiting for its one program. */
export interface PythonProcess {
  readonly child: ChildProcess;
  /** Rejects with an `UnusablePythonError`, as `run` and `serve` do. */
  readonly ready: Promise<void>;
  /** Runs the program as a command, with our signals passed on to it, and gives its exit status. */
  run(request: RunRequest): Promise<number>;
  /** Hands the program to `serve(program, arguments, channel)` of a runtime module, and gives our end of the channel. */
  serve(module: string, request: Omit<RunRequest, 'options'>, serviceArguments?: readonly string[]): Promise<Duplex>;
  /** Ends it without a word. */
  cancel(): void;
}

export class UnusablePythonError extends Error {
  override readonly name = 'UnusablePythonError';
  /** Whether there is no such command at all. */
  readonly missing: boolean;

  constructor(message: string, missing = false) {
    super(message);
    this.missing = missing;
  }
}

// Python 2 can read this too. `-c` puts the working directory first on the path, where it could hide any module.
// Imports leave no garbage to collect, and `serve` turns the collector on again.
const bootstrap = (isHeld: boolean) => `import sys
sys.path[:] = [sys.argv[1]] + [entry for entry in sys.path if entry]
import io
channel = io.FileIO(int(sys.argv[2]) if sys.argv[2].isdigit() else sys.argv[2], "r+")
try:
    channel.write(("%d.%d" % sys.version_info[:2]).encode())
    if sys.version_info >= (${OLDEST_PYTHON.join(', ')}):
        ${isHeld ? TAKE_OUTPUT : ''}
        import gc
        gc.disable()
        from orch_runtime.entries.launch import serve
        del sys.path[0]
        serve(channel)
except KeyboardInterrupt:
    sys.exit(130)`;

/** Starts Python at once, so that it gets ready while the program is being compiled. */
export function startPython(command: readonly string[], options: StartOptions = {}): PythonProcess {
  const { stdio, onTrial = false, ...spawnOptions } = options;
  const isHeld = onTrial && stdio === undefined && process.platform !== 'win32';
  const { child, channel } = spawnWithChannel(
    [...command, '-c', bootstrap(isHeld), dirname(packageFolder)],
    isHeld ? HELD_STDIO : (stdio ?? ['inherit', 'inherit', 'inherit']),
    spawnOptions,
  );
  const exited = new Promise((done) => child.once('exit', done));
  const ready = greeting(command.join(' '), child, channel);
  ready.then(
    () => isHeld && releaseOutput(child),
    () => child.kill(),
  );

  async function send(module: string, request: RunRequest, rest: readonly string[]): Promise<Duplex> {
    const {
      program: { entry, python, sourceMap },
      folder,
      bytecodeFile = '',
    } = request;
    await ready;
    const stream = await channel;
    stream.write(encodeFields([module, entry, python, sourceMap, resolve(folder), bytecodeFile, ...rest]));
    return stream;
  }

  return {
    child,
    ready,
    async run(request) {
      await ready;
      // The program may be under way before this process takes its next step.
      const status = forwardSignals(child, exited, await channel);
      const stream = await send('', request, flags(request.options ?? {}));
      return status.finally(() => stream.destroy());
    },
    serve: (module, request, serviceArguments = []) => send(module, request, serviceArguments),
    cancel() {
      child.kill('SIGKILL');
      void channel.then((stream) => stream.destroy());
    },
  };
}

/** Waits for Python to say its version. */
function greeting(name: string, child: ChildProcess, channel: Promise<Duplex>): Promise<void> {
  return new Promise((accept, reject) => {
    child.on('error', (error: NodeJS.ErrnoException) => {
      const missing = error.code === 'ENOENT';
      const reason = missing
        ? 'there is no such command'
        : error.code === 'EACCES'
          ? 'it is not executable'
          : error.message;
      reject(new UnusablePythonError(`cannot start Python as \`${name}\`: ${reason}`, missing));
    });
    child.once('close', () => reject(new UnusablePythonError(`\`${name}\` did not start a Python`)));
    void channel.then((stream) => {
      // The channel breaks only when Python has ended, and its exit status tells that story.
      stream.on('error', () => undefined);
      stream.once('data', (data: Buffer) => {
        const version = data.toString();
        const [major = 0, minor = 0] = version.split('.').map(Number);
        const needed = OLDEST_PYTHON.join('.');
        if ((major - OLDEST_PYTHON[0] || minor - OLDEST_PYTHON[1]) >= 0) accept();
        else reject(new UnusablePythonError(`\`${name}\` is Python ${version}, and ORCH needs ${needed} or newer`));
      });
    });
  });
}

const FLAGS: Record<keyof RunOptions, string> = {
  set: '--set',
  result: '--result',
  maxPasses: '--max-passes',
  model: '--model',
  maxCalls: '--max-calls',
  maxTokens: '--max-tokens',
  dryRun: '--dry-run',
  simulate: '--simulate',
  verbose: '--verbose',
  trace: '--trace',
  otel: '--otel',
  jobs: '--jobs',
  executor: '--executor',
  rayAddress: '--ray-address',
  state: '--state',
  resume: '--resume',
  unattended: '--unattended',
  answer: '--answer',
  salvage: '--salvage',
  acceptReworded: '--accept-reworded',
  acceptChangedSettings: '--accept-changed-settings',
  workingDirectory: '--working-directory',
};

function flags(options: RunOptions): string[] {
  return Object.entries(FLAGS).flatMap(([option, flag]) => {
    const value = options[option as keyof RunOptions];
    if (value === undefined || value === false) return [];
    return value === true ? flag : [value].flat().map((each) => `${flag}=${each}`);
  });
}
