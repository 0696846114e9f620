import type { Session } from '@apiq/core/middleware'
import { computed, shallowRef, type Ref } from 'vue'
import { whenDisposed, whenLive } from '../component/lifecycle.ts'

export interface UseSessionOptions {
  /**
   * Set this if the server knows who is signed in, for example from a cookie. Otherwise nobody is
   * signed in on the server or during hydration, so that the markup matches.
   * @default false
   */
  ssr?: boolean
}

export interface UseSession<User> {
  signedIn: Readonly<Ref<boolean>>
  /** What was given to `signIn`. */
  user: Readonly<Ref<User | undefined>>
}

/**
 * Who is signed in to a `session`, as refs.
 * @example const { signedIn, user } = useSession(login)
 */
export function useSession<User>(
  login: Session<User>,
  { ssr = false }: UseSessionOptions = {},
): UseSession<User> {
  if (typeof login?.onChange !== 'function')
    throw new TypeError('useSession takes the result of session()')
  const read = (): { signedIn: boolean; user?: User } => ({
    signedIn: login.signedIn,
    user: login.user,
  })
  const state = shallowRef(ssr ? read() : { signedIn: false })
  const update = (): void => void (state.value = read())
  whenLive(() => {
    update()
    whenDisposed(login.onChange(update))
  })
  return { signedIn: computed(() => state.value.signedIn), user: computed(() => state.value.user) }
}
