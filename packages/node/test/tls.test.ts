import { nodeTransport } from '@apiq/node'
import { describe, expect, it } from 'vitest'
import { clientOf, eventually } from './support/client.ts'
import { named, startRawServer } from './support/network.ts'
import { ca, identity, startTlsServer } from './support/tls.ts'

describe.each([
  ['HTTP/1.1', false, {}],
  ['HTTP/2', true, {}],
  ["a call that is handed to axios's adapter", false, { family: 4 }],
] as const)('TLS for %s', (_, http2, conf) => {
  it('verifies the certificate unless told not to', async () => {
    const { url, requests } = await startTlsServer({}, { http2 })
    expect(await clientOf(url).get('/ok', conf)).toMatchObject({
      error: { kind: 'network', cause: { code: 'UNABLE_TO_VERIFY_LEAF_SIGNATURE' } },
    })
    expect(requests).toHaveLength(0)
    for (const tls of [{ ca }, { rejectUnauthorized: false }]) {
      expect((await clientOf(url, { tls }).get('/ok', conf)).data).toEqual({ ok: true })
    }
  })

  it('asks for the host by name, and checks the name', async () => {
    const { url, sockets } = await startTlsServer({}, { http2 })
    const get = (name: string) => clientOf(named(url, name), { tls: { ca } }).get('/ok', conf)
    expect((await get('api.test')).success).toBe(true)
    expect(sockets[0]).toHaveProperty('servername', 'api.test')
    expect((await get('other.test')).error?.cause).toHaveProperty(
      'code',
      'ERR_TLS_CERT_ALTNAME_INVALID',
    )
  })

  it('checks an address too', async () => {
    const { url } = await startTlsServer({}, { http2, ...(await identity('localhost')) })
    expect((await clientOf(url, { tls: { ca } }).get('/ok', conf)).info).toMatch(/altnames/)
  })

  it('takes servername and checkServerIdentity', async () => {
    const { url } = await startTlsServer({}, { http2 })
    const renamed = clientOf(named(url, 'other.test'), { tls: { ca, servername: 'api.test' } })
    expect((await renamed.get('/ok', conf)).success).toBe(true)
    const pinned = clientOf(url, {
      tls: { ca, checkServerIdentity: () => new Error('not my pin') },
    })
    expect((await pinned.get('/ok', conf)).info).toContain('not my pin')
  })

  it('presents a client certificate', async () => {
    const { url, sockets } = await startTlsServer({}, { http2, ca, requestCert: true })
    const api = clientOf(url, { tls: { ca, ...(await identity('ada')) } })
    expect((await api.get('/ok', conf)).success).toBe(true)
    expect(sockets[0]!.getPeerCertificate().subject.CN).toBe('ada')
    expect((await clientOf(url, { tls: { ca } }).get('/ok', conf)).error?.kind).toBe('network')
  })
})

it('throws on a bad key where it is given', () => {
  expect(() => nodeTransport({ tls: { key: 'junk' } })).toThrow(/DECODER|PEM/)
})

it('closes a handshake that is cancelled', async () => {
  const controller = new AbortController()
  const { port, sockets } = await startRawServer(() => controller.abort())
  const response = await clientOf(`https://127.0.0.1:${port}`).get('', {
    signal: controller.signal,
  })
  expect(response.error?.kind).toBe('canceled')
  await eventually(() => expect(sockets[0]!.destroyed).toBe(true))
})
