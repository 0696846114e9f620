import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { digestAuth, download, xml } from '@apiq/node'
import { beforeAll, describe, expect, it } from 'vitest'
import { clientOf, tempFolder } from './support/client.ts'
import { findHttpbin, freePort, startPeer } from './support/peers.ts'

const python = findHttpbin()

describe.skipIf(!python)('httpbin', () => {
  let url: string
  beforeAll(async () => {
    const port = await freePort()
    url = `http://127.0.0.1:${port}`
    return startPeer(python!, ['-c', `import httpbin; httpbin.app.run('127.0.0.1', ${port})`], port)
  })

  it.for([
    ['/gzip', 'gzipped'],
    ['/deflate', 'deflated'],
    ['/brotli', 'brotli'],
  ])('decompresses %s', async ([path, flag]) => {
    expect((await clientOf(url).get(path)).data).toHaveProperty(flag!, true)
  })

  it.for([301, 302, 303, 307, 308])('follows a %i', async (status_code) => {
    const params = { url: '/anything', status_code }
    const { data } = await clientOf(url).post('/redirect-to', { a: 1 }, { params })
    expect(data).toMatchObject(
      status_code < 307 ? { method: 'GET', json: null } : { method: 'POST', json: { a: 1 } },
    )
  })

  it('lists a chain of redirects', async () => {
    expect((await clientOf(url).get('/redirect/3')).redirects).toHaveLength(3)
  })

  it('sets and removes cookies across redirects', async () => {
    const api = clientOf(url, { cookies: true })
    expect((await api.get('/cookies/set?a=1&b=2')).data).toEqual({ cookies: { a: '1', b: '2' } })
    expect((await api.get('/cookies/delete?a')).data).toEqual({ cookies: { b: '2' } })
  })

  it('passes Basic authentication', async () => {
    const auth = { username: 'ada', password: 'secret' }
    expect((await clientOf(url).get('/basic-auth/ada/secret', { auth })).status).toBe(200)
  })

  it.for(['MD5', 'SHA-256'])('passes Digest authentication with %s', async (algorithm) => {
    const signIn = (password: string) =>
      clientOf(url, { cookies: true }).get(`/digest-auth/auth/ada/secret/${algorithm}`, {
        middleware: [digestAuth({ username: 'ada', password })],
      })
    expect((await signIn('secret')).data).toEqual({ authenticated: true, user: 'ada' })
    expect((await signIn('wrong')).status).toBe(401)
  })

  it('uploads a form', async () => {
    const form = new FormData()
    form.append('name', 'é')
    form.append('list', new File(['tea,milk'], 'list.csv'))
    const { data } = await clientOf(url).post('/post', form)
    expect(data).toMatchObject({ form: { name: 'é' }, files: { list: 'tea,milk' } })
  })

  it('reads XML', async () => {
    const { data } = await clientOf(url).get('/xml', { middleware: [xml()] })
    expect(data).toHaveProperty('slideshow.slide.1.title', 'Overview')
  })

  it('downloads a body of unknown length', async () => {
    const target = join(tempFolder(), 'lines')
    await download(clientOf(url), '/stream/20', target)
    expect(readFileSync(target, 'utf8').trim().split('\n')).toHaveLength(20)
  })
})
