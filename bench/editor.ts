/** Times `orch lsp --stdio` from the client's side, in a project of 10 agents and one of 1,000. */
import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Client } from '../packages/lsp/test/client.ts';
import { buildCommand } from '../scripts/setup/command.js';
import { ROOT } from '../scripts/setup/repository.js';
import { writeProject } from './editor-project.ts';

const [SMALL, LARGE, TASKS] = [10, 1000, 12];
const [WARM_UP, ROUNDS] = [50, 200];
const MAX_RATIO = 2;
/** The start of the first statement of the first Task, and of the first rule of the graph. */
const IN_TASK = { line: 9, character: 2 };
const inGraph = (agents: number) => ({ line: agents + 2, character: 2 });

type Action = (round: number) => Promise<unknown>;

async function openProject(agents: number) {
  const folder = mkdtempSync(join(tmpdir(), 'orch-bench-'));
  writeProject(folder, agents, TASKS);
  const started = performance.now();
  const server = spawn(process.execPath, [join(ROOT, 'packages/cli/bin/orch.js'), 'lsp', '--stdio']);
  const client = new Client(server.stdout, server.stdin);
  await client.initialize({ workspaceFolders: [{ uri: pathToFileURL(folder).href, name: 'bench' }] });

  const open = (name: string, at: typeof IN_TASK) => {
    const uri = pathToFileURL(join(folder, name)).href;
    client.open(uri, readFileSync(join(folder, name), 'utf8'));
    let typed = '';
    const type = (text: string): Promise<number> => {
      const version = client.change(uri, text, { start: at, end: { ...at, character: at.character + typed.length } });
      typed = text;
      return new Promise((resolve) => {
        client.onPublish = (sent) => sent.uri === uri && sent.version === version && resolve(sent.diagnostics.length);
      });
    };
    const complete = async (): Promise<void> => {
      const { items } = await client.ask<{ items: unknown[] }>('completion', uri, [
        at.line,
        at.character + typed.length - 1,
      ]);
      if (items.length === 0) throw new Error(`nothing was offered after \`${typed}\``);
    };
    return { type, complete };
  };
  const [agent, graph] = [open('A1.aeon', IN_TASK), open('m.orch', inGraph(agents))];
  await client.codes();
  const startUp = performance.now() - started;

  const typeAndComplete =
    (file: typeof agent, text: (round: number) => string): Action =>
    (round) =>
      Promise.all([file.type(text(round)), file.complete()]);
  const actions: Record<string, Action> = {
    'edit in a Task, to diagnostics': (round) => agent.type(round % 2 ? `log(n + ${round}) ` : `log(nn + ${round}) `),
    'the same, to a syntax error and back': (round) =>
      agent.type(round % 2 ? `log(n + ${round}) ` : `log(n + ${round} `),
    'edit and completion in a Task': typeAndComplete(agent, (round) => `n = ${round} + m `),
    'edit and completion after `Public.`': typeAndComplete(agent, (round) => `n = ${round} + Public.A1 `),
    'edit in the graph, to diagnostics': (round) => graph.type(`g < -${round} : A1 `),
    'edit and completion in the graph': typeAndComplete(graph, (round) => `g < -${round} : A1 `),
  };
  const close = (): void => {
    server.kill();
    rmSync(folder, { recursive: true });
  };
  return { startUp, actions, settle: () => client.codes(), close };
}

function percentile(samples: readonly number[], share: number): number {
  return samples.toSorted((a, b) => a - b)[Math.ceil(samples.length * share) - 1] ?? NaN;
}

await buildCommand();
const projects = [await openProject(SMALL), await openProject(LARGE)];
const rows: Record<string, Record<string, string>> = {};
const ratios: number[] = [];
try {
  for (const name of Object.keys(projects[0]?.actions ?? {})) {
    const samples = projects.map((): number[] => []);
    // The two take turns, so that a busy moment on the machine slows both.
    for (let round = 0; round < WARM_UP + ROUNDS; round++) {
      for (const [index, { actions }] of projects.entries()) {
        const started = performance.now();
        await actions[name]?.(round);
        if (round >= WARM_UP) samples[index]?.push(performance.now() - started);
      }
    }
    for (const { settle } of projects) await settle();
    const [small = [], large = []] = samples;
    const show = (times: number[]): string =>
      [0.5, 0.95].map((share) => percentile(times, share).toFixed(1)).join(' / ');
    const ratio = percentile(large, 0.5) / percentile(small, 0.5);
    ratios.push(ratio);
    rows[name] = { [`${SMALL} agents`]: show(small), [`${LARGE} agents`]: show(large), ratio: ratio.toFixed(2) };
  }
} finally {
  for (const { close } of projects) close();
}

console.log(
  `Median / 95th percentile in ms, of ${ROUNDS}. ${cpus().length} × ${cpus()[0]?.model ?? ''}, Node ${process.version}`,
);
console.table(rows);
console.log(
  `Start to all diagnostics: ${projects.map(({ startUp }) => `${(startUp / 1000).toFixed(1)} s`).join(' and ')}`,
);
if (ratios.slice(0, 2).some((ratio) => ratio > MAX_RATIO)) {
  console.error(`An edit in a Task should cost at most ${MAX_RATIO} times as much in the large project.`);
  process.exitCode = 1;
}
