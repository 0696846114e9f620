import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer, type AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

export interface LimitReq {
  perSecond: number
  burst: number
  /** The status that it refuses with. */
  refusal: number
}

// `return` would answer before `limit_req` is asked, so the reply is a file.
const configOf = (port: number, { perSecond, burst, refusal }: LimitReq): string => `
  daemon off; master_process off; pid nginx.pid; error_log stderr crit;
  events {}
  http {
    log_format status $status;
    access_log access.log status;
    ${['client_body', 'proxy', 'fastcgi', 'scgi', 'uwsgi'].map((use) => `${use}_temp_path ${use};`).join(' ')}
    limit_req_zone $binary_remote_addr zone=all:1m rate=${perSecond}r/s;
    server {
      listen 127.0.0.1:${port};
      root .;
      default_type application/json;
      limit_req zone=all ${burst ? `burst=${burst} nodelay` : ''};
      limit_req_status ${refusal};
      try_files /item.json =404;
    }
  }`

/** Runs `use` with the URL of an nginx under `limit_req`, and adds how many requests it refused. */
export async function withNginx<T>(
  program: string,
  limit: LimitReq,
  use: (url: string) => Promise<T>,
): Promise<T & { refused: number }> {
  const probe = createServer()
  await once(probe.listen(0, '127.0.0.1'), 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')

  const root = mkdtempSync(join(tmpdir(), 'apiq-nginx-'))
  writeFileSync(join(root, 'nginx.conf'), configOf(port, limit))
  writeFileSync(join(root, 'item.json'), '{"id":1}')
  const nginx = spawn(program, ['-p', root, '-c', 'nginx.conf', '-e', 'stderr'], {
    stdio: 'inherit',
  })
  const exited = once(nginx, 'exit')
  try {
    // It writes this file once it listens.
    while (!existsSync(join(root, 'nginx.pid'))) {
      if (nginx.exitCode !== null) throw new Error(`nginx exited with ${nginx.exitCode}`)
      await sleep(20)
    }
    const result = await use(`http://127.0.0.1:${port}`)
    const statuses = readFileSync(join(root, 'access.log'), 'utf8').split('\n')
    return { ...result, refused: statuses.filter((status) => +status === limit.refusal).length }
  } finally {
    nginx.kill()
    await exited
    rmSync(root, { recursive: true })
  }
}
