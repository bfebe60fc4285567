import { relative } from 'node:path';
import { writeTarballs } from './packaging/write-tarballs.js';

for (const tarball of await writeTarballs()) console.log(relative('.', tarball));
