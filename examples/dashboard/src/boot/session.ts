import { defineBoot } from '#q-app'
import { unwrap } from '@apiq/core'
import { cookieSession } from '@apiq/quasar-app-extension-api/bindings'
import { useApi } from '@apiq/vue'
import { loginKey, type User } from '@/admin/login'

// Runs in the browser, and on the server for each visitor. Both sides read the same cookie.
export default defineBoot(({ app, ssrContext }) => {
  const login = cookieSession<User>(ssrContext, {
    refresh: ({ client, tokens }) => unwrap(client.post('/admin/refresh', tokens)),
    revoke: ({ client, tokens }) => client.post('/admin/revoke', tokens),
  })
  useApi(app).use(login)
  app.provide(loginKey, login)
})
