import { defineConfig } from 'tsdown'

// Each package names its entry points in its own tsdown.config.ts.
export default defineConfig({ workspace: 'packages/*', checks: { bundlerTimings: false } })
