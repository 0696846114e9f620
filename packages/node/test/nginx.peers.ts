import { randomBytes } from 'node:crypto'
import { createReadStream, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { ApiClient } from '@apiq/core'
import { download } from '@apiq/node'
import { beforeAll, describe, expect, it, vi } from 'vitest'
import { findProgram } from '../../../test/programs.ts'
import { clientOf, tempFolder } from './support/client.ts'
import { freePort, startPeer } from './support/peers.ts'
import { ca, identity, serverIdentity } from './support/tls.ts'

const nginx = findProgram('nginx')

const configOf = (root: string, port: number): string => `
  daemon off; master_process off; pid nginx.pid; error_log stderr;
  events {}
  http {
    access_log off;
    ${['client_body', 'proxy', 'fastcgi', 'scgi', 'uwsgi'].map((use) => `${use}_temp_path ${use};`).join(' ')}
    server {
      listen 127.0.0.1:${port} ssl http2;
      ssl_certificate cert.pem; ssl_certificate_key key.pem;
      ssl_client_certificate ca.pem; ssl_verify_client optional;
      keepalive_requests 50;
      root ${root};
      dav_methods PUT; client_max_body_size 8m;
      location /who { return 200 "$server_protocol $ssl_client_s_dn"; }
      location /slow/ { alias ${root}/; limit_rate 2m; }
      location /packed/ { alias ${root}/; gzip on; gzip_types *; }
    }
  }`

describe.skipIf(!nginx)('nginx', () => {
  const bytes = randomBytes(4 * 2 ** 20)
  let root: string
  let url: string

  beforeAll(async () => {
    const port = await freePort()
    root = mkdtempSync(join(tmpdir(), 'apiq-nginx-'))
    url = `https://api.test:${port}`
    for (const [name, content] of Object.entries({
      'nginx.conf': configOf(root, port),
      'cert.pem': serverIdentity.cert,
      'key.pem': serverIdentity.key,
      'ca.pem': ca,
      'large.bin': bytes,
      'list.txt': 'tea '.repeat(10_000),
    })) {
      writeFileSync(join(root, name), content)
    }
    const stop = await startPeer(nginx!, ['-p', root, '-c', 'nginx.conf', '-e', 'stderr'], port)
    return () => stop().then(() => rmSync(root, { recursive: true }))
  })

  describe.each([
    ['HTTP/1.1', false],
    ['HTTP/2.0', true],
  ])('over %s', (protocol, http2) => {
    const client = (): ApiClient => clientOf(url, { tls: { ca }, http2 }, { simultaneousCalls: 16 })

    /** Downloads the first part of a file, and gives the target that it is for. */
    const interrupt = async (api: ApiClient, path: string): Promise<string> => {
      const target = join(tempFolder(), 'file')
      const response = await download(api, path, target, {
        onDownloadProgress: () => api.cancelAll(),
      })
      expect(response.error?.kind).toBe('canceled')
      return target
    }

    it('presents a client certificate', async () => {
      const api = clientOf(url, { tls: { ca, ...(await identity('ada')) }, http2 })
      expect((await api.get('/who')).data).toBe(`${protocol} CN=ada`)
    })

    it.for(['get', 'post'])('loses no %s as nginx retires its connections', async (method) => {
      const items = Array.from({ length: 2000 }, () => ({ url: '/who', method }))
      const warn = vi.spyOn(process, 'emitWarning')
      expect((await client().bulkCall(items)).info).toBe('')
      expect(warn).not.toHaveBeenCalled()
    })

    it('decompresses', async () => {
      const { data, timing } = await client().get('/packed/list.txt')
      expect(data).toBe('tea '.repeat(10_000))
      expect(timing.bytesReceived).toBeLessThan(1000)
    })

    it('uploads a stream', async () => {
      const name = `upload-${http2}`
      const response = await client().put(name, createReadStream(join(root, 'large.bin')))
      expect(response.status).toBe(201)
      expect(readFileSync(join(root, name)).equals(bytes)).toBe(true)
    })

    it('gives 413 for an upload that is too large', async () => {
      expect((await client().put('/huge', new Blob([bytes, bytes, bytes]))).status).toBe(413)
    })

    it('resumes a download', async () => {
      const api = client()
      const target = await interrupt(api, '/slow/large.bin')
      const response = await download(api, '/slow/large.bin', target)
      expect(response.status).toBe(206)
      expect(readFileSync(target).equals(bytes)).toBe(true)
    })

    it('starts a download over if the file changed', async () => {
      const api = client()
      writeFileSync(join(root, 'changing'), bytes)
      const target = await interrupt(api, '/slow/changing')
      const changed = randomBytes(2 ** 20)
      writeFileSync(join(root, 'changing'), changed)
      expect((await download(api, '/slow/changing', target)).status).toBe(200)
      expect(readFileSync(target).equals(changed)).toBe(true)
    })
  })
})
