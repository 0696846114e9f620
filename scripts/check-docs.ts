// Type-checks the `ts` and `vue` code blocks of the docs against the built packages, each as a
// module of its own, and runs those marked `ts run`. Give it pages to check only those.
// Blocks marked `app=name` are left to the tests that build that app.
import { spawnSync } from 'node:child_process'
import {
  existsSync,
  globSync,
  mkdirSync,
  mkdtempSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { codeBlocksOf } from './code-blocks.ts'
import { projectAt, projectsIn, root } from './workspace.ts'

interface Block {
  page: string
  /** The line of the opening fence. */
  line: number
  code: string
  file: string
  runs: boolean
}

/** How the compiler begins an error: `file(line,column)`. */
const ERROR_POSITION = /^(\S+)\((\d+),\d+\)/gm

/** The languages that are checked, each with the extension of its files. */
const EXTENSIONS = new Map([
  ['ts', 'ts'],
  ['typescript', 'ts'],
  ['vue', 'vue'],
])

/** What the Quasar CLI generates for an app with SSR, Pinia and the extension. */
const QUASAR_TYPES = `
import './node_modules/@apiq/quasar-app-extension-api/app.d.ts'
import 'quasar/dist/types/feature-flag.d.ts'
declare module 'quasar/dist/types/feature-flag.d.ts' {
  interface QuasarFeatureFlags { ssr: true; store: true }
}`

function blocksOf(page: string): Block[] {
  const blocks: Block[] = []
  for (const { line, language, flags, app, code } of codeBlocksOf(page)) {
    const extension = EXTENSIONS.get(language)
    if (!extension || app) continue
    const file = `${page.replace(/\W/g, '_')}_${line}.${extension}`
    blocks.push({ page, line, code, file, runs: flags.includes('run') })
  }
  return blocks
}

/** Makes an app that has the packages installed, and whatever any project here depends on. */
function createApp(blocks: Block[]): string {
  const app = mkdtempSync(join(tmpdir(), 'apiq-docs-'))
  const link = (name: string, target: string): void => {
    const path = join(app, 'node_modules', name)
    if (existsSync(path) || !existsSync(target)) return
    mkdirSync(dirname(path), { recursive: true })
    symlinkSync(target, path, 'junction')
  }
  const packages = projectsIn('packages')
  for (const { manifest, folder } of packages) link(manifest.name, folder)
  for (const { manifest, folder } of [projectAt('.'), ...packages, ...projectsIn('examples')]) {
    for (const name in { ...manifest.dependencies, ...manifest.devDependencies }) {
      link(name, join(folder, 'node_modules', name))
    }
  }

  const compilerOptions = {
    target: 'esnext',
    lib: ['esnext', 'dom'],
    module: 'preserve',
    moduleDetection: 'force',
    strict: true,
    verbatimModuleSyntax: true,
    skipLibCheck: true,
    noEmit: true,
    types: ['node'],
    paths: {
      // Vuex 4.1's `exports` hides its types.
      vuex: ['./node_modules/vuex/types/index.d.ts'],
      '#q-app': ['./node_modules/@quasar/app-vite/types/index.d.ts'],
    },
  }
  writeFileSync(join(app, 'package.json'), JSON.stringify({ type: 'module' }))
  writeFileSync(join(app, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  writeFileSync(join(app, 'quasar.d.ts'), QUASAR_TYPES)
  for (const { file, code } of blocks) writeFileSync(join(app, file), code)
  return app
}

/** Runs Node in the app. If that fails, gives what it printed. */
function failureOf(app: string, args: string[], timeout: number): string | undefined {
  const { status, error, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: app,
    encoding: 'utf8',
    timeout,
  })
  if (status === 0) return undefined
  const output = `${stdout}${stderr}${error?.message ?? ''}`.trim()
  return output || `exit ${status}`
}

/** The compiler's errors, if there are any, each at its line in the docs. */
function typeErrors(app: string, blocks: Block[]): string | undefined {
  if (blocks.length === 0) return undefined
  const vueTsc = join(root, 'node_modules/vue-tsc/bin/vue-tsc.js')
  const errors = failureOf(app, [vueTsc, '--pretty', 'false'], 300_000)
  return errors?.replace(ERROR_POSITION, (position, file, line) => {
    const block = blocks.find((block) => block.file === file)
    return block ? `${block.page}:${block.line + Number(line)}` : position
  })
}

function runError(app: string, { page, line, file }: Block): string | undefined {
  const failure = failureOf(app, [file], 30_000)
  if (failure === undefined) return undefined
  return `${page}:${line}: the block failed when it was run\n${failure}`
}

if (!projectsIn('packages').every(({ folder }) => existsSync(join(folder, 'dist')))) {
  throw new Error('The docs are checked against the built packages. Run `pnpm build` first.')
}

const pages = process.argv[2]
  ? process.argv.slice(2)
  : globSync(['README.md', 'docs/{.,guide,reference}/*.md', '{packages,examples}/*/README.md'], {
      cwd: root,
    })
const blocks = pages.flatMap(blocksOf)
const runnable = blocks.filter((block) => block.runs)
const app = createApp(blocks)
try {
  const results = [typeErrors(app, blocks), ...runnable.map((block) => runError(app, block))]
  const problems = results.filter((result) => result !== undefined)
  for (const problem of problems) console.error(`${problem}\n`)
  console.log(
    `${pages.length} pages: ${blocks.length} blocks type-checked, ${runnable.length} run, ` +
      (problems.length ? 'with the errors above' : 'no errors'),
  )
  process.exitCode = problems.length ? 1 : 0
} finally {
  rmSync(app, { recursive: true })
}
