import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/**
 * Finds the first of the given programs on PATH. Without one, the tests that need it are skipped
 * with a warning, and in CI they fail.
 * @example const redis = findProgram('redis-server'); describe.skipIf(!redis)(...)
 */
export function findProgram(...names: string[]): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
  const found = names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync)
  if (found) return found
  const message = `${names[0]} is not on PATH, so the tests that need it cannot run`
  if (process.env.CI) throw new Error(message)
  console.warn(message)
}
