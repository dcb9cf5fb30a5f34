import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const outside = (...folders) => ({
  regex: `^(\\.\\./)+(${folders.join('|')})(/|\\.js$)`,
  message: 'Imports point one way: cli > server, authoring > conversation > engine > match > text.',
});
const io = {
  regex: '^(node:)?(fs|net|http|https|dgram|child_process)(/|$)',
  message: 'This layer touches no file or socket.',
};
const layer = (files, ...patterns) => ({ files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } });
const top = ['cli', 'compat', 'index'];
const tools = [...top, 'server', 'authoring'];

export default defineConfig(
  { ignores: ['dist/', '**/node_modules/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['{src,plugins,web}/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  layer('src/server/**', outside(...top, 'authoring')),
  layer('src/authoring/**', outside(...top, 'server')),
  layer('src/{conversation,stores,diagram}/**', outside(...tools)),
  layer('src/engine/**', outside(...tools, 'conversation', 'stores', 'plugins'), io),
  layer('src/match/**', outside(...tools, 'conversation', 'stores', 'plugins', 'engine'), io),
  layer('src/text/**', outside(...tools, 'conversation', 'stores', 'plugins', 'engine', 'match'), io),
  layer('plugins/**', { regex: '^(?!repartee/plugin$|\\./)', message: 'Plugins import repartee/plugin only.' }),
  layer('plugins/usermodel/**', {
    regex: '^(?!repartee/plugin$|htmlparser2$|node:|\\./)',
    message: 'This plugin imports repartee/plugin, htmlparser2 and Node built-ins only.',
  }),
);
