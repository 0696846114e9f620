import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { afterAll, beforeAll, beforeEach } from 'vitest'

/** Debian installs Django for its own Python, which need not be first on PATH. */
function findPython(): string | undefined {
  const imports = 'import corsheaders, rest_framework, rest_framework_simplejwt'
  const found = ['/usr/bin/python3', 'python3'].find(
    (python) => spawnSync(python, ['-B', '-c', imports]).status === 0,
  )
  if (found) return found
  const message = `No Python can ${imports}, so the tests that need Django cannot run. .ci/run names the packages.`
  if (process.env.CI) throw new Error(message)
  console.warn(message)
}

/** The Python that has Django. Use it as `describe.skipIf(!djangoPython)`. */
export const djangoPython = findPython()

export interface Answered {
  method: string
  path: string
  /** Whose access token the server accepted. */
  user: string | null
  status: number
}

/**
 * Keeps django/project.py running on loopback for a suite, and resets it before each test.
 * Each test has a `url` of its own, so that a late request of the test before does not count.
 * Its users are `ann` and `bob`, with the password `secret`. Each has one row, such as `ann at home`,
 * in each of the tenants `home` and `work`, which the header `X-Tenant` chooses between.
 */
export function djangoServer() {
  let url: string
  let stop: (() => Promise<void>) | undefined

  async function command(name: string, options = {}) {
    const response = await fetch(`${url}/control/${name}/`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(options),
    })
    if (!response.ok) throw new Error(`Django answered ${name} with ${response.status}`)
    return (await response.json()).result
  }

  beforeAll(async () => {
    const folder = mkdtempSync(join(tmpdir(), 'apiq-django-'))
    // With -B, Python writes no __pycache__.
    const args = ['-B', join(import.meta.dirname, 'django/project.py'), join(folder, 'db.sqlite3')]
    const child = spawn(djangoPython!, args, { stdio: ['pipe', 'pipe', 'inherit'] })
    const exited = once(child, 'exit')
    stop = async () => {
      child.kill()
      await exited
      rmSync(folder, { recursive: true })
    }
    for await (const port of createInterface(child.stdout)) {
      url = `http://127.0.0.1:${port}`
      return
    }
    throw new Error('Django did not start. Its error is printed above.')
  })
  beforeEach(async () => {
    url = `http://127.0.0.1:${await command('reset')}`
  })
  afterAll(() => stop?.())

  return {
    get url() {
      return url
    },
    /** The requests for `path` that have been answered or are held, without preflights. */
    requests: async (path: string): Promise<Answered[]> =>
      (await command('requests')).filter((request: Answered) => request.path === path),
    /** Expires every access token that has been handed out. */
    expire: (): Promise<void> => command('expire'),
    /** Answers the next request for `path` with `status`, and does not run it. */
    fail: (path: string, status: number): Promise<void> => command('fail', { path, status }),
    /** Runs the next request for `path`, and holds its reply until `release`. */
    hold: (path: string): Promise<void> => command('hold', { path }),
    release: (): Promise<void> => command('release'),
  }
}
