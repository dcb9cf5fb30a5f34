import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import imports from './scripts/import-rules.mjs';

/** A folder may import those before it. */
const FOLDERS = 'text languages learn match values engine conversation stores channels server authoring cli compat';

const io = {
  regex: '^(node:)?(fs|net|http|https|dgram|child_process)(/|$)',
  message: 'This layer touches no file or socket.',
};
const core = {
  regex: '\\.\\./(built-ins\\.js|index\\.js|plugins/)',
  message: 'The engine imports no plugin.',
};
const layer = (files, ...patterns) => ({ files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } });

export default defineConfig(
  { ignores: ['dist/', '**/node_modules/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['{src,plugins,web}/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // `require('./x.js')` loads late and still gets into a bundle. What `createRequire` loads does not.
      '@typescript-eslint/no-require-imports': 'off',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'CallExpression[callee.name="createRequire"]',
          message: "Bundlers cannot follow this. Write require('name').",
        },
      ],
    },
  },
  {
    files: ['src/**/*.ts'],
    plugins: { imports },
    rules: { 'imports/direction': ['error', ...FOLDERS.split(' ')], 'imports/no-circle': 'error' },
  },
  layer('src/{text,languages,learn,match,values,engine}/**', io, core),
  layer('plugins/**', { regex: '^(?!repartee/plugin$|\\./)', message: 'Plugins import repartee/plugin only.' }),
  layer('plugins/semantic/**', {
    regex: '^(?!repartee/plugin$|node:|\\./)',
    allowTypeImports: true,
    message: 'This plugin imports repartee/plugin and Node built-ins only. Its optional peers are found at run time.',
  }),
  layer('plugins/usermodel/**', {
    regex: '^(?!repartee/plugin$|htmlparser2$|node:|\\./)',
    message: 'This plugin imports repartee/plugin, htmlparser2 and Node built-ins only.',
  }),
);
