// For `require`: the same modules, and their types as CommonJS. Run it after tsc.
import { cpSync, writeFileSync } from 'node:fs';

cpSync('dist/types', 'dist/commonjs-types', { recursive: true });
writeFileSync('dist/commonjs-types/package.json', '{ "type": "commonjs" }\n');
for (const name of ['index', 'style', 'pdfkit'])
  writeFileSync(`dist/${name}.cjs`, `module.exports = require('./${name}.js');\n`);
