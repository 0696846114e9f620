export type { TransportOptions } from './options.ts'
export type { Redirect } from './reply/fields.ts'
export { nodeTransport, type NodeTransport } from './transport.ts'
