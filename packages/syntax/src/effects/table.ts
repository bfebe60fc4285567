import type { CodeWriter, ResolvedFile, SyntaxNode } from '@orchlang/language';
import { type Effect, emitEffects } from '@orchlang/python';
import { readThroughClones } from '../flow/memory-uses.ts';
import { funcBodyOf, pythonOf } from '../names/func-body.ts';
import { parametersOf } from '../names/parameters.ts';
import { mirrorOf } from '../names/project-names.ts';
import { assigns, mayBeOuter, readingsOf, roleOf, type Use } from '../names/reading.ts';
import { isKind, isMemory, normalizeName, type OrchSymbol, targetOf } from '../names/symbols.ts';
import { argumentsAfter, lastNameOf, memberAfter, variableAfter } from '../names/usage.ts';
import { nodesOf } from '../nodes.ts';
import { Entry } from './entry.ts';
import { REFLECTION } from './python-habits.ts';
import { Trail } from './trail.ts';

/** Writes what each Func and Task of a file, and its route, may do to memory. */
export function emitEffectsTable(file: ResolvedFile, code: CodeWriter): void {
  const { byNode, route, starting } = readingsOf(file.document);
  const readings = [...byNode.values()];
  if (nodesOf(file.document, 'rule').length > 0) readings.push(route);
  // These matter only where they reach the globals, or a Func that may.
  if (starting.uses.some(({ node }) => node.text === 'Public' || isKind(targetOf(file, node), 'Func', 'library')))
    readings.push(starting);

  const entries = new Map<string, readonly Effect[]>();
  for (const reading of readings) {
    const entry = new Entry(file, reading);
    entries.set(entry.self?.name ?? reading.name, findEffects(entry));
  }
  emitEffects(code, file.document.path, entries);
}

function findEffects(entry: Entry): Effect[] {
  const { self, reading } = entry;
  const { func, uses } = reading;
  const trail = new Trail(entry);
  if (self && func) {
    for (const { name } of parametersOf(entry.file.project, self))
      for (const read of entry.readsOf(name) ?? []) trail.start(entry.subjectOf(self, name), read);
    if (pythonOf(func).mayRunLater) entry.note('later', entry.subjectOf(self), func);
    if (funcBodyOf(func).isMisread) entry.note('anything', '', func);
  }
  const outer: Use[] = [];
  for (const use of uses) {
    if (mayBeOuter(use)) outer.push(use);
    else if (use.origin === 'variable') addAccess(entry, trail, use);
    else if (use.origin === 'memory') entry.note('anything', '', use.node);
  }
  for (const use of outer) addOuterName(entry, trail, use);
  trail.explore();
  return entry.effects;
}

function addAccess(entry: Entry, trail: Trail, use: Use): void {
  const { node, path, value } = use;
  const agent = value === node ? undefined : targetOf(entry.file, lastNameOf(value));
  if (agent?.kind !== 'agent') {
    addVariable(entry, trail, use);
    return;
  }
  const variable = variableAfter(value);
  if (!variable?.parent) entry.note('anything', '', value);
  else {
    const path = `${agent.name}.${normalizeName(variable.text)}`;
    addVariable(entry, trail, { path, value: variable.parent, role: roleOf(variable.parent) });
  }
  // In a Func, a variable of the agent's name comes first, and a library cannot know of it.
  if (entry.self) entry.note('hand', path, value);
}

function addVariable(entry: Entry, trail: Trail, use: Pick<Use, 'path' | 'value' | 'role'>): void {
  const { path, value, role } = use;
  entry.variables.set(value, path);
  // A Task sets the global of a mirrored variable also when it assigns only a part.
  const changed = role === 'change' && !entry.self && targetOf(entry.file, lastNameOf(value));
  if (assigns(use) || (changed && mirrorOf(entry.file.project, changed))) entry.note('assign', path, value);
  if (role === 'assign') return;
  entry.note('read', path, value);
  trail.start(path, value);
}

function addOuterName(entry: Entry, trail: Trail, use: Use): void {
  const { node } = use;
  const target = targetOf(entry.file, node);
  if (target?.kind === 'Func') addFunc(entry, trail, target, node);
  else if (isMemory(target)) addVariable(entry, trail, use);
  else if (target?.kind === 'built-in' && REFLECTION.has(target.name)) entry.note('anything', '', node);
  else if (target?.kind === 'built-in' && target.name === 'input') entry.note('ask', '', node);
  else if (target?.kind === 'clones') for (const subject of readThroughClones(node)) entry.note('read', subject, node);
  else if (target?.kind === 'library') {
    const member = memberAfter(node);
    const named = targetOf(entry.file, member);
    if (member?.parent && named?.kind === 'Func') addFunc(entry, trail, named, member.parent);
    else for (const func of target.members) if (isKind(func, 'Func')) entry.note('keep', entry.subjectOf(func), node);
  }
}

function addFunc(entry: Entry, trail: Trail, func: OrchSymbol<'Func'>, node: SyntaxNode): void {
  const call = argumentsAfter(node) && node.ancestor('call');
  entry.note(call ? 'call' : 'keep', entry.subjectOf(func), node);
  if (call) trail.start(entry.subjectOf(func, ''), call);
}
