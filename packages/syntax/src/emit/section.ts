import type { CodeWriter, ResolvedFile } from '@orchlang/language';
import { beginFile, pythonString } from '@orchlang/python';
import { emitEffectsTable } from '../effects/table.ts';
import { includedName } from '../names/facts.ts';
import { PYTHON_KEYWORDS } from '../names/python-words.ts';
import { targetOf } from '../names/symbols.ts';
import { nodesOf } from '../nodes.ts';
import { emitFuncs } from './funcs.ts';
import { moduleName } from './python-names.ts';

/** Starts a file's part of the program, with its imports, its table of effects and its Funcs. */
export function beginSection(file: ResolvedFile): CodeWriter {
  const code = beginFile(file.document);
  for (const include of nodesOf(file.document, 'include')) {
    const module = targetOf(file, include.get('name'));
    const path = includedName(include);
    if (module?.kind !== 'module' || path === undefined) continue;
    const name = moduleName(module.name);
    const isPlain = name === module.name && !path.split('.').some((part) => PYTHON_KEYWORDS.has(part));
    code.line(isPlain ? `import ${path}` : `${name} = __import__(${pythonString(path)})`, include);
  }
  emitEffectsTable(file, code);
  emitFuncs(file, code);
  return code;
}
