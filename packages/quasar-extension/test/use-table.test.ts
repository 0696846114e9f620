// @vitest-environment happy-dom
import { useTable } from '../src/bindings.ts'
import { QTable } from 'quasar'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { h, ref } from 'vue'
import { flush } from '../../../test/manual.ts'
import { mountInQuasar } from './mount.ts'

vi.mock('quasar', () => import('quasar/dist/quasar.client.js'))
beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }))
afterEach(() => void vi.useRealTimers())

const columns = [{ name: 'name', label: 'Name', field: 'name', sortable: true }]
const rowsOf = (names: string) => [...names].map((name) => ({ id: name, name }))

async function wait(ms: number) {
  await vi.advanceTimersByTimeAsync(ms)
  await flush()
}

async function start(options = {}, source: Parameters<typeof useTable>[0] = '/users') {
  let result!: ReturnType<typeof useTable>
  const mounted = await mountInQuasar(() => {
    result = useTable(source, { pagination: { rowsPerPage: 2 }, ...options })
    return () => h(QTable, { ...result.table.value, columns })
  })
  const last = () => mounted.sent.at(-1)!
  return {
    ...mounted,
    ...result,
    last,
    asked: () => last().config.params,
    answer: (names: string, total: number) => last().reply(200, { rows: rowsOf(names), total }),
    next: () => mounted.press('chevron_right'),
    /** The rows, and the footer's range. */
    view: () => [
      mounted.texts('td').join(''),
      mounted.texts('.q-table__bottom-item').at(-1)?.replace('–', '-'),
    ],
  }
}

it('pages and sorts on the server, and keeps the rows meanwhile', async () => {
  const { table, sent, asked, answer, next, click, view } = await start()
  expect(asked()).toEqual({ page: 1, perPage: 2 })
  await answer('ab', 5)
  await next()
  expect([asked(), view()[0], table.value.loading]).toEqual([{ page: 2, perPage: 2 }, 'ab', true])
  await answer('cd', 5)
  expect(view()).toEqual(['cd', '3-4 of 5'])
  await click('th.sortable')
  await click('th.sortable')
  expect(asked()).toEqual({ page: 1, perPage: 2, sortBy: 'name', descending: true })
  await answer('ed', 5)
  expect([view(), sent.length, sent[2].aborted]).toEqual([['ed', '1-2 of 5'], 4, true])
})

it('searches once typing rests, from the first page', async () => {
  const { search, sent, asked, answer, next, app } = await start()
  await answer('ab', 5)
  await next()
  await answer('cd', 5)
  for (const text of ['a', 'a&', 'a&b ']) {
    search.value = text
    await wait(200)
  }
  expect(sent).toHaveLength(2)
  await wait(100)
  expect([sent.length, asked()]).toEqual([3, { page: 1, perPage: 2, search: 'a&b' }])
  search.value = null
  await wait(300)
  expect(asked()).toEqual({ page: 1, perPage: 2 })

  search.value = 'late'
  await flush()
  app.unmount()
  await wait(300)
  expect(sent).toHaveLength(4)
})

it('keeps the rows and their footer when a page fails, and can ask for it again', async () => {
  const { error, last, answer, next, view } = await start()
  await answer('ab', 5)
  await next()
  await last().drop()
  expect([view(), error.value?.kind]).toEqual([['ab', '1-2 of 5'], 'network'])
  await next()
  await answer('cd', 5)
  expect([view(), error.value]).toEqual([['cd', '3-4 of 5'], null])
})

it('steps back when the last row of the last page is deleted', async () => {
  const { api, sent, last, asked, answer, view } = await start({
    pagination: { page: 3, rowsPerPage: 2 },
  })
  await answer('e', 5)
  void api.delete('/users/e')
  await flush()
  await last().reply(204)
  await wait(100)
  await answer('', 4)
  expect(asked().page).toBe(2)
  await answer('cd', 4)
  await wait(5000)
  expect([view(), sent.length]).toEqual([['cd', '3-4 of 4'], 4])
})

it('starts another list on its first page, and never under the rows of the last', async () => {
  const role = ref('admin')
  const { sent, last, asked, answer, next, view } = await start(
    {},
    { url: '/users', params: { role } },
  )
  await answer('ab', 5)
  await next()
  await answer('cd', 5)
  role.value = 'guest'
  await flush()
  expect([sent.length, asked()]).toEqual([3, { role: 'guest', page: 1, perPage: 2 }])
  await last().reply(500)
  expect(view()[0]).toBe('')
})

it('forgets its rows when the user changes', async () => {
  const { api, answer, view } = await start()
  await answer('ab', 2)
  api.setAuthorization('another')
  await flush()
  expect(view()[0]).toBe('')
})

it.each([
  [
    { page: '_page', rowsPerPage: '_limit' },
    { _page: 1, _limit: 2 },
  ],
  [({ page, rowsPerPage }) => ({ skip: (page - 1) * rowsPerPage }), { skip: 0 }],
])('takes other params', async (params, expected) => {
  expect((await start({ params })).asked()).toEqual(expected)
})

it("keeps a source's URLSearchParams", async () => {
  const { asked } = await start({}, { url: '/users', params: new URLSearchParams('a=1&a=2') })
  expect(`${asked()}`).toBe('a=1&a=2&page=1&perPage=2')
})

it('refuses a param that it does not have', () => {
  expect(() => useTable('/', { params: { role: 'admin' } as never })).toThrow('in the source')
})

const ab = rowsOf('ab')
it.each([
  [{}, ab, { 'x-total-count': '7' }],
  [{ total: { header: 'Content-Range' } }, ab, { 'content-range': 'users 0-1/7' }],
  [{ rows: 'data', total: 'meta.count' }, { data: ab, meta: { count: 7 } }, {}],
  [{ rows: ({ data }) => data[0], total: ({ data }) => data[1] }, [ab, 7], {}],
])('finds the rows and the total by %j', async (options, body, headers) => {
  const { last, view } = await start(options)
  await last().reply(200, body, headers)
  expect(view()).toEqual(['ab', '1-2 of 7'])
})

it.each([
  [{}, { items: ab }, 'no rows at "rows"'],
  [{}, { rows: ab, total: null }, 'no total at "total"'],
  [{}, ab, 'no total in X-Total-Count'],
  [{ rows: ({ data }) => data.a.b }, {}, 'could not read'],
])('says what a reply lacks', async (options, body, message) => {
  const { last, error } = await start(options)
  await last().reply(200, body)
  expect(error.value).toMatchObject({
    kind: 'validation',
    message: expect.stringContaining(message),
  })
})
