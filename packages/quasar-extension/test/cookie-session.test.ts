import { createApi, unwrap } from '@apiq/core'
import { IncomingMessage, ServerResponse } from 'node:http'
import { Socket } from 'node:net'
import { expect, it, onTestFinished, vi } from 'vitest'
import { json, startServer } from '../../../test/server.ts'
import { cookieSession, cookieTokens } from '../src/bindings.ts'

const cookieOf = (record: object) => `apiq-token=${encodeURIComponent(JSON.stringify(record))}`
const signInOf = (name: string, refreshes = 0, access = name) =>
  cookieOf({ v: 2, id: name, refreshes, access, refresh: name, user: name })

function visit(headers = {}) {
  const req = Object.assign(new IncomingMessage(new Socket()), { headers })
  return { req, res: new ServerResponse(req) }
}

it('renders as each visitor, sets only their cookie, and leaves a refusal to the browser', async () => {
  const { url } = await startServer({
    '/me': ({ headers: { authorization = '' } }, response) =>
      json(response, authorization, authorization.endsWith('+') ? 200 : 401),
    '/refresh': ({ body }, response) => {
      const { refresh } = JSON.parse(`${body}`)
      json(response, { access: `${refresh}+` }, refresh === 'refused' ? 401 : 200)
    },
  })
  const shared = createApi({ baseURL: url })
  const names = Array.from({ length: 20 }, (_, index) => `user${index}`)
  const pages = [...names, 'refused', undefined].map(async (name) => {
    const context = visit({ cookie: name && `theme=dark; ${signInOf(name)}` })
    const login = cookieSession(context, {
      refresh: ({ client, tokens }) => unwrap(client.post('/refresh', tokens)),
    })
    const { status, data } = await shared.extend({ middleware: [login] }).get('/me')
    return [login.user, status === 200 ? data : status, context.res.getHeader('set-cookie')]
  })
  expect(await Promise.all(pages)).toEqual([
    ...names.map((name) => [
      name,
      `Bearer ${name}+`,
      [`${signInOf(name, 1, `${name}+`)}; Path=/; SameSite=Strict`],
    ]),
    ['refused', 401, undefined],
    [undefined, 401, undefined],
  ])
})

it("signs in for the next page, by its options, and keeps the app's cookies", async () => {
  const context = visit({ 'x-forwarded-proto': 'https' })
  const options = { key: 'who', cookieAttributes: 'Path=/app' }
  context.res.setHeader('set-cookie', 'own=1')
  await cookieSession(context, options).signIn({ access: 'a', user: 'é; Domain=x\r\n' })
  const cookies = context.res.getHeader('set-cookie')
  expect(cookies).toEqual(['own=1', expect.stringMatching(/^who=[^; ]+; Path=\/app; Secure$/)])
  const next = visit({ cookie: cookies[1].split(';')[0] })
  expect(cookieSession(next, options).user).toBe('é; Domain=x\r\n')
})

it('opens a cookie of cookieTokens as a sign-in', async () => {
  const context = visit()
  await cookieTokens(context).setToken('old')
  const cookie = context.res.getHeader('set-cookie')[0].split(';')[0]
  expect(cookieSession(visit({ cookie })).signedIn).toBe(true)
})

it('keeps a sign-in in memory once the page has been sent', async () => {
  const context = visit()
  context.res.writeHead(200)
  const login = cookieSession(context)
  await login.signIn({ user: 'ann' })
  expect(login.user).toBe('ann')
})

it("reads the page's cookie in a browser", () => {
  onTestFinished(() => void vi.unstubAllGlobals())
  vi.stubGlobal('document', { cookie: `theme=dark; ${signInOf('ann')}` })
  expect(cookieSession(null).user).toBe('ann')
})

it.each([undefined, 'apiq-token=%E0%A4%A', 'apiq-token=plain', `x${signInOf('ann')}`])(
  'finds a guest in the cookies %s',
  (cookie) => expect(cookieSession(visit({ cookie })).signedIn).toBe(false),
)

it.each([null, { key: 'token' }])('refuses %j for a context on a server', (context) => {
  expect(() => cookieSession(context as never)).toThrow(/cookieSession.*ssrContext/)
})
