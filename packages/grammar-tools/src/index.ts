export { buildGrammar, type BuildOptions } from './build-grammar.ts';
export { readCorpus, type CorpusCase } from './corpus.ts';
export { findStaleFiles } from './staleness.ts';
