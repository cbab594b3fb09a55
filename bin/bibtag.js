#!/usr/bin/env node
// This folder is CommonJS, because Node's loader of ES modules would add a twentieth to a short run.
require('../dist/launch.cjs').launch(process.argv.slice(2));
