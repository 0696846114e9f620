// `pnpm bench [scenario ...]` runs the named files of scenarios/, or all of them.
import { readdirSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'

const all = readdirSync(new URL('scenarios', import.meta.url)).map((file) =>
  file.replace('.ts', ''),
)
const chosen = process.argv.slice(2)
const unknown = chosen.find((name) => !all.includes(name))
if (unknown) {
  console.error(`bench: no scenario "${unknown}". There are: ${all.join(', ')}`)
  process.exit(2)
}

console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}`)
for (const name of chosen.length ? chosen : all) {
  const scenario: { run(): Promise<void> } = await import(`./scenarios/${name}.ts`)
  await scenario.run()
}
