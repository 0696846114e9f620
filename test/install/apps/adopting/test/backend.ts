import { api } from '../src/api'
import { json, startServer, type Received, type Route } from './server'

/** The cap of the client in docs/guide/adopting.md. */
export const CAP = 8
export const TOKEN = 'Bearer s3cret'
export const ERRORS = { errors: [{ message: 'No such user' }] }

/** Starts an API and points the app's client at it, signed in. */
export async function startBackend(routes: Record<string, Route> = {}) {
  const server = await startServer({
    '/users/missing': (_, response) => json(response, ERRORS, 404),
    '/users/down': (_, response) => json(response, {}, 503),
    '/users/flaky': ({ nth }, response) => json(response, { data: {} }, nth < 3 ? 503 : 200),
    '/users/hang': () => {},
    '/users/gone': (_, response) => response.writeHead(204).end(),
    '*': ({ path }, response) => json(response, { data: { id: path.split('/').at(-1) } }),
    ...routes,
  })
  api.configure({ baseURL: server.url, retry: { delay: 1 } })
  api.setAuthorization('s3cret')
  return server
}

/** Holds every reply until the cap is full and a while longer, so that a call beyond it would show. */
export function whenFull(): Route {
  let open: () => void
  const full = new Promise<void>((resolve) => (open = resolve))
  let arrived = 0
  return async (_, response) => {
    if (++arrived === CAP) setTimeout(open, 100)
    await full
    json(response, { data: {} })
  }
}

/** More ids than the cap lets out at once. */
export const IDS = Array.from({ length: CAP * 3 }, (_, index) => `${index}`)

export const formOf = ({ body, headers }: Received) =>
  new Response(new Uint8Array(body), {
    headers: { 'content-type': headers['content-type']! },
  }).formData()
