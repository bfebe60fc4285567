/** What a tool needs for text before it knows whether it will parse any. Importing this loads no parser. */
export { closestName } from '../diagnostics/closest-name.ts';
export { printable } from '../diagnostics/terminal-text.ts';
export { MAX_FILE_BYTES } from '../workspace/read-content.ts';
export { decodeText } from './decode.ts';
