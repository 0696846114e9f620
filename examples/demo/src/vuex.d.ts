// Vuex 4.1's `exports` hides its types.
declare module 'vuex' {
  export function createStore<State>(options: { strict: boolean; plugins: unknown[] }): {
    state: State
    subscribe(listener: () => void): () => void
  }
}
