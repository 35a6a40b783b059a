import { readdirSync } from 'node:fs'
import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

/** The folders of the main entry, lowest first. */
const LAYERS = ['util', 'error', 'failure', 'core', 'secrets', 'decoders', 'operators', 'formats']

const OTHER_ENTRIES = readdirSync(new URL('src', import.meta.url)).filter(
  (name) => !LAYERS.includes(name),
)

export default defineConfig(
  globalIgnores(['dist', 'coverage', '**/.scratch']),
  js.configs.recommended,
  ts.configs.recommended,
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-unnecessary-type-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [{ regex: '^fp-ts', allowTypeImports: true, message: 'Import only types.' }],
        },
      ],
    },
  },
  ...LAYERS.map((layer, index) => ({
    files: [`src/${layer}/**/*.ts`],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: `^fast-check|\\.\\./(${[...LAYERS.slice(index + 1), ...OTHER_ENTRIES].join('|')})/`,
              message:
                'A layer imports only those below it, and the main entry none of the others.',
            },
          ],
        },
      ],
    },
  })),
)
