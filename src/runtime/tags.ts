import { createVNode, getCurrentInstance, resolveDynamicComponent } from 'vue'

/**
 * The tag for `<component is={x}>`. A component that is registered as `name` gets `is` as a prop
 * instead: Vue takes a vnode for a tag, and adds the other props to it.
 */
export function dynamicTag(name: unknown, is: unknown): unknown {
  const instance = getCurrentInstance()
  const own = instance ? resolveDynamicComponent(name) : name
  const isUnregistered =
    typeof own === 'string' || own === is || (instance && own === instance.type)
  return isUnregistered ? resolveDynamicComponent(is) : createVNode(own as object, { is })
}
