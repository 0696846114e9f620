import type { AxiosAdapter } from 'axios'

/** Answers on the next turn of the event loop, so that only the client's own cost is left. */
export const stubAdapter: AxiosAdapter = (config) =>
  new Promise((resolve) => {
    const headers = { 'content-type': 'application/json' }
    setImmediate(resolve, { status: 200, statusText: 'OK', headers, data: '{"id":1}', config })
  })
