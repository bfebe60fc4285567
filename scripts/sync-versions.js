import { writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { staleVersions } from './packaging/versions.js';

for (const [path, text] of staleVersions()) {
  writeFileSync(path, text);
  console.log(`updated ${relative('.', path)}`);
}
