import { fileURLToPath } from 'node:url'
import {
  checkVersions,
  declaredPackages,
  type IndexCli,
  type QuasarConf,
  type WebpackConf,
} from './cli.ts'
import { readOptions } from './options.ts'

export type { ExtensionOptions } from './options.ts'

const ownFile = (path: string): string =>
  fileURLToPath(new URL(path, import.meta.url)).replaceAll('\\', '/')

const bootFile = (name: string): string => `~${ownFile(`boot/${name}.boot.js`)}`

/** Types `this.$api` in an app that imports nothing of apiq. */
function addTypes({ build }: QuasarConf): void {
  const extendTsConfig = build.typescript?.extendTsConfig
  build.typescript = {
    ...build.typescript,
    extendTsConfig(tsConfig) {
      // `include` would not do, since node_modules is excluded.
      tsConfig.files = [...(tsConfig.files ?? []), ownFile('../app.d.ts')]
      return extendTsConfig?.(tsConfig)
    },
  }
}

function addLoadingBar({ framework }: QuasarConf): void {
  if (!framework.plugins.includes('LoadingBar')) framework.plugins.push('LoadingBar')
  // By itself the bar follows every XHR, silent calls too.
  framework.config.loadingBar = { skipHijack: true, ...framework.config.loadingBar }
}

/**
 * webpack's server bundle would `require()` these ES modules, and take each one's namespace for its
 * default export. They would also load another build of Pinia than the app does.
 */
function bundleEsModules(conf: WebpackConf): void {
  const { externals } = conf
  if (typeof externals !== 'function') return
  conf.externals = (module, done) =>
    /^(@apiq\/|p-queue$|p-timeout$)/.test(module.request) ? done() : externals(module, done)
}

/** The index script, which the Quasar CLI runs for each `dev`, `build` and `prepare`. */
export default function extendApp(cli: IndexCli): void {
  checkVersions(cli)
  const packages = declaredPackages(cli).all
  const hasPinia = packages.has('pinia')
  const imports = ['@apiq/core', '@apiq/vue', ...(hasPinia ? ['@apiq/vue/pinia'] : [])]

  cli.extendQuasarConf((conf) => {
    const { loadingBar } = readOptions(conf.framework.config.apiq)
    // Ahead of the app's own boot files, so that those can use the client.
    conf.boot.unshift(
      bootFile('api'),
      ...(hasPinia ? [bootFile('pinia')] : []),
      ...(loadingBar ? [{ path: bootFile('loading-bar'), server: false }] : []),
    )
    if (loadingBar) addLoadingBar(conf)
    addTypes(conf)
    // app-vite 3 leaves it out by default, and `mounted()` then never runs.
    conf.build.vueOptionsAPI ??= true
  })

  cli.extendWebpack?.(bundleEsModules)

  // The dev server does not pre-bundle what only a file in node_modules imports. The boot files
  // would get a second copy of core, with CommonJS dependencies that a browser cannot load.
  cli.extendViteConf?.((conf) => {
    const include = imports.map((id) =>
      packages.has(id.split('/', 2).join('/')) ? id : `@apiq/quasar-app-extension-api > ${id}`,
    )
    conf.optimizeDeps ??= {}
    conf.optimizeDeps.include = [...(conf.optimizeDeps.include ?? []), ...include]
  })
}
