import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import typescript from 'typescript-eslint'

const folders = (...names) => ({
  regex: `^(\\.\\./)+(${names.join('|')})/`,
  message:
    'Imports point one way: main, cli, library → engine, report → solver, read, write → graph.',
})
const electron = { regex: '^electron$', message: 'Only main and preload may use Electron.' }
const node = { regex: '^node:', message: 'This code does no I/O.' }
/** The part of `report` that writes files. The rest is words and figures, which the window shares. */
const REPORT_FILES = '(html/.*|reports|json-report|(.*-)?csv)'
const PURE_HELPERS = [
  `report/(?!${REPORT_FILES}$).*`,
  'question/.*',
  'solver/settings',
  'graph/input-error',
  'read/(reading-options|format-table)',
]
const onlyPureHelpers = {
  regex: `^(\\.\\./)+(?!(${PURE_HELPERS.join('|')})$)(graph|system|escaping|read|write|solver|certificate|question|output|engine|report|project|library|main|cli)/`,
  allowTypeImports: true,
  message: 'The renderer imports only types and pure helpers.',
}

const onlyTypesAndFigures = {
  regex: '^(\\.\\./)+(?!report/(figures|visible-text)$)(graph|solver|question|report)/',
  allowTypeImports: true,
  message: 'A drawing takes plain data, and imports only the way to write figures and names.',
}
const noView = { regex: '^(vue|pinia|cytoscape)', message: 'A drawing is data, for any view.' }

const nothingOfTheSolver = {
  regex: '^(\\.\\./)+(solver/|graph/(subgraph|selection|peeling))',
  allowTypeImports: true,
  message: 'The verifier shares no code with the solver.',
}

const layer = (name, ...patterns) => ({
  files: [`src/${name}/**`],
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
})
const pageLayer = (name, ...above) =>
  layer(`renderer/${name}`, onlyPureHelpers, electron, node, {
    regex: `^\\.\\./(${above.join('|')})/`,
    message: 'Components and wiring use stores, and stores use the plain modules.',
  })
const front = ['output', 'main', 'cli', 'library', 'preload', 'renderer']
const aboveFiles = [
  'solver',
  'certificate',
  'question',
  'engine',
  'drawing',
  'report',
  'project',
  ...front,
]

export default typescript.config(
  { ignores: ['dist', 'out', 'test-results', '**/*.generated.ts'] },
  js.configs.recommended,
  typescript.configs.strict,
  vue.configs['flat/recommended'],
  prettier,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/renderer/**', 'test/e2e/**'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: typescript.parser } },
  },
  {
    files: ['src/**/*.{ts,vue}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  layer('{graph,escaping}', folders('system', 'read', 'write', ...aboveFiles), electron, node),
  layer('system', folders('read', 'write', ...aboveFiles), electron),
  layer('read', folders('write', ...aboveFiles), electron),
  layer('write', folders(...aboveFiles), electron),
  layer(
    'read/{bytes,text,listing,table,markup}',
    folders('formats', 'write', ...aboveFiles),
    electron,
  ),
  layer(
    'solver',
    folders('certificate', 'question', 'engine', 'report', 'project', ...front),
    electron,
    node,
  ),
  layer(
    'certificate',
    folders('question', 'engine', 'report', 'project', ...front),
    electron,
    nothingOfTheSolver,
  ),
  layer('question', folders('engine', 'report', 'project', ...front), electron, node),
  layer('output', folders(...front), electron),
  layer('project', folders('engine', 'report', ...front), electron),
  layer('engine', folders('report', ...front), electron),
  layer('report', folders('engine', ...front), electron),
  {
    ...layer('report', folders('system', 'write', 'engine', ...front), electron, node, {
      regex: `^\\./${REPORT_FILES}$`,
      message: 'The window shares this file, so it must not reach the code that writes reports.',
    }),
    ignores: ['src/report/{html/**,reports.ts,json-report.ts,*csv.ts}'],
  },
  layer(
    'drawing',
    folders('system', 'read', 'write', 'output', 'certificate', 'engine', 'project', ...front),
    onlyTypesAndFigures,
    noView,
    electron,
    node,
  ),
  layer('cli', folders('main', 'preload', 'renderer'), electron),
  layer('library', folders('cli', 'main', 'preload', 'renderer'), electron),
  layer('main', folders('cli', 'renderer')),
  layer('renderer', onlyPureHelpers, electron, node),
  pageLayer('stores', 'components', 'wiring'),
  ['runs', 'picture', 'image', 'reading'].map((name) =>
    pageLayer(name, 'stores', 'components', 'wiring'),
  ),
)
