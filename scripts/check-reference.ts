// Fails if an export in the reports of api/ is missing from the reference's index.
import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './workspace.ts'

const INDEX = 'docs/reference/index.md'
const NAMED_EXPORT = /^export (?:class|const|function|interface|type) (\w+)/gm

const read = (path: string): string => readFileSync(join(root, path), 'utf8')

const names = new Set(
  globSync('api/*.api.md', { cwd: root }).flatMap((report) =>
    [...read(report).matchAll(NAMED_EXPORT)].map(([, name]) => name),
  ),
)
const index = read(INDEX)
const missing = [...names].filter((name) => !index.includes(`\`${name}\``))

if (missing.length) console.error(`${INDEX} lacks ${missing.join(', ')}`)
else console.log(`${INDEX} lists all ${names.size} exports`)
process.exitCode = missing.length ? 1 : 0
