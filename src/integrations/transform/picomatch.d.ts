declare module 'picomatch' {
  const picomatch: { makeRe(glob: string, options: { dot: boolean }): RegExp }
  export default picomatch
}
