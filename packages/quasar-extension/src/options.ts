/** The extension's options, which are `framework.config.apiq` in quasar.config. */
export interface ExtensionOptions {
  /**
   * Shows Quasar's LoadingBar for as long as a call is executing or waiting.
   * @default false
   */
  loadingBar?: boolean
}

/** Checks the options. They are not in quasar.extensions.json, which `quasar ext add` resets. */
export function readOptions(options: unknown = {}): ExtensionOptions {
  const place = 'quasar.config > framework > config > apiq'
  if (typeof options !== 'object' || !options) throw new TypeError(`${place} must be an object`)
  const { loadingBar, ...others } = options as ExtensionOptions
  const [unknown] = Object.keys(others)
  if (unknown !== undefined) {
    throw new TypeError(
      `${place} has no option "${unknown}". Its only option is loadingBar; ` +
        'configure the client in a boot file.',
    )
  }
  if (loadingBar !== undefined && typeof loadingBar !== 'boolean') {
    throw new TypeError(`${place} > loadingBar must be true or false`)
  }
  return { loadingBar }
}
