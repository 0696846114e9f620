import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { connect, createServer, type AddressInfo } from 'node:net'
import { findProgram } from '../../../../test/programs.ts'
import { eventually } from './client.ts'

export async function freePort(): Promise<number> {
  const server = createServer()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** Starts a server, and waits until it listens on `port`. Gives the function that stops it. */
export async function startPeer(program: string, args: string[], port: number) {
  const child = spawn(program, args, { stdio: ['ignore', 'ignore', 'pipe'] })
  const exited = once(child, 'exit')
  const stop = async (): Promise<void> => void (child.kill(), await exited)
  let log = ''
  child.stderr.on('data', (text) => (log += text))
  try {
    await eventually(async () => {
      const socket = connect(port, '127.0.0.1')
      await once(socket, 'connect')
      socket.destroy()
    })
  } catch (cause) {
    await stop()
    throw new Error(`${program} did not start:\n${log}`, { cause })
  }
  return stop
}

/** The Python that has httpbin. Debian installs it for its own, which need not be first on PATH. */
export const findHttpbin = (): string | undefined =>
  ['/usr/bin/python3', 'python3'].find(
    (python) => spawnSync(python, ['-c', 'import httpbin']).status === 0,
  ) ?? findProgram('python3-httpbin')
