/** The projects under examples/. The build fills this in. */
declare const EXAMPLES: readonly import('./projects/project.ts').Project[];

declare module '*.css';
