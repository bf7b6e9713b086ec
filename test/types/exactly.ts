/** Accepts a value only if its type is not `any` and fits `Wanted`. */
export const exactly =
  <Wanted>() =>
  <Given>(value: Given & (0 extends 1 & Given ? never : Wanted)) =>
    value
