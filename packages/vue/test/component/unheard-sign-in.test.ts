// @vitest-environment happy-dom
// Another tab's sign-in is in the storage before its event comes. A call that begins meanwhile finds
// it, and so the user changes in the midst of a composable's own send.
import { session } from '@apiq/core/middleware'
import { useInfinite } from '@apiq/vue'
import { useEvents } from '@apiq/vue/streams'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { ref } from 'vue'
import { composables, mount, pass } from '../mount.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => {
  vi.useRealTimers()
  sessionStorage.clear()
})

const POLL = 60_000

const tokenOf = ({ config }) => config.headers.Authorization.slice('Bearer '.length)

/** Mounts `setup` for Ann. No event tells this tab's session of the other's. */
async function mountInTwoTabs(setup) {
  const [here, elsewhere] = [1, 2].map(() => session({ storage: sessionStorage }))
  const signIn = (login) => (name) => void login.signIn({ access: name, user: name })
  signIn(here)('ann')
  const mounted = await mount(setup, { middleware: [here] })
  return { ...mounted, signInHere: signIn(here), signInElsewhere: signIn(elsewhere) }
}

function useList(source, options) {
  const list = useInfinite(source, options)
  return { ...list, data: list.items }
}

describe.each([...composables, ['useInfinite', useList]])('%s', (_, use) => {
  describe.each([false, true])('with live: %s', (live) => {
    it.each([
      ['the reload for the user before', ({ signInHere }) => signInHere('cy'), () => {}],
      ['refresh()', () => {}, ({ result }) => void result.refresh()],
      ['a new source', () => {}, ({ path }) => void (path.value = '/b')],
      ['a poll', () => {}, () => pass(POLL)],
    ])('reads again for a user whom %s is the first to find', async (_, before, after) => {
      const path = ref('/a')
      const world = await mountInTwoTabs(() => use(() => path.value, { live, poll: POLL }))
      const { result, inFlight } = world
      await inFlight[0].reply(200, ['ann'])

      before(world)
      world.signInElsewhere('bob')
      await after({ result, path })
      await pass(100)
      expect([inFlight.map(tokenOf), result.loading.value]).toEqual([['bob'], true])
      await inFlight[0].reply(200, ['bob'])
      expect([result.data.value, result.loading.value]).toEqual([['bob'], false])
    })
  })
})

describe('useInfinite', () => {
  it.each([false, true])('starts over for a user whom loadMore() finds, live: %s', async (live) => {
    const world = await mountInTwoTabs(() => useInfinite('/a', { live }))
    const { result, inFlight } = world
    await inFlight[0].reply(200, ['ann'], { link: '</a?page=2>; rel="next"' })

    world.signInElsewhere('bob')
    void result.loadMore()
    await pass(100)
    expect(inFlight.map((each) => [each.url, tokenOf(each)])).toEqual([['/a', 'bob']])
    await inFlight[0].reply(200, ['bob'])
    expect([result.items.value, result.loading.value]).toEqual([['bob'], false])
  })
})

describe('useEvents', () => {
  it.each([
    ['the stream for the user before', ({ signInHere }) => signInHere('cy'), () => {}],
    ['open()', () => {}, ({ result }) => void result.open()],
  ])('opens again for a user whom %s is the first to find', async (_, before, after) => {
    const world = await mountInTwoTabs(() => useEvents('/feed'))
    before(world)
    world.signInElsewhere('bob')
    after(world)
    await pass(100)
    expect([world.inFlight.map(tokenOf), world.result.status.value]).toEqual([
      ['bob'],
      'connecting',
    ])
  })
})
