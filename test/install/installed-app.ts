import { cpSync, globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { afterAll, beforeAll, inject } from 'vitest'
import { appFilesOf } from '../../scripts/code-blocks.ts'
import { root } from '../../scripts/workspace.ts'
import { run, tempFolder } from '../packing.ts'

/** Only these install scripts run. Each puts in place a binary that came from the registry. */
const PNPM_SETTINGS =
  'strictDepBuilds: false\nallowBuilds: { bun: true, deno: true, esbuild: true, node: true }\n'

const filesInDocs = (name: string): [string, string][] =>
  globSync('docs/{guide,reference}/*.md', { cwd: root }).flatMap((page) => appFilesOf(page, name))

/**
 * Installs `apps/<name>` outside the repository for a suite, with the files that the docs give it.
 * Each `@apiq` package in its `dependencies` comes from its tarball.
 * @example const app = installedApp('jest'); it('passes', () => app.bin('jest'))
 */
export function installedApp(name: string) {
  const app = {
    folder: '',
    read: (path: string) => readFileSync(join(app.folder, path), 'utf8'),
    write(path: string, text: string): void {
      mkdirSync(dirname(join(app.folder, path)), { recursive: true })
      writeFileSync(join(app.folder, path), text)
    },
    /** Runs a command in the app and gives its output. Throws if it fails. */
    run: (command: string[], env = {}) => run(app.folder, command, env),
    /** As `run`, for a program that the app has installed: `app.bin('nuxt build')`. */
    bin: (command: string, env = {}) => app.run(`node_modules/.bin/${command}`.split(' '), env),
  }

  beforeAll(async () => {
    app.folder = tempFolder()
    cpSync(join(import.meta.dirname, 'apps', name), app.folder, { recursive: true })
    for (const [path, code] of filesInDocs(name)) app.write(path, code)
    const manifest = JSON.parse(app.read('package.json'))
    for (const [dependency, tarball] of Object.entries(inject('tarballs'))) {
      if (dependency in manifest.dependencies) manifest.dependencies[dependency] = tarball
    }
    app.write('package.json', JSON.stringify(manifest))
    app.write('pnpm-workspace.yaml', PNPM_SETTINGS)
    await app.run(['pnpm', 'install'])
  })
  afterAll(() => rmSync(app.folder, { recursive: true, maxRetries: 5 }))
  return app
}
