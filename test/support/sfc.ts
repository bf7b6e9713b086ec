import { compileScript, parse } from 'vue/compiler-sfc'

/** Compiles a `<script setup>` component as a production build of a .vue file does. */
export function compileSFC(script: string, template: string, options = {}) {
  const source = `<script setup>${script}\n</script><template>${template}</template>`
  const { descriptor, errors } = parse(source, { sourceMap: false })
  if (errors.length > 0) throw errors[0]
  const settings = { id: 'test', inlineTemplate: true, isProd: true, sourceMap: false }
  return compileScript(descriptor, { ...settings, ...options }).content
}
