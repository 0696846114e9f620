import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  return port
}

/** A redis-server on a loopback port of its own. It saves nothing, so each start is empty. */
export class RedisServer {
  port = 0
  #child?: ChildProcess

  /** Starts it, on the same port as before if it has run. */
  async start(program = 'redis-server', ...more: string[]): Promise<this> {
    this.port ||= await freePort()
    const settings = ['--bind', '127.0.0.1', '--port', `${this.port}`, '--save', '', ...more]
    const child = (this.#child = spawn(program, settings, { cwd: tmpdir() }))
    let log = ''
    await new Promise((ready, fail) => {
      child.stdout.on('data', (chunk) => (log += chunk).includes('Ready to accept') && ready(null))
      child.once('error', fail).once('exit', () => fail(new Error(`redis-server ended:\n${log}`)))
    })
    return this
  }

  /** Its connections stay open, and get no answer until `thaw`. */
  freeze(): void {
    this.#child!.kill('SIGSTOP')
  }

  thaw(): void {
    this.#child!.kill('SIGCONT')
  }

  async kill(): Promise<void> {
    const child = this.#child
    this.#child = undefined
    if (child?.kill('SIGKILL')) await once(child, 'exit')
  }
}
