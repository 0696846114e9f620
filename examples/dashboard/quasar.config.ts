/// <reference types="node" />
import { defineConfig } from '#q-app'

export default defineConfig(() => ({
  boot: ['api', 'store'],
  css: ['app.css'],
  framework: {
    config: {
      dark: true,
      brand: { primary: '#5b8cff' },
      loadingBar: { color: 'primary' },
      apiq: { loadingBar: true },
    },
  },
  build: {
    vueRouterMode: 'history',
    defineEnv: { API_URL: process.env.API_URL ?? '' },
    typescript: {
      strict: true,
      // Vuex 4.1's `exports` hides its types.
      extendTsConfig: () => ({
        compilerOptions: { paths: { vuex: ['../node_modules/vuex/types/index.d.ts'] } },
      }),
    },
  },
  devServer: { open: false, host: '127.0.0.1' },
  ssr: { middlewares: ['render'] },
}))
