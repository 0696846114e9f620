import type { ApiClient, ApiResponse, ApiSuccess, CallConfig } from '@apiq/core'
import { parse, stringify } from 'devalue'
import type { App } from 'vue'
import { PAYLOAD_ID, PAYLOAD_VERSION, payloadKey, type PayloadReply } from './payload.ts'

/** What a server render has loaded. Read it once the render has ended. */
export interface Payload {
  /** JSON for `hydratePayload`. It has no `<`, so it is safe as the content of a script element. */
  toText(): string
  /**
   * The same JSON in a `<script type="application/json">` element, which `hydratePayload` finds by
   * itself.
   */
  toScript(): string
}

/** The headers about content and paging. Any other may hold a token, or say too much of the server. */
const SAFE_HEADERS = /* @__PURE__ */ (() =>
  new Set(
    `content-type content-language content-range etag last-modified
    total total-count total-pages page per-page current-page page-items
    x-total x-count x-total-count x-total-items x-total-pages x-total-records x-total-results
    x-page x-pages x-page-count x-page-number x-page-size x-per-page
    x-current-page x-next-page x-prev-page x-wp-total x-wp-totalpages x-pagination
    x-pagination-current-page x-pagination-page-count x-pagination-per-page
    x-pagination-total-count`.split(/\s+/),
  ))()

type Arrival = Pick<PayloadReply, 'time' | 'forUser'>

/** Bytes and streams have no place in a page. */
const isText = ({ responseType = 'json' }: CallConfig): boolean =>
  responseType === 'json' || responseType === 'text'

function serialise(response: ApiSuccess, named: Set<string>, arrival: Arrival): string {
  const { status, statusText, data } = response
  const headers = Object.entries(response.headers).filter(
    // A browser would not show a script this one either.
    ([name]) => (named.has(name) || SAFE_HEADERS.has(name)) && name !== 'set-cookie',
  )
  const reply = { status, statusText, headers: Object.fromEntries(headers), data, ...arrival }
  return stringify(reply as PayloadReply)
}

/** One call of a render, which all components that ask for it share. */
interface Load {
  outcome: Promise<{ response: ApiResponse; arrival: Arrival }>
  headers: Set<string>
  /** Null if the reply cannot be written. */
  text?: string | null
}

async function send(client: ApiClient, conf: CallConfig): Load['outcome'] {
  const response = await client.call({ ...conf, schema: undefined })
  return { response, arrival: { time: Date.now(), ...(client.checkUser() && { forUser: true }) } }
}

/**
 * Call this on the server, before the render. It makes the reads that have `ssr` load, and collects
 * their replies.
 * @example
 * const payload = collectPayload(app)
 * const page = `<div id="app">${await renderToString(app)}</div>${payload.toScript()}`
 */
export function collectPayload(app: App): Payload {
  const loads = new Map<string, Load>()

  app.provide(payloadKey, {
    async load(key, client, conf, headers) {
      if (!isText(conf)) return
      const load = loads.get(key) ?? { outcome: send(client, conf), headers: new Set() }
      loads.set(key, load)
      for (const name of headers) load.headers.add(name.toLowerCase())
      const { response, arrival } = await load.outcome
      if (!response.success || !isText(response.config) || load.text === null) return
      // Only a caller that names headers can add to the text.
      if (load.text && headers.length === 0) return
      try {
        load.text = serialise(response, load.headers, arrival)
      } catch (error) {
        load.text = null
        const { message } = error as Error
        console.warn(`apiq: the browser will load ${conf.url}, as ssr cannot write it: ${message}`)
      }
    },
    // The server renders from the text too, so both sides start from the very same values.
    find(key) {
      const text = loads.get(key)?.text
      return text ? parse(text) : undefined
    },
  })

  const toText = (): string => {
    const replies = [...loads].flatMap(([key, { text }]) => (text ? `"${key}":${text}` : []))
    return `{"v":${PAYLOAD_VERSION},"replies":{${replies.join(',')}}}`.replace(/</g, '\\u003C')
  }
  return {
    toText,
    toScript: () => `<script type="application/json" id="${PAYLOAD_ID}">${toText()}</script>`,
  }
}
