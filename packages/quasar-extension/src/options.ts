/** The extension's options, which are `framework.config.apiq` in quasar.config. */
export interface ExtensionOptions {
  /**
   * Shows Quasar's LoadingBar while any call is in flight or waiting.
   * @default false
   */
  loadingBar?: boolean
  /**
   * Shows failed calls through Quasar's Notify. A call opts out with `meta: { toast: false }`.
   * @default false
   */
  toasts?: boolean
  /**
   * Adds apiq's panel to Vue DevTools under `quasar dev`. A build has none of it.
   * @default false
   */
  devtools?: boolean
  /**
   * Default options for composables whose source is a GET, HEAD or OPTIONS and is not `manual`.
   * @example { live: true, ssr: true }
   */
  reads?: {
    live?: boolean
    poll?: number | false
    pollWhenHidden?: boolean
    ssr?: boolean | { headers: string[] }
  }
}

/** Checks the options. They are not in quasar.extensions.json, which `quasar ext add` resets. */
export function readOptions(options: unknown = {}): ExtensionOptions {
  const place = 'quasar.config > framework > config > apiq'
  if (typeof options !== 'object' || !options) throw new TypeError(`${place} must be an object`)
  const { loadingBar, toasts, devtools, reads = {}, ...others } = options as ExtensionOptions
  const [unknown] = Object.keys(others)
  if (unknown !== undefined) {
    throw new TypeError(
      `${place} has no option "${unknown}". Its options are loadingBar, toasts, devtools and reads; ` +
        'configure the client in a boot file.',
    )
  }
  for (const [name, value] of Object.entries({ loadingBar, toasts, devtools })) {
    if (value !== undefined && typeof value !== 'boolean') {
      throw new TypeError(`${place} > ${name} must be true or false`)
    }
  }
  // `ApiPlugin` checks the rest. A function would not reach it, as the options travel as JSON.
  if (typeof reads !== 'object' || !reads || typeof reads.poll === 'function') {
    throw new TypeError(`${place} > reads must be { live, poll, ssr }, with plain values`)
  }
  return { loadingBar, toasts, devtools, reads }
}
