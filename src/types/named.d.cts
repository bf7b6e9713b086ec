/** The props less a string index, which hides the names. vue-tsc gives a generic component one. */
export type Named<Props> = string extends keyof Props
  ? { [Name in keyof Props as string extends Name ? never : Name]: Props[Name] }
  : Props
