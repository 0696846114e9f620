import { spawn } from 'node:child_process'
import { once } from 'node:events'
import {
  cpSync,
  existsSync,
  globSync,
  symlinkSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { createServer, type AddressInfo } from 'node:net'
import { basename, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import type { Browser } from 'playwright-core'
import { onTestFinished } from 'vitest'
import { root } from '../scripts/workspace.ts'
import { envWith, run, tempFolder } from './packing.ts'

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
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

  const quasar = join(folder, 'node_modules/.bin/quasar')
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

    /** Serves a build, or runs the dev server, until the test ends. Gives its URL. */
    async serve(mode: 'spa' | 'ssr' | 'dev', env = {}): Promise<string> {
      const port = `${await freePort()}`
      const [command, ...args] = {
        spa: [process.execPath, join(root, 'test/serve-folder.ts'), 'dist/spa'],
        // index.mjs on app-webpack, and otherwise index.js.
        ssr: [process.execPath, ...globSync('dist/ssr/index.{js,mjs}', { cwd: folder })],
        dev: [quasar, 'dev', '--port', port, '--hostname', '127.0.0.1'],
      }[mode]
      const child = spawn(command!, args, { cwd: folder, env: envWith({ ...env, PORT: port }) })
      let output = ''
      for (const stream of [child.stdout, child.stderr]) stream.on('data', (d) => (output += d))
      const exited = once(child, 'exit')
      onTestFinished(async () => {
        child.kill()
        await exited
      })
      const url = `http://127.0.0.1:${port}`
      // Not a page, so that the test's first request is the first that the server renders.
      const isUp = () => fetch(`${url}/probe`, { method: 'OPTIONS' }).then(Boolean, () => false)
      while (!(await isUp())) {
        if (child.exitCode !== null || child.killed) throw new Error(`No server:\n${output}`)
        await setTimeout(200)
      }
      return url
    },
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
