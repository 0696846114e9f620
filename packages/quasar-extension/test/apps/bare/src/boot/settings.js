import api from '@apiq/core'

export default ({ urlPath }) => {
  // The page's address names the test's server.
  api.baseURL = new URLSearchParams(urlPath.split('?')[1]).get('api')
  api.simultaneousCalls = 2
}
