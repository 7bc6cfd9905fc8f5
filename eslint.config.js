import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  { ignores: ['dist', 'release', 'coverage'] },
  js.configs.recommended,
  typescript.configs.recommended,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-globals': ['error', { name: 'parseFloat', message: 'Money and rates are decimals.' }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
  },
  {
    files: ['{main,shared,renderer}/**/*.{ts,svelte}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  {
    files: ['{main,shared}/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
    },
  },
  {
    files: ['main/**/*.ts'],
    ignores: ['main/storage/busy-file.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          name: 'node:fs',
          importNames: ['renameSync', 'rmSync', 'rmdirSync', 'unlinkSync'],
          message: 'On Windows an antivirus may hold the file for a moment. Use storage/busy-file.ts.',
        },
      ],
    },
  },
  {
    // Nothing stored, signed or compared may depend on the runtime, the locale or the time zone.
    files: ['{main,shared}/**/*.ts'],
    ignores: ['main/hosts/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'MemberExpression[object.name="Intl"][property.name!="ListFormat"], MemberExpression[property.name=/^(localeCompare|toLocale)/]',
          message: 'Node and Electron carry different locale data. Use shared/formats, or compare code points.',
        },
        {
          selector:
            'MemberExpression[property.name=/^([gs]et(FullYear|Month|Date|Day|Hours|Minutes)|to(Date|Time)String)$/], NewExpression[callee.name="Date"][arguments.length>1]',
          message: 'This depends on the time zone. Use UTC, or localTimestamp, which records the offset.',
        },
        {
          selector: 'MemberExpression[property.name=/^(validFromDate|validToDate|toLegacyObject)$/]',
          message: 'OpenSSL and BoringSSL read a certificate differently. Use summarise.',
        },
      ],
    },
  },
);
