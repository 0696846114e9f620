import { defineConfig } from 'tsdown'

export default defineConfig({
  entry: ['src/index.ts', 'src/pinia.ts'],
  platform: 'neutral',
  dts: true,
})
