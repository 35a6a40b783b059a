import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

/** The folders of the main entry, lowest first. Each may import those before it. */
const LAYERS = [
  'core/util',
  'core/error',
  'core/failure',
  'core/node',
  'core/questions',
  'core/secrets',
  'core/reports',
  'decoders',
  'operators',
  'formats',
]

/** The other folders, each with what it may import beside the main entry. */
const BESIDE_MAIN = {
  'codegen/runtime': [],
  'codegen/compile': ['codegen/runtime'],
  'codegen/auto': ['codegen/runtime', 'codegen/compile'],
  // A precompiled program ships no compiler.
  'codegen/precompiled': ['codegen/runtime'],
  'derive/shared': [],
  'derive/encode': ['derive/shared', 'codegen/compile'],
  'derive/json-schema': ['derive/shared', 'coerce'],
  'derive/arbitrary': ['derive/shared', 'derive/encode'],
  coerce: [],
  task: [],
  'reader-task': ['task'],
  locales: [],
  'interop/io-ts': ['derive/encode'],
  'interop/schemawax': [],
  'cli/precompile': ['codegen/runtime', 'codegen/compile', 'codegen/precompiled'],
  'cli/generate': [],
}

const ALLOWED = Object.fromEntries([
  ...LAYERS.map((layer, index) => [layer, LAYERS.slice(0, index)]),
  ...Object.entries(BESIDE_MAIN).map(([folder, others]) => [folder, [...LAYERS, ...others]]),
  // `mini` shares no code with the main entry, so that it stays small.
  ['mini', []],
])

/** Matches an import of `target` from `folder`. Within a group, the path leaves out the group. */
const importOf = (folder, target) => {
  const [group] = folder.split('/')
  return `^(\\.\\./)+${target.replace(`${group}/`, '')}/`
}

const restrictImports = ([folder, allowed]) => ({
  files: [`src/${folder}/**/*.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        paths: folder === 'derive/arbitrary' ? [] : ['fast-check'],
        patterns: Object.keys(ALLOWED)
          .filter((target) => target !== folder && !allowed.includes(target))
          .map((target) => ({
            regex: importOf(folder, target),
            message: `${folder} may not import ${target}. See eslint.config.mjs.`,
          })),
      },
    ],
  },
})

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
  Object.entries(ALLOWED).map(restrictImports),
)
