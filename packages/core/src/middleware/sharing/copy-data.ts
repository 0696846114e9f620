import { copy, tagOf } from '../../request/copy.ts'

/** Whether a body is made of what JSON has, and of nothing that a copy would change. */
export const isJson = (value: unknown, depth = 0): boolean => {
  if (typeof value !== 'object') return /^(string|number|boolean)$/.test(typeof value)
  if (!value) return true
  const literal = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype
  return literal && depth < 500 && Object.values(value).every((item) => isJson(item, depth + 1))
}

const isCopyable = (value: unknown, depth: number): boolean => {
  if (typeof value !== 'object' || !value) return typeof value !== 'function'
  if (/^(Date|Blob|ArrayBuffer|Uint8Array)$/.test(tagOf(value))) return true
  const literal = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype
  return literal && depth < 500 && Object.values(value).every((item) => isCopyable(item, depth + 1))
}

/** Whether `copyData` gives the same body. An instance of a class would lose its methods. */
export const canCopy = (data: unknown): boolean => isCopyable(data, 0)

/** A body that its caller may change. structuredClone would turn a Buffer into plain bytes. */
export const copyData = (data: unknown): unknown =>
  ArrayBuffer.isView(data) || data instanceof Blob ? copy(data) : structuredClone(data)
