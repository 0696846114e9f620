import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './workspace.ts'

export interface CodeBlock {
  /** The line of the opening fence. */
  line: number
  language: string
  /** The words after the language, such as `run`. */
  flags: string[]
  /** From `app=nuxt`: the block is a file of that app, which a test builds and runs. */
  app: string | undefined
  code: string
}

/** A fenced code block. `info` is what follows the opening fence, such as `ts run`. */
const FENCED_BLOCK = /^ *(?<fence>`{3,})(?<info>[^`\n]*)\n(?<code>[\s\S]*?)^ *\k<fence>`* *$/gm

/** The code blocks of a Markdown page, whose path is from the root of the repository. */
export function codeBlocksOf(page: string): CodeBlock[] {
  const text = readFileSync(join(root, page), 'utf8')
  return [...text.matchAll(FENCED_BLOCK)].map((match) => {
    const { info = '', code = '' } = match.groups!
    const [language = '', ...flags] = info.trim().split(/\s+/)
    const line = text.slice(0, match.index).split('\n').length
    const app = flags.find((flag) => flag.startsWith('app='))?.slice('app='.length)
    return { line, language, flags, app, code }
  })
}

/** A first line that names a file: `// src/api.js` or `<!-- src/User.vue -->`. */
const FILE_NAME = /^(?:\/\/|<!--) (\S+\.\w+)/

/** A page's code blocks that are marked `app=<name>`, in order, as paths and contents. */
export const appFilesOf = (page: string, name: string): [path: string, code: string][] =>
  codeBlocksOf(page)
    .filter(({ app }) => app === name)
    .map(({ code, line }) => {
      const path = FILE_NAME.exec(code)?.[1]
      if (!path) throw new Error(`${page}:${line}: begin with a comment that names the file`)
      return [path, code]
    })
