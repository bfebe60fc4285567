#!/usr/bin/env node
// The package.json beside this file makes it CommonJS, which spares Node the start of its ES module loader.
// eslint-disable-next-line @typescript-eslint/no-require-imports
require('../dist/bundle/launch.cjs').launch();
