import type { Session } from '@apiq/core/middleware'
import type { InjectionKey } from 'vue'

export interface User {
  name: string
}

/** Each visitor has a session of their own, so components inject it and cannot import it. */
export const loginKey: InjectionKey<Session<User>> = Symbol('login')
