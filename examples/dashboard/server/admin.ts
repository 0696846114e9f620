import { json } from 'node:stream/consumers'
import { Feed } from './feed.ts'
import { send, type Exchange } from './http.ts'
import { Products } from './products.ts'
import { Reviews } from './reviews.ts'
import { Sessions } from './sessions.ts'
import { receiveFile } from './uploads.ts'

const routeName = (method: string | undefined, path: string) =>
  `${method} ${path.replace(/\d+$/, '{id}')}`

/** The routes under /admin, which the second page calls. */
export function createAdmin() {
  const sessions = new Sessions()
  const products = new Products()
  const reviews = new Reviews()
  const feed = new Feed()

  async function addProduct({ request, response }: Exchange, user: string) {
    const form = (await json(request)) as Record<string, unknown>
    const [name, price] = [`${form.name ?? ''}`.trim(), Number(form.price)]
    const errors = products.check(name, price)
    if (Object.keys(errors).length) return send(response, 422, { message: 'Not added', errors })
    feed.add(`${user} added ${name}`)
    send(response, 201, products.add(name, price))
  }

  function removeProduct({ response, url }: Exchange, user: string) {
    const product = products.remove(Number(url.pathname.split('/').at(-1)))
    if (!product) return send(response, 404, { message: 'That product is gone' })
    feed.add(`${user} deleted ${product.name}`)
    response.writeHead(204).end()
  }

  function exportProducts({ response }: Exchange, user: string) {
    feed.add(`${user} exported the catalogue`)
    response.setHeader('content-type', 'text/csv')
    response.setHeader('content-disposition', "attachment; filename*=UTF-8''prices%20%E2%82%AC.csv")
    response.end(products.toCsv())
  }

  function listReviews({ response, url }: Exchange) {
    const { rows, next } = reviews.page(Number(url.searchParams.get('after')))
    if (next) response.setHeader('link', `<${url.pathname}?after=${next}>; rel="next"`)
    send(response, 200, rows)
  }

  function removeReview({ response, url }: Exchange, user: string) {
    const review = reviews.remove(Number(url.pathname.split('/').at(-1)))
    if (!review) return send(response, 404, { message: 'That review is gone' })
    feed.add(`${user} deleted a review`)
    response.writeHead(204).end()
  }

  async function addFile(exchange: Exchange, user: string) {
    const name = await receiveFile(exchange)
    if (name) feed.add(`${user} uploaded ${name}`)
  }

  const open: Record<string, (exchange: Exchange) => unknown> = {
    'POST /admin/sign-in': (exchange) => sessions.signIn(exchange),
    'POST /admin/refresh': (exchange) => sessions.refresh(exchange),
    'POST /admin/revoke': (exchange) => sessions.revoke(exchange),
  }
  const guarded: Record<string, (exchange: Exchange, user: string) => unknown> = {
    'GET /admin/products': ({ response, url }) =>
      send(response, 200, products.page(url.searchParams)),
    'POST /admin/products': addProduct,
    'DELETE /admin/products/{id}': removeProduct,
    'GET /admin/reviews': listReviews,
    'DELETE /admin/reviews/{id}': removeReview,
    'GET /admin/export': exportProducts,
    'POST /admin/files': addFile,
    'GET /admin/feed': (exchange) => feed.listen(exchange),
  }

  async function route(exchange: Exchange) {
    const { request, response, url } = exchange
    const name = routeName(request.method, url.pathname)
    if (open[name]) return open[name](exchange)
    if (!guarded[name]) return send(response, 404, { message: 'No such route' })
    const user = sessions.userOf(request)
    if (user) return guarded[name](exchange, user)
    send(response, 401, { message: 'Please sign in' })
  }

  /** Serves `/products` as `/admin/products`, and so on, so that the guide needs no sign-in. */
  async function routeGuest(exchange: Exchange) {
    const { request, response, url } = exchange
    const handle = guarded[routeName(request.method, `/admin${url.pathname}`)]
    if (handle) return handle(exchange, 'A guest')
    send(response, 404, { message: 'No such route' })
  }

  return { route, routeGuest, sessions, feed }
}
