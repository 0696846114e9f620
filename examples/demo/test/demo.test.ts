import { execFile } from 'node:child_process'
import { expect, it } from 'vitest'
import { startServer } from '../../../test/server.ts'

const demo = (...args) =>
  new Promise((resolve) => {
    const command = ['--import', './scripts/from-source.ts', 'examples/demo/src/main.ts', ...args]
    const options = {
      cwd: new URL('../../..', import.meta.url),
      env: { ...process.env, FORCE_COLOR: undefined },
    }
    execFile(process.execPath, command, options, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    )
  })

it('loads the bundled dashboard, and keeps piped output plain', async () => {
  const { code, stdout, stderr } = await demo('--timeout', '2000')
  expect([code, stderr]).toEqual([0, ''])
  expect(stdout).toMatch(/^[ -~\n]+$/)
  expect(stdout).toContain('0/12  working=true request_count=12 executing_count=5')
  expect(stdout).toContain('12/12  working=false request_count=0 executing_count=0')
  expect(stdout).toMatch(/^alias +status +attempts +time$/m)
  for (const row of [
    /^users +200 +1 /m,
    /^inventory +200 +2 /m,
    /^billing +503 +1 /m,
    /^forecast +timeout +2 /m,
  ]) {
    expect(stdout).toMatch(row)
  }
})

it('loads paths under a base URL, at the given cap', async () => {
  const server = await startServer()
  const { code, stdout } = await demo(
    '--base-url',
    server.url,
    '--cap',
    '1',
    '/slow',
    'slow',
    `${server.url}/ok`,
  )
  expect([code, server.peak]).toEqual([0, 1])
  expect(stdout).toMatch(/^slow +200.*\nslow-2 +200.*\nok +200/m)
})

it('exits with 1 when a given URL fails, and shows no password', async () => {
  const { url } = await startServer()
  const { code, stdout } = await demo(
    '--attempts=3',
    '--timeout=50',
    `${url.replace('//', '//a:secret@')}/hang`,
  )
  expect(code).toBe(1)
  expect(stdout).toMatch(/^hang +timeout +3 /m)
  expect(stdout).not.toContain('secret')
})

it.each([
  [['--cap', '0'], '--cap must be a whole number from 1 up'],
  [['--timeout', '1s'], '--timeout must be'],
  [['--attempts'], '--attempts'],
  [['--colour'], '--colour'],
  [['/users'], 'a path needs --base-url'],
  [['--base-url', 'localhost:1', '/a'], '--base-url must be'],
  [['--base-url', 'http://127.0.0.1:1'], 'at least one path'],
])('refuses %j', async (args, message) => {
  expect(await demo(...args)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  })
})
