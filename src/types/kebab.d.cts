/** `firstName` and `FirstName` as `first-name`. */
export type Kebab<Name extends string> = Name extends unknown ? Joined<Uncapitalize<Name>> : never

type Joined<Name extends string, Done extends string = ''> =
  Name extends Lowercase<Name>
    ? `${Done}${Name}`
    : Name extends `${infer First}${infer Rest}`
      ? Joined<Rest, `${Done}${First extends Lowercase<First> ? '' : '-'}${Lowercase<First>}`>
      : never
