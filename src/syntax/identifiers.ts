const IDENTIFIER_NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$\u200c\u200d]*$/u

const RESERVED_WORDS = new Set(
  (
    'await break case catch class const continue debugger default delete do else enum export ' +
    'extends false finally for function if implements import in instanceof interface let new ' +
    'null package private protected public return static super switch this throw true try ' +
    'typeof var void while with yield'
  ).split(' '),
)

/** Whether the name may follow a dot. */
export function isPropertyName(name: string): boolean {
  return IDENTIFIER_NAME.test(name)
}

export function isVariableName(name: string): boolean {
  return isPropertyName(name) && !RESERVED_WORDS.has(name)
}

/** Whether the text is a variable or `this`, followed by any number of `.property`. */
export function isDottedName(text: string): boolean {
  const [root = '', ...properties] = text.split('.')
  return (root === 'this' || isVariableName(root)) && properties.every(isPropertyName)
}
