import type { Document } from '@orchlang/language';
import { declaredIn, mayBeOuter, type Reading, type Use, writes } from '../names/reading.ts';
import { memberAfter } from '../names/usage.ts';
import { distinct, type Effects } from './effects.ts';
import { CHANGING_METHODS } from './python-habits.ts';

export function summarizeEffects(document: Document, reading: Reading): Effects {
  const assigns: string[] = [];
  const uses: string[] = [];
  let leaksMemory = false;
  for (const use of reading.uses) {
    if (mayBeOuter(use)) {
      const member = memberAfter(use.node);
      uses.push(member ? `${use.name}.${document.nameOf(member)}` : use.name);
    } else if (use.origin === 'memory') leaksMemory = true;
    else if (use.origin === 'variable' && (writes(use) || changesPublicValue(document, use))) assigns.push(use.path);
  }
  if (!reading.func) return { assigns: distinct(assigns), uses: distinct(uses), leaksMemory };
  // A library's Func uses the memory of its caller, who must know which.
  const mentions = reading.uses.filter(({ origin }) => origin === 'variable').map(({ path }) => path);
  return { assigns: distinct(assigns), mentions: distinct(mentions), uses: distinct(uses), leaksMemory };
}

/** No other file can tell that a private list has changed, so none is checked again for it. */
function changesPublicValue(document: Document, { node, name, path, value }: Use): boolean {
  const method = memberAfter(value);
  if (!method || !CHANGING_METHODS.has(method.text)) return false;
  return value === node ? declaredIn(document).get(name)?.isPublic === true : path.startsWith('Public.');
}
