// Typst by its Node binding, which is not a dependency: node bench/typst.cjs MAIN.typ OUT.pdf
const { writeFileSync } = require('node:fs');
const { dirname } = require('node:path');
const binding = require('@myriaddreamin/typst-ts-node-compiler');

const [mainFilePath, output] = process.argv.slice(2);
const typst = binding.NodeCompiler.create({ workspace: dirname(mainFilePath) });
writeFileSync(output, typst.pdf({ mainFilePath }, { pdfTags: true }));
