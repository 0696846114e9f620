// Type-checks the `ts` and `vue` code blocks of the docs against the built packages, each as a
// module of its own, and runs those marked `ts run`. Give it pages to check only those.
import { spawnSync } from 'node:child_process'
import {
  existsSync,
  globSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { projectAt, projectsIn, root } from './workspace.ts'

interface Block {
  page: string
  /** The line of the opening fence. */
  line: number
  code: string
  file: string
  runs: boolean
}

const FENCE = /^( *)(`{3,})([^`\n]*)\n([\s\S]*?)^ *\2`* *$/gm

/** What the Quasar CLI generates for an app with SSR, Pinia and the extension. */
const QUASAR_TYPES = `
import './node_modules/@apiq/quasar-app-extension-api/app.d.ts'
import 'quasar/dist/types/feature-flag.d.ts'
declare module 'quasar/dist/types/feature-flag.d.ts' {
  interface QuasarFeatureFlags { ssr: true; store: true }
}`

function blocksOf(page: string): Block[] {
  const text = readFileSync(join(root, page), 'utf8')
  return [...text.matchAll(FENCE)].flatMap(({ 3: info = '', 4: code = '', index }) => {
    const [language, ...flags] = info.trim().split(/\s+/)
    if (language !== 'ts' && language !== 'typescript' && language !== 'vue') return []
    const line = text.slice(0, index).split('\n').length
    const file = `${page.replace(/\W/g, '_')}_${line}.${language === 'vue' ? 'vue' : 'ts'}`
    return { page, line, code, file, runs: flags.includes('run') }
  })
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
  if (status !== 0) return `${stdout}${stderr}${error?.message ?? ''}`.trim() || `exit ${status}`
}

function typeErrors(app: string, blocks: Block[]): string | undefined {
  const vueTsc = join(root, 'node_modules/vue-tsc/bin/vue-tsc.js')
  return failureOf(app, [vueTsc, '--pretty', 'false'], 300_000)?.replace(
    /^(\S+)\((\d+),\d+\)/gm,
    (place, file, line) => {
      const block = blocks.find((block) => block.file === file)
      return block ? `${block.page}:${block.line + Number(line)}` : place
    },
  )
}

if (!projectsIn('packages').every(({ folder }) => existsSync(join(folder, 'dist')))) {
  throw new Error('The docs are checked against the built packages. Run `pnpm build` first.')
}

const pages = process.argv[2]
  ? process.argv.slice(2)
  : globSync(['README.md', 'docs/**/*.md', '{packages,examples}/*/README.md'], { cwd: root })
const blocks = pages.flatMap(blocksOf)
const runnable = blocks.filter((block) => block.runs)
const app = createApp(blocks)
try {
  const problems = [
    blocks.length ? typeErrors(app, blocks) : undefined,
    ...runnable.map(({ page, line, file }) => {
      const failure = failureOf(app, [file], 30_000)
      return failure && `${page}:${line}: the block failed when it was run\n${failure}`
    }),
  ].filter(Boolean)
  for (const problem of problems) console.error(`${problem}\n`)
  console.log(
    `${pages.length} pages: ${blocks.length} blocks type-checked, ${runnable.length} run, ` +
      (problems.length ? 'with the errors above' : 'no errors'),
  )
  process.exitCode = problems.length ? 1 : 0
} finally {
  rmSync(app, { recursive: true })
}
