import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { createAdmin } from './admin.ts'
import { allowLoopback, send } from './http.ts'
import { metric } from './metrics.ts'
import { createOrders } from './orders.ts'
import { receiveFile } from './uploads.ts'

type Fault = 'stall' | number

/** With `?flaky=true`, every other request for these metrics stalls or gets this status. */
const FAULTS = new Map<string, Fault>([
  ['refunds', 'stall'],
  ['signups', 'stall'],
  ['payouts', 503],
  ['bookings', 503],
  ['trials', 503],
  ['churn', 500],
  ['tickets', 500],
])

/** Starts the API on a loopback port, by default a free one. `stats` is what it has seen. */
export async function startApi(port = 0) {
  const stats = { paths: [] as string[], inFlight: 0, peak: 0 }
  const failedLast = new Set<string>()
  const admin = createAdmin()
  const sendOrder = createOrders()

  /** A metric that failed last time works this time. */
  function nextFault(name: string): Fault | undefined {
    if (failedLast.has(name)) {
      failedLast.delete(name)
      return undefined
    }
    const fault = FAULTS.get(name)
    if (fault) failedLast.add(name)
    return fault
  }

  async function route(request: IncomingMessage, response: ServerResponse) {
    const exchange = { request, response, url: new URL(request.url!, 'http://localhost') }
    const { pathname, searchParams } = exchange.url
    stats.paths.push(pathname)
    if (request.method === 'POST' && pathname === '/uploads') return receiveFile(exchange)
    if (pathname.startsWith('/admin/')) return admin.route(exchange)
    if (/^\/(products|reviews|feed)\b/.test(pathname)) return admin.routeGuest(exchange)
    if (pathname.startsWith('/orders/')) return sendOrder(exchange)

    const [, unit = '', name = ''] = pathname.split('/')
    const found = metric(unit, name)
    if (!found) return send(response, 404, { error: 'no such metric' })
    const fault = searchParams.get('flaky') === 'true' ? nextFault(name) : undefined
    if (fault === 'stall') return
    await sleep(found.latency)
    if (fault) send(response, fault, { error: 'the server is flaky' })
    else send(response, 200, { days: found.days })
  }

  const server = createServer((request, response) => {
    allowLoopback(request, response)
    response.setHeader('cache-control', 'no-store')
    if (request.method === 'OPTIONS') return response.writeHead(204).end()
    stats.inFlight++
    stats.peak = Math.max(stats.peak, stats.inFlight)
    response.on('close', () => stats.inFlight--)
    route(request, response).catch((error) => send(response, 400, { error: error.message }))
  })
  await once(server.listen(port, '127.0.0.1'), 'listening')

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    stats,
    admin,
    /** Cuts every open connection, as a network that goes down does. */
    hangUp: () => server.closeAllConnections(),
    close(): void {
      server.close()
      server.closeAllConnections()
    },
  }
}
