// @vitest-environment happy-dom
import { auth, session } from '@apiq/core/middleware'
import { ApiPlugin, useSession } from '@apiq/vue'
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { createApp, createSSRApp, effectScope, h, KeepAlive, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { flush, manualClient } from '../../../../test/manual.ts'
import { composables, mount } from '../mount.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

/** Waits for as long as a reload may take to leave. */
async function settle() {
  await vi.advanceTimersByTimeAsync(2000)
  await flush()
}

const signIn = (login, name) =>
  name ? login.signIn({ access: name, user: name }) : login.signOut()
const tokensOf = (sent) => sent.map(({ config }) => config.headers.Authorization?.slice(7))

describe('useSession', () => {
  it('follows the session at once, until its scope ends', () => {
    const [login, scope] = [session(), effectScope()]
    signIn(login, 'ann')
    const { signedIn, user } = scope.run(() => useSession(login))
    const seen = [user.value]
    for (const name of ['bob', null]) {
      signIn(login, name)
      seen.push(signedIn.value && user.value)
    }
    scope.stop()
    signIn(login, 'cy')
    expect([...seen, signedIn.value]).toEqual(['ann', 'bob', false, false])
  })

  it('follows an async storage', async () => {
    const getItem = async () => '{"v":1,"token":"ann"}'
    const login = session({ storage: { getItem, setItem() {}, removeItem() {} } })
    const { signedIn } = useSession(login)
    const before = signedIn.value
    await login.ready
    expect([before, signedIn.value]).toEqual([false, true])
  })

  it.each([undefined, {}, session])('refuses what is no session (%#)', (login) => {
    expect(() => useSession(login)).toThrow('session()')
  })

  it.each([
    [false, 'guest'],
    [true, 'ann'],
  ])('with ssr: %s renders %s on a server, and hydrates to match', async (ssr, rendered) => {
    const complaints = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
    const login = session()
    await signIn(login, 'ann')
    const onChange = vi.spyOn(login, 'onChange')
    const Page = {
      setup() {
        const { signedIn, user } = useSession(login, { ssr })
        return () => (signedIn.value ? h('b', user.value) : h('i', 'guest'))
      },
    }
    const page = document.createElement('div')
    page.innerHTML = await renderToString(createSSRApp(Page))
    expect([page.textContent, onChange.mock.calls]).toEqual([rendered, []])
    const app = createSSRApp(Page)
    app.mount(page)
    await flush()
    expect([page.textContent, ...complaints.flatMap(({ mock }) => mock.calls)]).toEqual(['ann'])
    app.unmount()
  })
})

/** Each gives a client's options, the user as a ref, and the function that makes that another. */
const ways = {
  'a session'() {
    const login = session()
    const become = (name) => void signIn(login, name)
    return { client: { middleware: [login] }, name: useSession(login).user, become }
  },
  'a reactive user'() {
    const name = ref()
    const headers = { Authorization: () => name.value && `Bearer ${name.value}` }
    return { client: { user: () => name.value, headers }, name, become: (to) => (name.value = to) }
  },
  "auth's reactive user"() {
    const name = ref()
    const middleware = [auth({ getToken: () => name.value, user: () => name.value })]
    return { client: { middleware }, name, become: (to) => (name.value = to) }
  },
}

const shownBy = ({ data, error, loading }) => [data.value, error.value, loading.value]
const LOADING = [undefined, null, true]
const EMPTY = [undefined, null, false]
const WRITE = { url: '/a', method: 'post' }

describe.each(composables)('%s', (_, use) => {
  describe.each(Object.entries(ways))('under %s', (_, way) => {
    async function mountAs(first, setup) {
      const { client, name, become } = way()
      become(first)
      return { ...(await mount(() => setup(name), client)), become }
    }

    describe.each([false, true])('with live: %s', (live) => {
      const read = () => use(() => '/a', { live })

      it.each([
        ['data', 'ann', 200, 'bob'],
        ['data', 'ann', 200, undefined],
        ['error', undefined, 403, 'bob'],
        ['call in flight', 'ann', 0, 'bob'],
      ])('drops the %s of %s at once, and reads again (%#)', async (_, first, status, next) => {
        const { result, sent, become } = await mountAs(first, read)
        if (status) await sent[0].reply(status, 'old')
        become(next)
        expect(shownBy(result)).toEqual(LOADING)
        await settle()
        await sent[1].reply(200, 'new')
        expect([tokensOf(sent), sent[0].aborted]).toEqual([[first, next], !status])
        expect(shownBy(result)).toEqual(['new', null, false])
      })

      it.each([
        ['the user changes twice', () => '/a', [undefined, 'bob'], ['/a', '/a']],
        ['its source changes too', (name) => `/${name}`, ['bob'], ['/ann', '/bob']],
        ['its source empties too', (name) => name && '/a', [undefined], ['/a']],
      ])('sends no needless read when %s', async (_, source, names, expected) => {
        const setup = (name) => use(() => source(name.value), { live })
        const { result, urls, become, drain } = await mountAs('ann', setup)
        await drain()
        names.forEach(become)
        await settle()
        await drain()
        await settle()
        expect([urls(), result.loading.value]).toEqual([expected, false])
      })

      it.each([
        ['an unmount', ({ app }) => app.unmount()],
        // A live read goes on following changes after it.
        ...(live ? [] : [['cancel()', ({ result }) => result.cancel()]]),
      ])('reads nothing for the new user after %s', async (_, stop) => {
        const world = await mountAs('ann', read)
        await world.drain()
        world.become('bob')
        stop(world)
        await settle()
        expect([tokensOf(world.sent), vi.getTimerCount()]).toEqual([['ann'], 0])
      })

      it('drops its data while hidden by KeepAlive, and reads when it is shown', async () => {
        const { client, become } = way()
        const { api, sent, drain } = manualClient(client)
        const [shown, results] = [ref(true), []]
        const Page = { setup: () => (results.push(read()), () => 'page') }
        const Other = { render: () => 'other' }
        const app = createApp({ render: () => h(KeepAlive, [h(shown.value ? Page : Other)]) })
        become('ann')
        app.use(ApiPlugin, { client: api }).mount(document.createElement('div'))
        onTestFinished(() => app.unmount())
        await drain()
        // As a sign-out does that also leaves the page.
        become(undefined)
        shown.value = false
        await settle()
        become('bob')
        await settle()
        expect([results[0].data.value, tokensOf(sent)]).toEqual([undefined, ['ann']])
        shown.value = true
        await settle()
        await drain()
        expect([results[0].data.value, tokensOf(sent)]).toEqual([{ url: '/a' }, ['ann', 'bob']])
      })
    })

    it.each([
      ['was never sent', 0, []],
      ['had ended', 2, ['ann']],
      ['was loading', 1, ['ann', 'bob']],
    ])('sends a manual read again only if it was loading: it %s', async (_, steps, tokens) => {
      const world = await mountAs('ann', () => use(() => '/a', { manual: true }))
      for (const step of [world.result.refresh, world.drain].slice(0, steps)) {
        step()
        await settle()
      }
      world.become('bob')
      expect(shownBy(world.result)).toEqual(steps === 1 ? LOADING : EMPTY)
      await settle()
      expect(tokensOf(world.sent)).toEqual(tokens)
    })

    it.each(['before', 'after'])(
      'drops the reply that a write gets %s the change',
      async (when) => {
        const { result, sent, become, drain } = await mountAs('ann', () => use(() => WRITE))
        if (when === 'before') await drain()
        become('bob')
        await settle()
        await drain()
        expect([shownBy(result), tokensOf(sent), sent[0].aborted]).toEqual([EMPTY, ['ann'], false])
      },
    )

    it("keeps the reply to a guest's write through the sign-in, until the sign-out", async () => {
      const { result, sent, become } = await mountAs(undefined, () => use(() => WRITE))
      await sent[0].reply(200, 'welcome')
      become('ann')
      await settle()
      expect(result.data.value).toBe('welcome')
      become(undefined)
      await settle()
      expect([shownBy(result), sent.length]).toEqual([EMPTY, 1])
    })
  })

  it.each([
    [
      "auth's user",
      (now) => ({ middleware: [auth({ getToken: () => now.name, user: () => now.name })] }),
    ],
    ['a user with a cookie', (now) => ({ user: () => now.name })],
    ['a tenant header', (now) => ({ headers: { 'X-Tenant': () => now.name } })],
  ])("never joins Bob's live read to Ann's request, told apart by %s", async (_, options) => {
    const printed = vi.spyOn(console, 'error').mockImplementation(() => {})
    const [now, bobAsks] = [{ name: 'ann' }, ref(false)]
    const sources = [() => '/me', () => '/me', () => bobAsks.value && '/me']
    const setup = () => sources.map((source) => use(source, { live: true }))
    const { result, sent, inFlight } = await mount(setup, options(now))
    expect(sent).toHaveLength(1)
    now.name = 'bob'
    bobAsks.value = true
    await settle()
    await sent[0].reply(200, 'ann')
    while (inFlight[0]) await inFlight[0].reply(200, 'bob')
    expect([result[2].data.value, printed.mock.calls]).toEqual(['bob', []])
  })

  it('hears of a reactive user that the client is given after the mount', async () => {
    const { api, result, drain } = await mount(() => use(() => '/a'))
    const name = ref('ann')
    api.configure({ user: () => name.value })
    await settle()
    await drain()
    name.value = 'bob'
    expect(shownBy(result)).toEqual(LOADING)
  })

  it("reads again when its reload is the first to find another tab's sign-in", async () => {
    const storage = sessionStorage
    onTestFinished(() => storage.clear())
    const [login, otherTab] = [session({ storage }), session({ storage })]
    const { result, sent, drain } = await mount(() => use(() => '/a'), { middleware: [login] })
    await drain()
    signIn(login, 'ann')
    signIn(otherTab, 'bob')
    await settle()
    await drain()
    expect([tokensOf(sent), result.loading.value]).toEqual([[undefined, 'bob'], false])
  })

  it('keeps its data through a refresh', async () => {
    const login = session({ refresh: () => ({ access: 'ann2' }) })
    await signIn(login, 'ann')
    const { api, result, sent, drain } = await mount(() => use(() => '/a'), { middleware: [login] })
    await sent[0].reply(200, 'mine')
    api.get('/b')
    await flush()
    await sent[1].reply(401)
    await drain()
    await settle()
    expect([result.data.value, tokensOf(sent)]).toEqual(['mine', ['ann', 'ann', 'ann2']])
  })
})
