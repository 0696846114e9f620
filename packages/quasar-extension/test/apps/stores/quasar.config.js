export default () => ({
  boot: ['settings', 'vuex', 'visitor', 'session'],
  preFetch: true,
  framework: { config: { apiq: { loadingBar: true, toasts: true, reads: { ssr: true } } } },
  build: { vueRouterMode: 'history' },
  devServer: { open: false, host: '127.0.0.1' },
  ssr: { middlewares: ['render'] },
})
