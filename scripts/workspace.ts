import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export const root = join(import.meta.dirname, '..')

export interface Manifest {
  name: string
  version: string
  exports?: Record<string, unknown>
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
  peerDependencies?: Record<string, string>
}

export interface Project {
  /** From the root of the repository, such as `packages/core`. */
  path: string
  folder: string
  manifest: Manifest
}

export const projectAt = (path: string): Project => {
  const folder = join(root, path)
  return { path, folder, manifest: JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) }
}

/** Every project in a folder of the workspace, so that a new one is checked without being listed. */
export const projectsIn = (parent: 'packages' | 'examples'): Project[] =>
  (existsSync(join(root, parent)) ? readdirSync(join(root, parent)) : [])
    .filter((name) => existsSync(join(root, parent, name, 'package.json')))
    .map((name) => projectAt(`${parent}/${name}`))
