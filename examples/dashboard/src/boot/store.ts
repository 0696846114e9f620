import { defineBoot } from '#q-app'
import { createStore } from 'vuex'

// The extension finds this store, and registers the module APIwrapper in it.
export default defineBoot(({ app }) => {
  app.use(createStore({ strict: true }))
})
