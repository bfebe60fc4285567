import { buildCommand } from './setup/command.js';

await buildCommand();
