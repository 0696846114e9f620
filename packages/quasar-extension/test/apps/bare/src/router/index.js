import { createMemoryHistory, createRouter, createWebHistory } from 'vue-router'
import HomePage from '../HomePage.vue'

export default ({ ssrContext }) =>
  createRouter({
    history: ssrContext ? createMemoryHistory() : createWebHistory(),
    routes: [{ path: '/', component: HomePage }],
  })
