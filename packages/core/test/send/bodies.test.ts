import { createApi } from '@apiq/core'
import { gzipSync } from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { adapters } from '../../../../test/adapters.ts'
import { startServer } from '../../../../test/server.ts'

const JSON_TYPE = 'application/json'
const text = '{"name":"Zoë"}'
const zoe = { name: 'Zoë' }
const utf16 = (value) => Buffer.from(value, 'utf16le')
const html = '<!doctype html><h1>Bad Gateway</h1>'

describe.each(adapters)('reply bodies on %s', (_, options) => {
  const get = async (type, body, { status = 200, headers = {}, ...conf } = {}) => {
    const { url } = await startServer({
      '/': (_, response) =>
        response.writeHead(status, { ...(type && { 'Content-Type': type }), ...headers }).end(body),
    })
    return createApi(options()).get(url, conf)
  }

  it.each([
    ['UTF-8', JSON_TYPE, text, zoe],
    ['a UTF-8 mark', JSON_TYPE, `\ufeff${text}`, zoe],
    ['a mark that contradicts the charset', `${JSON_TYPE}; charset=latin1`, `\ufeff${text}`, zoe],
    ['UTF-16LE with a mark', JSON_TYPE, utf16(`\ufeff${text}`), zoe],
    ['UTF-16BE with a mark', `${JSON_TYPE}; charset=utf-16`, utf16(`\ufeff${text}`).swap16(), zoe],
    ['declared UTF-16BE', `${JSON_TYPE};charset=UTF-16BE`, utf16(text).swap16(), zoe],
    ['Latin-1', `${JSON_TYPE}; Charset="ISO-8859-1"`, Buffer.from(text, 'latin1'), zoe],
    ['windows-1252', 'text/plain; charset=windows-1252', Buffer.from([0x80, 0x35]), '€5'],
    ['Shift_JIS', 'text/plain; charset=Shift_JIS', Buffer.from('93fa967b', 'hex'), '日本'],
    ['an unknown charset', `${JSON_TYPE}; charset=nonsense`, text, zoe],
    ['an odd-cased type', 'Application/JSON', '42', 42],
    ['a +json type', 'application/vnd.api+json; v=1', 'true', true],
    ['zero', JSON_TYPE, '0', 0],
    ['false', JSON_TYPE, 'false', false],
    ['null', JSON_TYPE, 'null', null],
    ['an empty string', JSON_TYPE, '""', ''],
    ['JSON in a JSON string', JSON_TYPE, '"[1]"', '[1]'],
    ['an empty body', JSON_TYPE, '', ''],
    ['a body of white space', JSON_TYPE, '\r\n', '\r\n'],
    ['an object under another type', 'text/html', ` ${text}`, zoe],
    ['an array under no type', undefined, '[1]', [1]],
    ['digits as text', 'text/plain', '00420', '00420'],
    ['a number as text', 'text/plain', '12345678901234567890', '12345678901234567890'],
    ['text that starts like JSON', 'text/plain', '[INFO] up', '[INFO] up'],
    ['JSON lines', 'application/x-ndjson', '{}\n{}\n', '{}\n{}\n'],
  ])('reads %s', async (_, type, body, data) => {
    expect(await get(type, body)).toMatchObject({ success: true, data })
  })

  it('takes a 204 for no error', async () => {
    expect(await get(JSON_TYPE, '', { status: 204 })).toMatchObject({ success: true, data: '' })
  })

  it('fails broken JSON in a 2xx as parse, and keeps status and text', async () => {
    const response = await get(JSON_TYPE, '{"a":', { status: 201 })
    expect(response).toMatchObject({ status: 201, data: '{"a":', error: { kind: 'parse' } })
    expect(response.error.cause).toBeInstanceOf(SyntaxError)
  })

  it.each(['text/html', JSON_TYPE])('keeps an HTML error page sent as %s', async (type) => {
    const response = await get(type, html, { status: 502 })
    expect(response).toMatchObject({
      data: html,
      statusText: 'Bad Gateway',
      error: { kind: 'http' },
    })
  })

  it('gives the response type that was asked for', async () => {
    const bytes = Buffer.from([0xff, 0xfe, 0x00, 0x80])
    expect((await get(JSON_TYPE, text, { responseType: 'text' })).data).toBe(text)
    expect((await get('text/plain', '7', { responseType: 'json' })).data).toBe(7)
    expect((await get('image/png', bytes, { responseType: 'arraybuffer' })).data).toEqual(bytes)
    expect((await get('image/png', bytes, { responseEncoding: 'hex' })).data).toBe('fffe0080')
    const { data: blob } = await get('image/png', bytes, { responseType: 'blob' })
    expect([blob.type, Buffer.from(await blob.arrayBuffer())]).toEqual(['image/png', bytes])
  })

  it.each(['blob', 'arraybuffer', 'stream'])(
    'reads a JSON error body when asked for a %s',
    async (responseType) => {
      expect((await get(JSON_TYPE, text, { status: 404, responseType })).data).toEqual(zoe)
    },
  )

  it('gives transformResponse the decoded text, and honours parseReviver', async () => {
    const body = utf16(`\ufeff${text}`)
    expect((await get(JSON_TYPE, body, { transformResponse: (raw) => [raw] })).data).toEqual([text])
    expect((await get(JSON_TYPE, '1', { parseReviver: (_, value) => value + 1 })).data).toBe(2)
  })

  it('counts maxContentLength after decompression, with 256 MiB as the default', async () => {
    const headers = { 'Content-Encoding': 'gzip' }
    const member = gzipSync(Buffer.alloc(2 ** 20))
    expect((await get('text/plain', member, { headers, maxContentLength: 5000 })).error.kind).toBe(
      'limit',
    )
    const bomb = Buffer.concat(Array(257).fill(member))
    expect((await get('text/plain', bomb, { headers, timeout: 0 })).info).toContain(`${2 ** 28}`)
  }, 120_000)

  it('fails a body that is cut short as network', async () => {
    const { url } = await startServer({
      '/': (_, response) =>
        response.writeHead(200, { 'content-length': 100 }).write('[1', () => response.destroy()),
    })
    expect((await createApi(options()).get(url)).error.kind).toBe('network')
  })
})
