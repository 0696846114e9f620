// `node --import ./scripts/from-source.ts app.ts` runs an app on the packages' source, with no build.
import { registerHooks } from 'node:module'
import base from '../tsconfig.base.json' with { type: 'json' }

const sources: Record<string, string[] | undefined> = base.compilerOptions.paths

registerHooks({
  resolve(specifier, context, next) {
    const source = sources[specifier]?.[0]
    return next(source ? new URL(`../${source}`, import.meta.url).href : specifier, context)
  },
})
