import { buildCommand } from './setup/command.js';
import { installDependencies } from './setup/dependencies.js';
import { buildLibraries } from './setup/libraries.js';

await installDependencies();
await buildCommand();
await buildLibraries();
