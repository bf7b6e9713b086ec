import { onScopeDispose } from 'vue'

/** Listens for as long as the component lives. */
export function useWindowListener<Name extends keyof WindowEventMap>(
  name: Name,
  listener: (event: WindowEventMap[Name]) => void,
): void {
  addEventListener(name, listener)
  onScopeDispose(() => removeEventListener(name, listener))
}
