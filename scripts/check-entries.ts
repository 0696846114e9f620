// Fails if a manifest does not export exactly the entry points, or names a file that the build did
// not write. With `--update` it writes the manifests instead, which needs no build.
import { existsSync, globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { BROWSER_SWAPS, entriesOf, WITH_COMMONJS } from './entries.ts'
import { projectAt, projectsIn, root, type Project } from './workspace.ts'

/** A package.json as it should be. `path` is from the root of the repository. */
interface Wanted {
  path: string
  content: object
}

const filesOf = (dist: string, name: string) => ({
  types: `${dist}/${name}.d.ts`,
  esm: `${dist}/${name}.js`,
  cjs: `${dist}/cjs/${name}.cjs`,
})

/** The fields by which a package is imported, when its build is in `dist`. */
function importFields(packageName: string, dist: string): object {
  const hasCommonJs = WITH_COMMONJS.has(packageName)
  const exports: Record<string, unknown> = {}
  for (const { name } of entriesOf(packageName)) {
    const { esm, cjs } = filesOf(dist, name)
    // Whatever can `require` an ES module gets that, so that an app never has two copies: Node and
    // Deno by `module-sync`, bundlers by `module`, and Bun by its name.
    const conditions = { 'module-sync': esm, module: esm, bun: esm, import: esm, default: cjs }
    exports[name === 'index' ? '.' : `./${name}`] = hasCommonJs ? conditions : esm
  }
  exports['./package.json'] = './package.json'
  const { types, cjs } = filesOf(dist, 'index')
  const swaps = BROWSER_SWAPS[packageName]?.flatMap((pair) =>
    (['esm', 'cjs'] as const).map((format) => pair.map(({ name }) => filesOf(dist, name)[format])),
  )
  const browser = swaps && Object.fromEntries(swaps)
  return { main: hasCommonJs ? cjs : undefined, types, exports, browser }
}

/** webpack 4 and `moduleResolution: node10` ignore `exports`, and look for a subpath as a folder. */
function manifestsOf({ path, manifest }: Project): Wanted[] {
  const subpaths = entriesOf(manifest.name)
    .map(({ name }) => name)
    .filter((name) => name !== 'index')
  const folders = subpaths.map((name) => {
    const { types, cjs } = filesOf('../dist', name)
    const main = WITH_COMMONJS.has(manifest.name) ? cjs : undefined
    return { path: `${path}/${name}/package.json`, content: { main, types } }
  })
  const fields = { files: ['dist', ...subpaths], ...importFields(manifest.name, './dist') }
  return [{ path: `${path}/package.json`, content: { ...manifest, ...fields } }, ...folders]
}

/** `npm install` of a git URL reaches only the root, which therefore exports core. */
function rootManifest(): Wanted {
  const fields = importFields('@apiq/core', './packages/core/dist')
  return { path: 'package.json', content: { ...projectAt('.').manifest, ...fields } }
}

const textOf = (content: object): string => `${JSON.stringify(content, null, 2)}\n`

function problemsOf({ path, content }: Wanted): string[] {
  const file = join(root, path)
  if (!existsSync(file) || readFileSync(file, 'utf8') !== textOf(content)) {
    return [`${path} does not match tsconfig.base.json. Run pnpm check:entries --update.`]
  }
  const targets = new Set(textOf(content).match(/(?<=")\.[^"]*\/dist\/[^"]+/g))
  return [...targets]
    .filter((target) => !existsSync(join(dirname(file), target)))
    .map((target) => `${path} names ${target}, which is not built. Run pnpm build first.`)
}

// The Quasar extension has no line in `paths`: the CLI finds its files by their names.
const listed = projectsIn('packages').filter(({ manifest }) => entriesOf(manifest.name).length > 0)
const wanted = [rootManifest(), ...listed.flatMap(manifestsOf)]

if (process.argv.includes('--update')) {
  for (const { path, content } of wanted) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), textOf(content))
  }
} else {
  const leftOver = globSync('packages/*/*/package.json', { cwd: root })
    .filter((found) => !wanted.some(({ path }) => join(path) === found))
    .map((found) => `${found} belongs to no entry point. Remove it.`)
  const problems = [...wanted.flatMap(problemsOf), ...leftOver]
  for (const problem of problems) console.error(problem)
  if (problems.length > 0) process.exitCode = 1
  else console.log(`${wanted.length} manifests match the build`)
}
