import { build, transform } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../setup/repository.js';
import { bundle } from './bundle.js';

const SOURCES = join(ROOT, 'packages/cli/src');
const LAUNCHER = join(SOURCES, 'start/launch.ts');
const OUR_SETTINGS = { NODE_OPTIONS: '', ORCH_NO_CACHE: '', PYTHONDONTWRITEBYTECODE: '' };
const CHUNK_IMPORT = /^import \{([^}]*)\} from ("\.\/chunk-\w+\.cjs");$/gm;
const TOP_VARIABLE = /^var ([\w$]+)/gm;
/** Only licence comments can follow it. */
const CHUNK_EXPORT = /\nexport \{([^}]*)\};(?=\s*(?:$|\/\*!))/;

/**
 * Bundles the `orch` command for start/launch.ts to run. esbuild splits only ES modules, and Node keeps bytecode only
 * for scripts, so each chunk is made as the one and then turned into the other.
 *
 * @param {string} outdir
 * @returns {Promise<string[]>} Every file that was read or written.
 */
export async function bundleCommand(outdir) {
  const read = await bundle({
    entryPoints: [join(SOURCES, 'main.ts')],
    outdir,
    outExtension: { '.js': '.cjs' },
    banner: {},
  });
  await Promise.all(filesIn(outdir).map(turnIntoScript));
  await build({ entryPoints: [LAUNCHER], outfile: join(outdir, 'launch.cjs'), format: 'cjs', platform: 'node' });
  writeFileSync(join(outdir, 'build-id'), digestOf(outdir));
  rehearse(outdir);
  return [...read, LAUNCHER, ...filesIn(outdir)];
}

/** @param {string} chunk */
async function turnIntoScript(chunk) {
  writeFileSync(chunk, await scriptOf(readFileSync(chunk, 'utf8')));
}

/** @param {string} source One of the ES modules that esbuild split the command into. */
export async function scriptOf(source) {
  const { code } = await transform(linkByValue(source), {
    format: 'cjs',
    // V8 holds the source in its heap, and stops for a full collection once that passes 8 MB. Names stay, for stacks.
    minifyWhitespace: true,
    lineLimit: 200,
    logOverride: { 'assign-to-constant': 'error' },
    define: { 'import.meta.url': '__moduleUrl' },
  });
  const body = code
    .replace(/(?<![\w.'"`])import\(/g, '__importModule(')
    .replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `(function (module, require, __importModule, __moduleUrl) {'use strict';\n${body}})`;
}

/**
 * Has chunks hand each other plain values. esbuild would make a getter for each export, which is slow to load, and look
 * an import up again at each use. A change to an exported variable would not be seen, so each becomes a constant, and
 * esbuild refuses a chunk that assigns one.
 *
 * @param {string} source
 */
function linkByValue(source) {
  const exported = new Set(
    CHUNK_EXPORT.exec(source)?.[1]
      ?.split(',')
      .map((each) => each.trim().split(' ')[0]),
  );
  return source
    .replace(TOP_VARIABLE, (whole, /** @type {string} */ name) => (exported.has(name) ? `const ${name}` : whole))
    .replace(CHUNK_IMPORT, (_, /** @type {string} */ names, /** @type {string} */ chunk) => {
      return `var {${names.replaceAll(' as ', ': ')}} = require(${chunk});`;
    })
    .replace(CHUNK_EXPORT, (_, /** @type {string} */ names) => {
      return `module.exports = {${names.replace(/(\S+) as ([^\s,]+)/g, '$2: $1')}};`;
    });
}

/**
 * Has the command run an example and keep the bytecode of all that it called, as Python then does for the runtime.
 * If the run fails, say for want of a Python, there is only less bytecode.
 *
 * @param {string} outdir
 * @param {string} [node] The bytecode fits only this Node's version.
 */
export function rehearse(outdir, node = process.execPath) {
  const scratch = join(outdir, 'rehearsal');
  const script = `const { launch, keepBytecode } = require(process.argv[1]); process.on('exit', keepBytecode); launch()`;
  const example = join(ROOT, 'examples/auction');
  mkdirSync(scratch, { recursive: true });
  writeFileSync(join(scratch, 'orch.config.json'), JSON.stringify({ dialects: ['@orchlang/dialect-lib'] }));
  // A run comes first, so that its chunks hold no more than it needs. The others then load the chunks that it does not.
  const commands = [
    ['run', example],
    ['check', example],
    ['build', example, '-o', join(scratch, 'built')],
    ['check', scratch],
  ];
  for (const command of commands) {
    spawnSync(node, ['--eval', script, join(outdir, 'launch.cjs'), ...command], {
      env: { ...process.env, ...OUR_SETTINGS, ORCH_CACHE_DIR: join(scratch, 'cache') },
      stdio: 'ignore',
    });
  }
  rmSync(scratch, { recursive: true, force: true });
}

/** @param {string} folder */
function digestOf(folder) {
  const files = filesIn(folder, { recursive: true }).sort();
  return files.reduce((hash, file) => hash.update(readFileSync(file)), createHash('sha256')).digest('hex');
}

/** @param {string} folder */
function filesIn(folder, { recursive = false } = {}) {
  const entries = readdirSync(folder, { recursive, withFileTypes: true });
  return entries.filter((entry) => entry.isFile()).map(({ parentPath, name }) => join(parentPath, name));
}
