export default () => ({
  boot: ['settings'],
  build: { vueRouterMode: 'history' },
  devServer: { open: false, host: '127.0.0.1' },
})
