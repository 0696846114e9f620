// `pnpm api`: the API alone, on the port that the guide uses.
import { startApi } from './api.ts'

const ROUTES = `
  GET    /products, /reviews        paged lists
  POST   /products                  { name, price }, or a 422 with an error for each field
  DELETE /products/{id}, /reviews/{id}
  GET    /feed                      a server-sent event for each change
  GET    /{unit}/{name}             14 daily figures; the units are money, count, percent and time
  GET    /orders/{id}               behind a rate limit
  POST   /admin/sign-in             { name, password: 'demo' }
  POST   /admin/refresh, /admin/revoke

With a token, /products, /reviews and /feed also work under /admin, and so do:

  POST   /admin/files               a multipart upload
  GET    /admin/export              a CSV file to download
`

const port = Number(process.env.PORT ?? 4000)
try {
  const { url } = await startApi(port)
  console.log(`The API is at ${url}. Ctrl+C stops it.\n${ROUTES}`)
} catch (error) {
  console.error(`api: ${(error as Error).message}\nSet PORT to use another port.`)
  process.exitCode = 1
}
