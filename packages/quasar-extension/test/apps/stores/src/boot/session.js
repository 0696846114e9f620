// A session at the top of a module, as in docs/guide/sign-in.md.
import { unwrap } from '@apiq/core'
import { session } from '@apiq/core/middleware'
import { useApi } from '@apiq/vue'

export const login = session({
  storage: 'local',
  refresh: ({ client, tokens }) => unwrap(client.post('/refresh', { refresh: tokens.refresh })),
})

export default ({ app, urlPath }) => {
  // A session would take the place of the header that visitor.js sets for the home page.
  if (urlPath.startsWith('/session')) useApi(app).use(login)
}
