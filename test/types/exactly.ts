/** Accepts a value only if its type is not `any` and fits `Wanted`. */
export const exactly =
  <Wanted>() =>
  <Given>(value: Given & (0 extends 1 & Given ? never : Wanted)) =>
    value

type IsSame<A, B> =
  (<Other>() => Other extends A ? 1 : 0) extends <Other>() => Other extends B ? 1 : 0 ? true : false

/** Accepts a value only if its type is `Wanted` itself. */
export const same =
  <Wanted>() =>
  <Given>(value: Given, ...none: IsSame<Given, Wanted> extends true ? [] : [never]) =>
    value
