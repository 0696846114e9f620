import { createStore } from 'vuex'

export default ({ app }) => {
  app.use(createStore({ strict: true }))
}
