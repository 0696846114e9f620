import { createApi } from '@apiq/core'
import { cache, dedupe } from '@apiq/core/middleware'
import fc from 'fast-check'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import { adapters } from '../../../../test/adapters.ts'
import { startServer } from '../../../../test/server.ts'

const BIG = '9007199254740993123'
const latin1 = (text) => Buffer.from(text, 'latin1')

let printed
beforeEach(() => {
  printed = vi.spyOn(console, 'warn').mockImplementation(() => {})
})

/** Reads a body with no server. */
const read = (data, conf = {}, type = 'application/json') =>
  createApi({
    adapter: async (config) => ({ status: 200, data, headers: { 'content-type': type }, config }),
  }).get('/', conf)

describe.each([...adapters, ['fetch', () => ({ adapter: 'fetch' })]])('on %s', (_, options) => {
  const clientFor = async (body, type = 'application/json', status = 200) => {
    const { url } = await startServer({
      '/': (_, response) => response.writeHead(status, { 'content-type': type }).end(body),
    })
    return createApi({ ...options(), baseURL: url })
  }

  it('warns of an undeclared encoding once, and reads it with responseEncoding', async () => {
    const api = await clientFor(latin1('{"name":"Zo\xeb \x805"}'))
    for (const { data, warnings } of [await api.get('/'), await api.get('/')]) {
      expect(data).toEqual({ name: 'Zo\ufffd \ufffd5' })
      expect(warnings).toEqual([expect.stringContaining('responseEncoding')])
    }
    expect(printed).toHaveBeenCalledOnce()
    const response = await api.get('/', { responseEncoding: 'windows-1252' })
    expect([response.data, response.warnings]).toEqual([{ name: 'Zoë €5' }, undefined])
  })

  it('keeps a big integer of an error body', async () => {
    const api = await clientFor(`{"id":${BIG}}`, 'application/json', 409)
    expect((await api.get('/')).warnings).toEqual([expect.stringContaining('bigIntegers')])
    expect((await api.get('/', { bigIntegers: 'bigint' })).error.data).toEqual({ id: BigInt(BIG) })
  })

  it('keeps warnings through interceptors, dedupe and a stored cache entry', async () => {
    const stored = new Map()
    const storage = {
      getItem: vi.fn((key) => stored.get(key) ?? null),
      setItem: (key, value) => void stored.set(key, value),
      keys: () => [...stored.keys()],
      removeItem: (key) => void stored.delete(key),
    }
    const server = await startServer({
      // Keys are hashed on other threads, so a quick reply could be stored before both calls look.
      '/': async (_, response) => {
        await vi.waitUntil(() => storage.getItem.mock.calls.length >= 2, 10_000)
        response.writeHead(200, { 'content-type': 'application/json' }).end(`[${BIG}]`)
      },
    })
    const api = createApi({ ...options(), baseURL: server.url })
    api.axios.interceptors.response.use((reply) => reply.data)
    const client = () => api.extend().use(cache({ storage })).use(dedupe())
    const first = client()
    const responses = await Promise.all([first.get('/'), first.get('/')])
    responses.push(await first.get('/'), await client().get('/'))
    expect(responses.map(({ cached }) => !!cached)).toEqual([false, false, true, true])
    for (const { warnings } of responses) expect(warnings).toHaveLength(1)
    expect(server.requests).toHaveLength(1)
  })
})

describe('text', () => {
  it.each([
    ['Shift_JIS', Buffer.from('93fa967b', 'hex'), '日本'],
    ['windows-1251', Buffer.from('c4e0', 'hex'), 'Да'],
    ['utf-16be', Buffer.from('é!', 'utf16le').swap16(), 'é!'],
    ['ucs2', Buffer.from('é!', 'utf16le'), 'é!'],
    ['windows-1252', Buffer.from('\ufeffé'), 'é'],
    ['latin1', Buffer.from([0x80, 0xe9]), '\x80é'],
    ['base64', Buffer.from([0xff, 0xfe]), '//4='],
  ])('is read as %s, whatever the header says', async (responseEncoding, bytes, text) => {
    expect((await read(bytes, { responseEncoding }, 'text/plain; charset=koi8-r')).data).toBe(text)
  })

  it.each([
    ['plain text', latin1('caf\xe9!'), 'text/plain', true],
    ['a false charset', latin1('caf\xe9!'), 'text/csv; charset=utf-8', true],
    ['an unknown charset', latin1('caf\xe9!'), 'text/plain; charset=ansi', true],
    ['an image', Buffer.from('89504e47', 'hex'), 'image/png', true],
    ['a U+FFFD that the server meant', Buffer.from('"\ufffd"'), 'application/json', false],
    ['one in UTF-16', Buffer.from('\ufeff\ufffd', 'utf16le'), 'text/plain', false],
  ])('warns or not for %s', async (_, bytes, type, warns) => {
    expect('warnings' in (await read(bytes, {}, type))).toBe(warns)
  })

  it.each([{ responseEncoding: 'runes' }, { bigIntegers: true }, { idleTimeout: '5' }])(
    'is not asked for under %j',
    async (conf) => {
      const { error, attempts } = await read('1', conf)
      expect([error.kind, attempts]).toEqual(['config', 0])
      expect(error.reason).toContain(Object.keys(conf)[0])
    },
  )
})

describe('a big integer', () => {
  it.each([BIG, `[-${BIG}]`, `{"a\\\\":\n\t${BIG}}`, `["\\"",9007199254740993]`, '9'.repeat(400)])(
    'is named in %s',
    async (text) => expect((await read(text)).warnings).toHaveLength(1),
  )

  it.each([
    `"${BIG}"`,
    `{"${BIG}":"id: ${BIG}, \\" [${BIG}]"}`,
    JSON.stringify({ nested: `{"id":${BIG}}` }),
    `[0.${BIG}, ${BIG}.5, ${BIG}e2, ${BIG}E-2, 1e-0000000000000000001]`,
    '[9007199254740991, 9007199254740992, -9007199254740994, 10000000000000000000]',
  ])('is not seen in %s', async (text) => {
    expect(await read(text)).not.toHaveProperty('warnings')
  })

  it('is found and kept wherever it stands', async () => {
    const integer = fc.bigInt({ min: -(10n ** 22n), max: 10n ** 22n })
    const unit = fc.constantFrom('"', '\\', ' ', ':', ',', BIG)
    const item = fc.oneof(integer, fc.integer(), fc.string({ unit }))
    const write = (value) => (typeof value === 'bigint' ? `${value}` : JSON.stringify(value))
    await fc.assert(
      fc.asyncProperty(fc.array(item), async (items) => {
        const text = `[${items.map(write)}]`
        const keptAs = (form) =>
          items.map((value) => {
            if (typeof value !== 'bigint') return value
            return Number.isSafeInteger(Number(value)) ? Number(value) : form(value)
          })
        const isLost = (value) => typeof value === 'bigint' && BigInt(Number(value)) !== value
        expect('warnings' in (await read(text))).toBe(items.some(isLost))
        expect((await read(text, { bigIntegers: 'bigint' })).data).toEqual(keptAs(BigInt))
        expect((await read(text, { bigIntegers: 'string' })).data).toEqual(keptAs(String))
      }),
    )
  })

  it('reaches parseReviver whole', async () => {
    const parseReviver = (key, value) => (key === 'id' ? value + 1n : value)
    const response = await read(`{"id":${BIG}}`, { bigIntegers: 'bigint', parseReviver })
    expect([response.data, response.warnings]).toEqual([{ id: BigInt(BIG) + 1n }, undefined])
  })

  it('is no loss to an app that parses for itself', async () => {
    const parseReviver = (_, value, { source }) => source ?? value
    for (const conf of [
      { parseReviver },
      { transformResponse: String },
      { responseType: 'text' },
    ]) {
      const { data, warnings } = await read(BIG, conf)
      expect([data, warnings]).toEqual([BIG, undefined])
    }
  })

  it('is lost or not by what a reviver reads, and not by how it is declared', async () => {
    const reads = (...args) => args[2].source ?? args[1]
    const ignores = (_key, value, context) => context && value
    expect(await read(BIG, { parseReviver: reads })).not.toHaveProperty('warnings')
    expect((await read(BIG, { parseReviver: ignores })).warnings).toHaveLength(1)
  })

  it('does not mend broken JSON', async () => {
    expect((await read(`{ ${BIG}: 1}`, { bigIntegers: 'string' })).error.kind).toBe('parse')
  })
})

describe('a parse failure', () => {
  it.each([
    ['{"a":', 'cut short at line 1, column 6'],
    ['{"token":"s3cret', 'cut short at line 1, column 17'],
    ['{\r\n  "a": 1,\r\n}', 'breaks at line 3, column 1'],
    ['{"token":"s3cret","a":NaN}', 'breaks at line 1, column 23'],
    ['[[], {}, "a\tb"]', 'breaks at line 1, column 12'],
    ['["C:\\dir"]', 'breaks at line 1, column 5'],
    ['{}\n{}', 'breaks at line 2, column 1'],
    ['\n<!DOCTYPE html><p>', 'line 2, column 1; it is HTML'],
    ['<br />\n<b>Warning</b>{}', 'it is HTML'],
    [Buffer.from('{"a":1}', 'utf16le'), 'it is not UTF-8, so set responseEncoding'],
    [Buffer.from('5b22955c225d', 'hex'), 'it is not UTF-8, so set responseEncoding'],
  ])('says what is wrong with %j', async (body, words) => {
    const { error } = await read(body)
    expect(error).toMatchObject({ kind: 'parse', reason: 'the reply is not valid JSON' })
    expect(error.message).toContain(words)
    expect(error.message).not.toContain('s3cret')
  })

  it('blames a reviver that throws', async () => {
    const parseReviver = () => {
      throw new Error('no such date')
    }
    expect((await read('1', { parseReviver })).info).toContain('parseReviver threw: no such date')
  })
})
