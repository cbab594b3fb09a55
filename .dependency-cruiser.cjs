// The layers of docs/architecture.md. Each folder may import `support`, `model` and those that are listed for it.
const LAYERS = {
  tex: [],
  prepare: [],
  layout: [],
  graphics: [],
  output: [],
  platform: [],
  formats: ['tex'],
  references: ['processors/native'],
  'processors/native': ['references'],
  'processors/bibtex': ['processors/native', 'references', 'reading', 'formats', 'prepare', 'tex'],
  'processors/csl': ['processors/native', 'references', 'formats'],
  'processors/biblatex': ['processors/native', 'references', 'documents/latex', 'formats', 'prepare', 'tex'],
  'documents/latex': ['processors/biblatex', 'processors/native', 'formats', 'tex'],
  'documents/docx': ['formats', 'reading/text', 'tex'],
  'documents/markdown': ['formats', 'tex'],
  tagging: ['formats', 'tex'],
  compose: ['processors/csl', 'processors/native', 'references', 'formats', 'graphics', 'prepare', 'tagging', 'tex'],
  pdf: ['layout', 'tagging'],
  'reading/text': ['pdf/read', 'tagging'],
  'reading/segment': ['reading/text', 'pdf/read', 'tagging'],
  'reading/recognise': ['reading/text', 'reading/segment', 'processors/native', 'references', 'formats', 'pdf/read'],
  retag: ['reading', 'references', 'formats', 'pdf', 'tagging'],
};

const layer = (folder, allowed) => ({
  name: `layer-${folder}`,
  severity: 'error',
  from: { path: `^src/${folder}/` },
  to: { path: '^(src|styles)/', pathNot: `^src/(${[folder, ...allowed].join('|')})/|^src/processors/processor\\.ts$` },
});

module.exports = {
  forbidden: [
    { name: 'no-circles', severity: 'error', from: {}, to: { circular: true } },
    layer('support', []),
    layer('model', ['support']),
    ...Object.entries(LAYERS).map(([folder, allowed]) => layer(folder, ['support', 'model', ...allowed])),
    { name: 'api-is-below-job', severity: 'error', from: { path: '^src/api/' }, to: { path: '^src/(job|web)/' } },
    {
      name: 'styles-use-the-public-api',
      severity: 'error',
      from: { path: '^styles/' },
      to: { pathNot: '^styles/|^src/style-api\\.ts$' },
    },
    {
      name: 'portable-core',
      severity: 'error',
      from: { pathNot: '^src/(platform/node/|hosts/pdfkit/[^/]*$|cli/)' },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'node-only-at-the-edge',
      severity: 'error',
      from: { pathNot: '^src/(platform/node/|hosts/pdfkit/|cli/|(node|index|pdfkit|browser)\\.ts)' },
      to: { path: '^src/(platform/node|hosts/pdfkit|cli)/' },
    },
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
