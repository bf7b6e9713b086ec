import fc from 'fast-check'
import { createOwners } from './grammar.ts'
import { printJSX } from './print-jsx.ts'
import { printTemplates, type VueFile } from './print-template.ts'

/** One view, written twice. */
export interface Program {
  jsx: string
  files: VueFile[]
}

export const skippingPrograms: fc.Arbitrary<Program> = fc
  .noBias(fc.uint8Array({ minLength: 400, maxLength: 400 }))
  .map((bytes) => {
    const owners = createOwners(bytes)
    return {
      jsx: printJSX(owners),
      files: printTemplates(owners),
      [fc.toStringMethod]: () => 'the program in the cause',
    }
  })
