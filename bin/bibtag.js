#!/usr/bin/env node
// This folder is CommonJS, because Node's loader of ES modules would add a twentieth to a short run.
const words = process.argv.slice(2);
// Node 22 and later keep the compiled code of the command and its packages from one run to the next.
require('node:module').enableCompileCache?.();
// A style module imports the library, and must find the same copy of it running. A stack needs the source's names.
const needsModules = process.env.BIBTAG_DEBUG || words.some((word) => /\.[cm]?js$/i.test(word));
if (needsModules) import('../dist/launch.js').then(({ launch }) => launch(words));
else require('../dist/launch.cjs').launch(words);
