/** FOLDER prints the diagnostics. FOLDER EDITS does as bench/benchmarks/edit-machines.ts does. */
import { URI, UriUtils } from 'langium';
import { NodeFileSystem } from 'langium/node';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createServices } from './services.js';

const [folder, edits] = process.argv.slice(2);
const unsaved = new Map();
const disk = NodeFileSystem.fileSystemProvider();
const files = { readFile: async (uri) => unsaved.get(uri.fsPath) ?? readFileSync(uri.fsPath, 'utf8') };
const { workspace } = createServices({ fileSystemProvider: () => Object.assign(disk, files) });

const findingsOf = ({ uri, diagnostics = [] }) =>
  diagnostics.map(({ code, range }) => ({
    file: UriUtils.basename(uri),
    line: range.start.line + 1,
    code: code ?? 'undefined-name',
  }));

async function check() {
  const names = readdirSync(folder).filter((name) => name.endsWith('.machine'));
  const open = (name) => workspace.LangiumDocuments.getOrCreateDocument(URI.file(join(folder, name)));
  const documents = await Promise.all(names.map(open));
  await workspace.DocumentBuilder.build(documents, { validation: true });
  return documents.flatMap(findingsOf);
}

async function edit({ file, texts, warmUp }) {
  const uri = URI.file(join(folder, file));
  const counts = [];
  let started;
  for (const [index, text] of texts.entries()) {
    if (index === warmUp) started = performance.now();
    unsaved.set(uri.fsPath, text);
    await workspace.DocumentBuilder.update([uri], []);
    counts.push(workspace.LangiumDocuments.getDocument(uri).diagnostics.length);
  }
  return `${(performance.now() - started) / 1000 / (texts.length - warmUp)} ${counts.join('')}`;
}

const diagnostics = await check();
console.log(edits ? await edit(JSON.parse(readFileSync(edits, 'utf8'))) : JSON.stringify({ diagnostics }));
