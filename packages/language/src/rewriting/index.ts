export { compatibleFixes } from './compatible-fixes.ts';
export { formatFiles } from './format-files.ts';
