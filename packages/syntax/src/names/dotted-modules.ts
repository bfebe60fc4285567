import type { Document } from '@orchlang/language';
import { nodesOf } from '../nodes.ts';
import { funcBodyOf } from './func-body.ts';
import { memberAfter } from './usage.ts';

/** The documented modules in the packages of Python's own library. */
const STANDARD_PACKAGES: Readonly<Record<string, string>> = {
  asyncio: 'events exceptions futures locks protocols queues streams subprocess tasks transports',
  collections: 'abc',
  concurrent: 'futures interpreters',
  ctypes: 'util wintypes',
  curses: 'ascii panel textpad',
  dbm: 'dumb gnu ndbm sqlite3',
  email:
    'charset contentmanager encoders errors generator header headerregistry iterators message mime parser policy utils',
  encodings: 'aliases idna',
  html: 'entities parser',
  http: 'client cookiejar cookies server',
  importlib: 'abc machinery metadata resources util',
  json: 'decoder encoder scanner tool',
  logging: 'config handlers',
  multiprocessing: 'connection context dummy managers pool queues shared_memory sharedctypes synchronize',
  os: 'path',
  tkinter: 'colorchooser filedialog font messagebox scrolledtext simpledialog ttk',
  unittest: 'case mock',
  urllib: 'error parse request response robotparser',
  wsgiref: 'handlers headers simple_server types util validate',
  xml: 'dom etree parsers sax',
  xmlrpc: 'client server',
};

/**
 * Whether a dotted `Include` is a Python module, whatever lies in the project's folders. Nothing here can ask Python
 * what is installed, but the code shows it: a module `a.b` is used as `a.b`, and a library as `b`.
 */
export function isDottedModule(document: Document, name: string): boolean {
  if (!name.includes('.')) return false;
  const [first = '', second = ''] = name.split('.');
  if (Object.hasOwn(STANDARD_PACKAGES, first) && STANDARD_PACKAGES[first]?.split(' ').includes(second)) return true;
  const roots = [
    ...nodesOf(document, 'attribute').map((attribute) => attribute.get('object')),
    ...nodesOf(document, 'func').flatMap((func) => funcBodyOf(func).freeUses.map(({ node }) => node)),
  ];
  return roots.some((root) => {
    const member = root.type === 'identifier' && document.nameOf(root) === first && memberAfter(root);
    return member && document.nameOf(member) === second;
  });
}
