import { buildCommand } from './setup/command.js';
import { installDependencies } from './setup/dependencies.js';

await installDependencies();
await buildCommand();
