import { createApi, type ClientOptions } from '@apiq/core'
import {
  AxiosError,
  CanceledError,
  type AxiosAdapter,
  type InternalAxiosRequestConfig,
} from 'axios'

const { setImmediate } = globalThis

/** Lets every promise that can settle do so, under fake timers too. */
export const flush = () => new Promise((done) => setImmediate(done))

/** The counters of a client that has no calls. */
export const IDLE = {
  working: false,
  uploading: false,
  downloading: false,
  request_count: 0,
  executing_count: 0,
}

export interface Attempt {
  url: string
  config: InternalAxiosRequestConfig
  aborted: boolean
  /** Answers the attempt, and resolves once the client has dealt with that. */
  reply(status?: number, data?: unknown, headers?: object): Promise<unknown>
  /** Fails it as a dropped connection would. */
  drop(): Promise<unknown>
}

/** A client whose attempts stay in flight until the test answers them. */
export function manualClient(options: ClientOptions = {}) {
  const sent: Attempt[] = []
  const inFlight: Attempt[] = []

  const adapter: AxiosAdapter = (config) =>
    new Promise((resolve, reject) => {
      const end = (settle: () => void) => {
        if (inFlight.includes(attempt)) inFlight.splice(inFlight.indexOf(attempt), 1)
        settle()
        return flush()
      }
      const attempt: Attempt = {
        url: config.url!,
        config,
        aborted: false,
        reply: (status = 200, data = { url: config.url }, headers = {}) =>
          end(() => {
            const response = { status, statusText: '', data, headers, config }
            if (config.validateStatus?.(status) ?? true) resolve(response)
            else reject(new AxiosError('bad status', 'ERR_BAD_RESPONSE', config, null, response))
          }),
        drop: () => end(() => reject(new AxiosError('socket hang up', 'ECONNRESET', config))),
      }
      config.signal?.addEventListener?.('abort', () => {
        attempt.aborted = true
        end(() => reject(new CanceledError()))
      })
      sent.push(attempt)
      inFlight.push(attempt)
    })

  return {
    api: createApi({ adapter, ...options }),
    sent,
    inFlight,
    urls: () => sent.map(({ url }) => url),
    /** Answers attempts with 200, oldest first, until none is left. */
    async drain() {
      await flush()
      while (inFlight[0]) await inFlight[0].reply()
    },
  }
}

/** Runs the garbage collector, so that a WeakRef to something unreachable is empty afterwards. */
export async function collectGarbage() {
  for (let round = 0; round < 3; round++) {
    await flush()
    globalThis.gc!()
  }
}
