import type { AnyFunction } from './loose.cjs'
import type { Named } from './named.cjs'
import type { IsSame } from './same.cjs'

type MaxDepth = 4

/**
 * The parts of `Given` that differ from their place in `Declared`: for `{ rows: User[] }` and
 * `{ rows: unknown[] }`, the whole, `User[]` and `User`. Each is in a tuple, to keep a union whole.
 */
export type ChangedParts<Given, Declared, Depth extends unknown[] = []> =
  IsSame<Given, Declared> extends true
    ? never
    : | [Exclude<Given, undefined>]
      | (Depth['length'] extends MaxDepth ? never : Inside<Given, Declared, [...Depth, 0]>)

type Inside<Given, Declared, Depth extends unknown[]> = Declared extends readonly unknown[]
  ? Given extends readonly unknown[]
    ? ChangedParts<Given[number], Declared[number], Depth>
    : never
  : Declared extends AnyFunction
    ? Given extends AnyFunction
      ? | ChangedParts<Parameters<Given>[0], Parameters<Declared>[0], Depth>
        | ChangedParts<ReturnType<Given>, ReturnType<Declared>, Depth>
      : never
    : Declared extends object
      ? Members<Given, Declared, keyof Named<Declared>, Depth>
      : never

type Members<Given, Declared, Name, Depth extends unknown[]> = Name extends keyof Given &
  keyof Declared
  ? ChangedParts<Given[Name], Declared[Name], Depth>
  : never
