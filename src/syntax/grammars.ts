import { explainSyntaxError, isParserError, type Advice, type ParserError } from './error-advice.ts'

export type Attempt<Tree> = { tree: Tree } | { error: ParserError; advice: Advice | undefined }

/** Whether the error of a later grammar is the one to report. */
type IsLikelier = (later: ParserError, earlier: ParserError) => boolean

const getsFurther: IsLikelier = (later, earlier) => later.pos > earlier.pos

/** Parses with the first grammar that takes the source. If none does, explains the likeliest error. */
export function tryGrammars<Grammar, Tree>(
  source: string,
  grammars: Grammar[],
  parse: (source: string, grammar: Grammar) => Tree,
  isLikelier = getsFurther,
): Attempt<Tree> {
  let failure: { error: ParserError; grammar: Grammar } | undefined
  for (const grammar of grammars) {
    try {
      return { tree: parse(source, grammar) }
    } catch (error) {
      if (!isParserError(error)) throw error
      if (!failure || isLikelier(error, failure.error)) failure = { error, grammar }
    }
  }
  const { error, grammar } = failure!
  return { error, advice: explainSyntaxError(source, error, (part) => parse(part, grammar)) }
}
