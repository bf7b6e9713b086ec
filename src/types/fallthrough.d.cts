// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- a script, so that it can declare a module
/// <reference path="./index.d.cts" />

declare module 'vue/jsx-runtime' {
  export namespace JSX {
    export interface Options {
      fallthrough: true
    }
  }
}
