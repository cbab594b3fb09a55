import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** For each folder of src, the others that it may import. docs/architecture.md says why. */
const LAYERS = {
  model: [],
  tex: ['model'],
  read: ['model', 'tex'],
  prepare: ['model'],
  engine: ['model', 'values'],
  values: ['model'],
  csl: ['model', 'values'],
  markdown: ['model', 'tex'],
  graphics: ['model'],
  typeset: ['model'],
  pdf: ['model', 'values', 'typeset'],
  export: ['model'],
  extract: ['model', 'values'],
};

const restrict = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

const layerRules = Object.entries(LAYERS).map(([folder, allowed]) => {
  const others = [...Object.keys(LAYERS), 'api', 'cli', 'embed', 'styles', 'index', 'style-api', 'pdfkit'].filter(
    (other) => other !== folder && !allowed.includes(other),
  );
  return restrict(
    [`src/${folder}/**`],
    `^(\\.\\./)+(${others.join('|')})(/|\\.js$)`,
    `src/${folder} may import ${allowed.join(' and ') || 'no other folder'}.`,
  );
});

export default defineConfig(
  { ignores: ['dist', 'coverage'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['test/**/*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.ts', 'styles/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked, tseslint.configs.stylisticTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/prefer-nullish-coalescing': ['error', { ignorePrimitives: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  layerRules,
  restrict(['styles/**'], '^(?!\\.)|/src/(?!style-api\\.js$)', 'Styles use the public style API only.'),
);
