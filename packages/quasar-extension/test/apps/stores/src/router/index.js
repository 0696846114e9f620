import { createMemoryHistory, createRouter, createWebHistory } from 'vue-router'
import BindingsPage from '../BindingsPage.vue'
import HomePage from '../HomePage.vue'
import SessionPage from '../SessionPage.vue'

export default ({ ssrContext }) =>
  createRouter({
    history: ssrContext ? createMemoryHistory() : createWebHistory(),
    routes: [
      { path: '/', component: HomePage },
      { path: '/bindings', component: BindingsPage },
      { path: '/session', component: SessionPage },
    ],
  })
