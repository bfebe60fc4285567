export type { ProjectSettings, ServerConfig } from './server-config.ts';
export { setupServer } from './setup-server.ts';
