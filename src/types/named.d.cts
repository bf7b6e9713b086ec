/** Without a string index, which hides the names. vue-tsc gives one to a generic component's props. */
export type Named<Props> = string extends keyof Props
  ? { [Name in keyof Props as string extends Name ? never : Name]: Props[Name] }
  : Props
