import { basename } from 'node:path';
import { writeTarballs } from './packaging/write-tarballs.js';
import { unlessFresh } from './setup/freshness.js';

// npm runs this, twice, in the clone that it makes to install from git. pnpm runs it on every install of the workspace,
// also the one that this script starts, and there it has nothing to do.
if (!basename(process.env.npm_execpath ?? '').startsWith('pnpm')) await unlessFresh('prepared', writeTarballs);
