// @vitest-environment happy-dom
import { session } from '@apiq/core/middleware'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import {
  ANN,
  asAnn,
  BOB,
  expectNothingLeft,
  pass,
  refreshing,
  RENEWED,
  storageOf,
  withSession,
} from './session-client.ts'

expectNothingLeft()

// Sessions of earlier tests still listen to the window, so each test has a key of its own.
let key: string
beforeEach(({ task }) => void (key = `key${task.id}`))
afterEach(() => void vi.unstubAllGlobals())

/** Sends the event that a browser sends to the other tabs. */
const announce = (key: string | null) =>
  window.dispatchEvent(Object.assign(new Event('storage'), { key, storageArea: localStorage }))

/** Web Locks that are granted in turn. Gives the names that were asked for. */
function stubLocks() {
  const turns = new Map()
  const request = (name, _, run) => {
    const turn = Promise.allSettled([turns.get(name)]).then(run)
    turns.set(name, turn)
    return turn
  }
  vi.stubGlobal('navigator', { locks: { request, query: async () => ({}) } })
  return () => [...turns.keys()]
}

describe.each([
  ['local', () => key],
  ['cookie', () => `${key} changed`],
])("tabs on '%s'", (storage, notice) => {
  it("hear of each other's sign-ins and sign-outs", async () => {
    const [here, there] = [withSession({ storage, key }), session({ storage, key })]
    const heard = []
    here.api.onUserChange(() => heard.push(here.login.user))
    for (const details of [ANN, BOB, undefined]) {
      await (details ? there.signIn(details) : there.signOut())
      announce(notice())
    }
    expect(heard).toEqual([ANN.user, BOB.user, undefined])
  })

  it("abort a refresh at another tab's sign-out", async () => {
    const { call, sent } = await refreshing({ storage, key })
    await session({ storage, key }).signOut()
    announce(notice())
    expect([(await call).status, sent[1].aborted]).toEqual([401, true])
  })

  it.each([
    [200, ['/a ann', '/a ann2']],
    [503, ['/a ann', '/refresh', '/a ann2']],
    // The lock passes before the sign-out does, so the second tab is refused as well.
    [401, ['/a ann', '/refresh']],
  ])('take turns by a Web Lock, where the first refresh gets a %i', async (status, lines) => {
    const names = stubLocks()
    const first = await refreshing({ storage, key })
    const second = withSession({ storage, key })
    second.api.post('/a')
    await second.answer('/a', 401)
    vi.spyOn(console, 'error').mockImplementation(() => {})
    await first.answer('/refresh', status, RENEWED)
    if (status !== 200) await second.answer('/refresh', status === 503 ? 200 : 401, RENEWED)
    for (const { drain } of [first, second]) await drain()
    await pass(2000)
    expect([second.lines(), names()[0]]).toEqual([lines, `apiq-session v1 ${key}`])
    expect(console.error).not.toHaveBeenCalled()
  })
})

it.each([1, 2, 3, 4])(
  'does not refresh the tokens that another tab stores after read %i since a 401',
  async (reads) => {
    const storage = storageOf()
    const { api, answer, sent, inFlight, lines, drain } = await asAnn({ storage })
    const renewed = JSON.stringify({ ...JSON.parse(storage.text), ...RENEWED, refreshes: 1 })
    const call = api.get('/a')
    await pass(0)
    storage.getItem = () => (reads-- > 0 ? storage.text : renewed)
    await answer('/a', 401)
    // A refresh that began in time is for the tokens that were refused.
    while (inFlight[0].url === '/refresh') await answer('/refresh', 200, RENEWED)
    await drain()
    expect(sent.map(({ config }) => config.data).join()).not.toContain(RENEWED.refresh)
    expect([(await call).status, lines().at(-1)]).toEqual([200, '/a ann2'])
  },
)

it('signs out when another tab clears local storage', async () => {
  const { login } = await asAnn({ storage: 'local', key })
  localStorage.clear()
  announce(null)
  expect(login.signedIn).toBe(false)
})

it.each([
  [undefined, 'Path=/; SameSite=Strict'],
  ['Max-Age=60', 'Max-Age=60'],
])('percent-encodes a cookie, with the attributes %s', async (cookieAttributes, attributes) => {
  const written = vi.spyOn(document, 'cookie', 'set')
  await session({ storage: 'cookie', key, cookieAttributes }).signIn(ANN)
  expect(written.mock.calls[0][0]).toMatch(RegExp(`^${key}=%7B%22v%22%3A2[^;]+; ${attributes}$`))
})

it('keeps a sign-in in memory if the browser drops its cookie', async () => {
  vi.spyOn(document, 'cookie', 'set').mockImplementation(() => {})
  const { api, lines, drain } = await asAnn({ storage: 'cookie', key })
  api.get('/a')
  await drain()
  expect(lines()).toEqual(['/a ann'])
})
