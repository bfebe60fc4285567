import { childOf, isError } from '@orchlang/language';
import type { OpenProject } from '../project/open-project.ts';
import type { Host, HostFunction } from './host-functions.ts';

const FILE_NAME = 'host.lib';
const NAME = /^[\p{XID_Start}_]\p{XID_Continue}*$/u;

/** The runtime calls the host in place of this. */
const BODY = 'raise RuntimeError("this Func belongs to the host, and the program is running without one")';

/**
 * Declares the host's functions in a library, one a line, so that the checker treats them like any other Func. It takes
 * the place of a `host.lib` that the project has, which can therefore stand in for the host in editors and tests.
 */
export async function addHostLibrary({ workspace, folderUri }: OpenProject, host: Host): Promise<void> {
  const uri = childOf(folderUri, FILE_NAME);
  const lines = await Promise.all(Object.entries(host).map(([name, offered]) => declare(name, offered)));
  await workspace.setFile(uri, lines.join(''));

  const analysis = workspace.analysis(uri);
  const fault = analysis?.diagnostics.find(isError);
  if (!analysis || !fault) return;
  const { line } = analysis.document.lines.positionAt(fault.location?.start ?? 0);
  throw unusable(Object.keys(host)[line] ?? '', fault.message);
}

async function declare(name: string, offered: HostFunction): Promise<string> {
  const parameters = await parametersOf(name, offered);
  const names = parameters.map((parameter) => parameter.replace(/\?$/, ''));
  const misfit = [name, ...names].find((each) => !NAME.test(each));
  if (misfit !== undefined) throw unusable(name, `${JSON.stringify(misfit)} is not a name`);
  const lastRequired = parameters.findLastIndex((parameter) => !parameter.endsWith('?'));
  const list = names.map((each, index) => (index > lastRequired ? `${each} = null` : each));
  return `Func ${name}(${list.join(', ')}) { ${BODY} }\n`;
}

async function parametersOf(name: string, offered: HostFunction): Promise<readonly string[]> {
  if (typeof offered === 'function') return (await import('./read-parameters.ts')).readParameters(offered);
  const { parameters, call } = Object(offered) as Record<string, unknown>;
  const isList = Array.isArray(parameters) && parameters.every((each) => typeof each === 'string');
  if (isList && typeof call === 'function') return parameters;
  throw unusable(name, 'it is neither a function nor `{ parameters, call }`');
}

function unusable(name: string, reason: string): TypeError {
  return new TypeError(`the host function \`${name}\` cannot be offered to agents: ${reason}`);
}
