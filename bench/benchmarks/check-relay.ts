/** AGENTS PARSER: checks a project of that size. It prints the processor's seconds, and whether it is sound. */
import { Parser } from 'web-tree-sitter';
import { check } from '../../packages/cli/src/index.ts';
import { relay } from './projects.ts';

const [agents, parser] = process.argv.slice(2);
const files = relay(Number(agents), 12);

const started = process.cpuUsage();
// The core has its quick parser only if it is the first to start tree-sitter.
if (parser === 'tree-sitter') await Parser.init();
const { ok } = await check(files);
const { user, system } = process.cpuUsage(started);
console.log(`${(user + system) / 1e6} ${String(ok)}`);
