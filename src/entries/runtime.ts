// What code compiled with `runtime: 'import'` imports. Once released, a name keeps its meaning.
export * from '../runtime/index.ts'
export * from '../runtime/released/index.ts'
