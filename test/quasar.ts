import {
  cpSync,
  existsSync,
  globSync,
  symlinkSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { basename, join } from 'node:path'
import type { Browser, Page } from 'playwright-core'
import { onTestFinished } from 'vitest'
import { root } from '../scripts/workspace.ts'
import { run, tempFolder } from './packing.ts'
import { freePort, serve } from './serving.ts'

const cliOf = (folder: string) => join(folder, 'node_modules/.bin/quasar')

/** Serves an app's build, or runs its dev server, until the test ends. Gives its URL. */
export async function serveApp(folder: string, mode: 'spa' | 'ssr' | 'dev', env = {}) {
  const port = `${await freePort()}`
  const command = {
    spa: [process.execPath, join(root, 'test/serve-folder.ts'), 'dist/spa'],
    // index.mjs on app-webpack, and otherwise index.js.
    ssr: [process.execPath, ...globSync('dist/ssr/index.{js,mjs}', { cwd: folder })],
    dev: [cliOf(folder), 'dev', '--port', port, '--hostname', '127.0.0.1'],
  }[mode]
  return serve(folder, command, port, env)
}

/** Copies `sources`, one over the other, to a folder outside the repository, and installs there. */
export async function installApp(sources: string[], manifest: object, packager = 'pnpm') {
  const folder = tempFolder()
  const filter = (path: string) => !/^(node_modules|dist|\.quasar|test)$/.test(basename(path))
  for (const source of sources) cpSync(source, folder, { recursive: true, filter })
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  const base = { name: 'app', version: '1.0.0', private: true, type: 'module' }
  const pinned = packager === 'pnpm' ? { packageManager } : {}
  const text = JSON.stringify({ ...base, ...pinned, ...manifest }, null, 2)
  writeFileSync(join(folder, 'package.json'), `${text}\n`)
  if (packager === 'pnpm') {
    const settings = "allowBuilds:\n  '@parcel/watcher': false\n  core-js: false\n  esbuild: true\n"
    writeFileSync(join(folder, 'pnpm-workspace.yaml'), settings)
  }
  await run(folder, [packager, 'install'])

  const quasar = cliOf(folder)
  return {
    folder,
    run: (command: string[], env = {}) => run(folder, command, env),
    quasar: (args: string, env = {}) => run(folder, [quasar, ...args.split(' ')], env),
    remove: () => rmSync(folder, { recursive: true, maxRetries: 5 }),

    async buildSsr(env = {}): Promise<void> {
      await run(folder, [quasar, 'mode', 'add', 'ssr'])
      await run(folder, [quasar, 'build', '-m', 'ssr'], env)
      // In place of the install that a deployment runs: app-vite 3 keeps its web server here.
      const serverModules = join(folder, 'src-ssr/node_modules')
      if (existsSync(serverModules))
        symlinkSync(serverModules, join(folder, 'dist/ssr/node_modules'))
    },

    serve: (mode: 'spa' | 'ssr' | 'dev', env = {}) => serveApp(folder, mode, env),
  }
}

export type App = Awaited<ReturnType<typeof installApp>>

/** Opens a page until the test ends. `problems` collects its errors and warnings. */
export async function openPage(browser: Browser, url: string) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } })
  onTestFinished(() => page.close())
  const problems: string[] = []
  page.on('pageerror', (error) => problems.push(`${error}`))
  page.on('console', (message) => {
    if (/error|warning/.test(message.type())) problems.push(message.text())
  })
  page.setDefaultTimeout(60_000)
  await page.goto(url)
  return { page, problems }
}

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })

/** Waits until the app has mounted. Before that, a server's markup hears no clicks. */
export const hydrated = (page: Page) =>
  page.waitForFunction(() => '__vue_app__' in document.querySelector('#q-app')!)
