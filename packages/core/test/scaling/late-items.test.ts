import { afterEach, expect, it, vi } from 'vitest'
import { manualClient } from '../../../../test/manual.ts'

afterEach(() => void vi.useRealTimers())

it('does not send the items of a long bulk whose deadline passed before their turn', async () => {
  vi.useFakeTimers()
  const { api, urls, drain } = manualClient({ simultaneousCalls: 1 })
  const late = Array(10_000).fill({ url: '/late', deadline: 50 })
  const bulk = api.bulkGet([...Array(200).fill('/first'), ...late], true)
  await vi.advanceTimersByTimeAsync(100)
  await drain()
  expect(new Set(urls())).toEqual(new Set(['/first']))
  expect((await bulk).data.at(-1)).toMatchObject({ attempts: 0, error: { kind: 'timeout' } })
})
