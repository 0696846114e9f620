import { join } from 'node:path'

const here = (path) => join(import.meta.dirname, path)
const EXTENSION = '@apiq/quasar-app-extension-api'

export default {
  resolve: {
    alias: [
      { find: 'axios-1.7', replacement: 'axios' },
      { find: /^ioredis5?$/, replacement: here('ioredis.js') },
      { find: /^@pinia\/colada.*/, replacement: here('no-colada.js') },
      // The extension's tests import its boot files, which have no entry point.
      { find: /^\.\.\/src\/(.*)\.ts$/, replacement: here(`node_modules/${EXTENSION}/dist/$1.js`) },
    ],
  },
  test: {
    include: ['**/*.{test,peers}.ts'],
    setupFiles: 'setup.js',
    execArgv: ['--expose-gc'],
    restoreMocks: true,
    // So that `vi.mock('quasar')` reaches it.
    server: { deps: { inline: [EXTENSION] } },
  },
}
