import { useApi } from '@apiq/vue'

export default ({ app, ssrContext, urlPath }) => {
  if (!urlPath.startsWith('/?')) return
  const api = useApi(app)
  api.setAuthorization(ssrContext?.req.headers['x-user'])
  // Still running when the page renders or hydrates, and with other counters on each side.
  void api.bulkGet(ssrContext ? ['/held'] : ['/held', '/held', '/held'])
}
