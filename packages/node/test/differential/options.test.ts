import { nodeTransport } from '@apiq/node'
import { describe, expect, it } from 'vitest'
import { cases } from './cases.ts'
import { observe } from './observe.ts'

describe.each(Object.entries(cases))('%s', (_, list) => {
  it.for(list)("acts as on axios's own adapter, case %$", async ([config, shows]) => {
    const setup = typeof config === 'function' ? config : () => config
    const expected = await observe('http', setup)
    expect(expected).toMatchObject(shows)
    expect(await observe(nodeTransport(), setup)).toEqual(expected)
  })
})
