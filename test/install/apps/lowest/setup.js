import { expect } from 'vitest'
import manifest from './package.json' with { type: 'json' }

expect(process.versions.node).toBe(manifest.dependencies.node)

// Quasar's CLI defines these, and this Quasar's browser build does not load without them.
Object.assign(globalThis, {
  __QUASAR_SSR__: false,
  __QUASAR_SSR_CLIENT__: false,
  __QUASAR_SSR_PWA__: false,
})
