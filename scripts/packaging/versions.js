import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Project, SyntaxKind } from 'ts-morph';
import { ROOT } from '../setup/repository.js';
import { publishedPackages } from './published.js';

const DIALECT_PREFIX = '@orchlang/dialect-';

/**
 * The files that disagree with the packages' manifests, each with its right text: a dialect's `name` and `version`, and
 * the version of the repository itself, which changesets leaves alone.
 */
export function staleVersions(root = ROOT) {
  const packages = publishedPackages(root);
  /** @type {Map<string, string>} */
  const corrected = new Map();
  /** @param {string} path @param {(text: string) => string} correct */
  const check = (path, correct) => {
    const text = readFileSync(path, 'utf8');
    const right = correct(text);
    if (right !== text) corrected.set(path, right);
  };

  for (const { name, version, folder } of packages.filter(({ name }) => name.startsWith(DIALECT_PREFIX))) {
    const path = join(folder, 'src/index.ts');
    check(path, (text) => withProperties(text, { name: name.slice(DIALECT_PREFIX.length), version }, path));
  }
  const version = packages[0]?.version ?? '';
  check(join(root, 'package.json'), (text) => text.replace(/(?<="version": ")[^"]*/, version));
  return corrected;
}

/** @param {string} text @param {Record<string, string>} values @param {string} path */
function withProperties(text, values, path) {
  const file = new Project({ useInMemoryFileSystem: true }).createSourceFile('index.ts', text);
  const dialect = file
    .getDescendantsOfKind(SyntaxKind.ObjectLiteralExpression)
    .find((object) => object.getProperty('extensions'));
  for (const [key, value] of Object.entries(values)) {
    const literal = dialect?.getProperty(key)?.getFirstChildByKind(SyntaxKind.StringLiteral);
    if (!literal) throw new Error(`${path} has no DialectConfig whose \`${key}\` is a string literal`);
    literal.setLiteralValue(value);
  }
  return file.getFullText();
}
