import { send, type Exchange } from './http.ts'

const PER_SECOND = 50

/** `/orders/{id}`, behind a rate limit with a fixed window of one second. */
export function createOrders() {
  let windowEnd = 0
  let used = 0

  return ({ response, url }: Exchange) => {
    if (Date.now() >= windowEnd) {
      windowEnd = Date.now() + 1000
      used = 0
    }
    if (++used > PER_SECOND) {
      response.setHeader('retry-after', '1')
      return send(response, 429, { message: `At most ${PER_SECOND} requests a second` })
    }
    const id = Number(url.pathname.split('/').at(-1))
    if (!Number.isInteger(id) || id < 1) return send(response, 404, { message: 'No such order' })
    send(response, 200, { id, total: 19 + ((id * 137) % 480) })
  }
}
