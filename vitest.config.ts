import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import base from './tsconfig.base.json' with { type: 'json' }

// Tests import the packages by name and get their source, so they need no build.
const alias = Object.entries(base.compilerOptions.paths).map(([name, [source]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(source!, import.meta.url)),
}))

export default defineConfig({
  resolve: { alias },
  test: {
    include: ['{packages,examples}/*/test/**/*.test.ts'],
    execArgv: ['--expose-gc'],
    testTimeout: 20_000,
    restoreMocks: true,
    typecheck: {
      enabled: true,
      include: ['packages/*/test/**/*.test-d.ts'],
      tsconfig: 'tsconfig.type-tests.json',
    },
  },
})
