/** Whether two types are identical. Only then does TypeScript relate these two functions. */
export type IsSame<A, B> =
  (<Other>() => Other extends A ? 1 : 0) extends <Other>() => Other extends B ? 1 : 0 ? true : false
