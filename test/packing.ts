import { execFile } from 'node:child_process'
import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { projectsIn, root } from '../scripts/workspace.ts'

// What vitest and pnpm set for this process would steer the app's build and module lookup.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(NODE_(ENV|PATH)|VITEST.*|TEST|MODE|DEV|PROD|SSR|BASE_URL)$/.test(name),
)
export const envWith = (env = {}) => ({ ...Object.fromEntries(inherited), NO_COLOR: '1', ...env })

/** Runs a command and gives its output. Throws, with all that it printed, if it fails. */
export async function run(cwd: string, [command, ...args]: string[], env = {}): Promise<string> {
  try {
    const running = promisify(execFile)(command!, args, { cwd, env: envWith(env) })
    running.child.stdin!.end()
    return (await running).stdout
  } catch (error) {
    const { message, stdout } = error as Error & { stdout: string }
    throw new Error(`${message}\n${stdout}`, { cause: error })
  }
}

export const tempFolder = (): string => realpathSync(mkdtempSync(join(tmpdir(), 'apiq-app-')))

/** Builds and packs every package. `specs` has each package's `file:` specifier. */
export async function packPackages() {
  const folder = tempFolder()
  const specs: Record<string, string> = {}
  await run(root, ['pnpm', 'tarballs'])
  cpSync(join(root, 'tarballs'), folder, { recursive: true })
  for (const { manifest } of projectsIn('packages')) {
    const file = `${manifest.name.slice(1).replace('/', '-')}-${manifest.version}.tgz`
    specs[manifest.name] = `file:${join(folder, file)}`
  }
  return { specs, remove: () => rmSync(folder, { recursive: true }) }
}
