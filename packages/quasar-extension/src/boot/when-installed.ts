import type { App } from 'vue'

/** Calls `use` with a plugin's global property, such as `$store`: now, or as soon as it is set. */
export function whenInstalled<Value>(app: App, name: string, use: (value: Value) => void): void {
  const globals = app.config.globalProperties
  if (globals[name]) return use(globals[name])
  Object.defineProperty(globals, name, {
    configurable: true,
    set(value: Value) {
      delete globals[name]
      globals[name] = value
      use(value)
    },
  })
}
