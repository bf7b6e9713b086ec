import type * as t from '@babel/types'
import type { Rule } from 'eslint'
import { CompileError, Reporter } from '../../core/diagnostics.ts'
import { splitFor } from '../../syntax/directive-params.ts'
import { staticString, valueOf } from '../../syntax/nodes.ts'
import { parseAttributeName, spell, type DirectiveName } from '../../syntax/attribute-names.ts'
import { parseOneExpression } from '../../text/parse.ts'
import type { Holder, Problem } from './diagnose.ts'
import { attributesOf } from './tree.ts'

interface Fault extends Omit<Problem, 'holder'>, Omit<Holder, 'attribute'> {
  attribute: t.JSXAttribute
  directive: DirectiveName | undefined
  source: string
}

type Fixer = (fault: Fault) => Rule.Fix | undefined

const FIXERS: Partial<Record<Problem['code'], Fixer>> = {
  DIRECTIVE_FORM: (fault) => unquote(fault) ?? dropTrue(fault),
  V_FOR_FORM: unquote,
  V_MODEL_ARGUMENT_ON_ELEMENT: dropModelArgument,
  IGNORED_DIRECTIVE_PART: dropNameParts,
  DUPLICATE_ATTRIBUTE: dropCopy,
  VUE2_ATTRIBUTE: renameForVue3,
}

/** The edit that mends a problem, where there is only one. */
export function fixFor({ holder, ...problem }: Problem, source: string): Rule.Fix | undefined {
  if (problem.fix || holder?.attribute.type !== 'JSXAttribute') return problem.fix
  const { attribute } = holder
  const { directive } = parseAttributeName(attribute)
  return FIXERS[problem.code]?.({ ...problem, ...holder, attribute, directive, source })
}

function replace({ start, end }: t.Node, text: string): Rule.Fix {
  return { range: [start!, end!], text }
}

/** Puts braces on `v-if="ok"`. Not on `v-bind:id="a"`, where the text may be meant. */
function unquote({ attribute: { value }, directive }: Fault): Rule.Fix | undefined {
  if (value?.type !== 'StringLiteral' || !directive || directive.modifiers.length > 0) return
  const { name, argument } = directive
  if (name !== 'slot' && (argument !== undefined || !/^(if|else-if|for|memo)$/.test(name))) return
  const texts =
    name === 'for' ? [value.value, value.value.replace(/(?<=\s)of(?=\s)/, 'in')] : [value.value]
  const text = texts.find((candidate) => {
    const expression = parseAlone(candidate)
    return expression && (name !== 'for' || splitFor(expression))
  })
  return text === undefined ? undefined : replace(value, `{${text}}`)
}

/** The expression, if the text can stand in braces as it is. */
function parseAlone(text: string): t.Node | undefined {
  try {
    const { top, comments } = parseOneExpression(text, new Reporter())
    return comments.length > 0 || top.type === 'SequenceExpression' ? undefined : top
  } catch (error) {
    if (error instanceof CompileError) return undefined
    throw error
  }
}

/** Drops the value of `v-once={true}` and `v-else=""`. */
function dropTrue({ attribute, source }: Fault): Rule.Fix | undefined {
  const written = source.slice(attribute.start!, attribute.end!)
  const name = /^(v-once|vOnce|v-else|vElse)=(\{true\}|""|'')$/.exec(written)?.[1]
  return name === undefined ? undefined : replace(attribute, name)
}

function dropModelArgument({ attribute, element, directive }: Fault): Rule.Fix | undefined {
  const isModel = (item: t.JSXAttribute) => parseAttributeName(item).directive?.name === 'model'
  if (attributesOf(element).filter(isModel).length > 1) return
  if (directive!.argument !== undefined) {
    return replace(attribute.name, [bareName(attribute), ...directive!.modifiers].join('_'))
  }
  const list = valueOf(attribute)
  const [model, argument, modifiers] = list?.type === 'ArrayExpression' ? list.elements : []
  if (!model || !argument || staticString(argument) === undefined) return
  if (model.extra?.parenthesized || argument.extra?.parenthesized) return
  const keepsPosition = modifiers && modifiers.type !== 'ArrayExpression'
  return keepsPosition
    ? replace(argument, 'null')
    : { range: [model.end!, argument.end!], text: '' }
}

/**
 * Drops the argument and modifiers of `v-html:a_b={x}`. An item too many in an array may be meant,
 * and stays.
 */
function dropNameParts({ attribute, span }: Fault): Rule.Fix | undefined {
  const name = bareName(attribute)
  const isInName = span === attribute && name !== spell(attribute.name)
  return isInName ? replace(attribute.name, name) : undefined
}

function bareName({ name }: t.JSXAttribute): string {
  return spell(name).split(/[:_]/)[0]!
}

/** Drops an exact copy of an attribute. Of two that differ, either may be the right one. */
function dropCopy({ attribute, element, source }: Fault): Rule.Fix | undefined {
  const textOf = ({ start, end }: t.Node) => source.slice(start!, end!)
  const all = attributesOf(element)
  const sameName = all.filter(({ name }) => spell(name) === spell(attribute.name))
  if (sameName[0] === attribute || sameName.some((item) => textOf(item) !== textOf(attribute))) {
    return
  }
  let start = attribute.start!
  while (/\s/.test(source[start - 1]!)) start--
  // The line break may end a comment.
  const followsAttribute = all.some(({ end }) => end === start)
  return { range: [followsAttribute ? start : attribute.start!, attribute.end!], text: '' }
}

function renameForVue3({ attribute, element, details }: Fault): Rule.Fix | undefined {
  const [name, form] = details as [string, string]
  const isTaken = attributesOf(element).some((item) => spell(item.name) === form)
  if (name !== spell(attribute.name) || isTaken) return
  const isValid =
    form === 'v-slots' ? attribute.value?.type === 'JSXExpressionContainer' : !/^v[-A-Z]/.test(form)
  return isValid ? replace(attribute.name, form) : undefined
}
