/** TypeScript relates these two functions only if the types are identical. */
export type IsSame<A, B> =
  (<Other>() => Other extends A ? 1 : 0) extends <Other>() => Other extends B ? 1 : 0 ? true : false
