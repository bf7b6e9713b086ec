import type * as t from '@babel/types'
import { callHelper, member, name, source } from '../core/output.ts'
import type { SetupPlan } from '../script-setup/plan.ts'
import type { Declared, PropsRewrite } from '../script-setup/props.ts'
import { argumentThrough, type PropRead } from '../script-setup/reads.ts'
import { identifier, type NodeBuilder } from './node-builder.ts'

/** Makes the changes of `scriptSetup` in the tree. */
export function rewriteSetups(
  { props, awaits, declarations }: SetupPlan,
  builder: NodeBuilder,
): void {
  for (const { reads, holder } of props) {
    for (const read of reads) rewriteRead(read, holder, builder)
  }
  for (const node of awaits) {
    const call = (
      helper: 'pauseSetup' | 'resumeSetup',
      argument: t.Expression,
    ): t.CallExpression => ({
      type: 'CallExpression',
      callee: builder.build({ kind: 'helper', name: helper }),
      arguments: [argument],
    })
    become(
      node,
      call('resumeSetup', { type: 'AwaitExpression', argument: call('pauseSetup', node.argument) }),
    )
  }
  for (const rewrite of props) rewritePatterns(rewrite, builder)
  for (const { option, defaults } of declarations) {
    option.value = builder.build(callHelper('withPropDefaults', [source(option.value), defaults]))
    option.shorthand = false
  }
}

const KEPT = /^(start|end|loc|range|extra|\w+Comments)$/

/** Changes a node in place, so that it keeps its position and comments, and all that points at it stays true. */
function become(node: t.Node, other: t.Node): void {
  for (const field of Object.keys(node)) if (!KEPT.test(field)) Reflect.deleteProperty(node, field)
  Object.assign(node, other)
}

function rewriteRead(read: PropRead, holder: string, builder: NodeBuilder): void {
  const { node, parentPath } = read.trail
  const parent = parentPath!.node
  if (node.type === 'JSXNamespacedName') node.name.name = argumentThrough(holder, read)
  else if (node.type === 'JSXIdentifier') {
    const [object, property] = [
      { ...node, name: holder },
      { ...node, name: read.key },
    ]
    become(node, { type: 'JSXMemberExpression', object, property })
  } else {
    if (parent.type === 'ObjectProperty') parent.shorthand = false
    become(node, builder.build(member(name(holder), read.key)))
    // A source map would name the member after the variable.
    if (node.loc) node.loc = { ...node.loc, identifierName: undefined }
    node.extra = { ...node.extra, propVariable: read.variable }
  }
}

function rewritePatterns(
  { setup, holder, pattern, opening, declarators }: PropsRewrite,
  builder: NodeBuilder,
): void {
  const declare = ([variable, value]: Declared): t.VariableDeclarator => ({
    type: 'VariableDeclarator',
    id: identifier(variable),
    init: builder.build(value),
  })
  if (pattern) become(pattern, { ...identifier(holder), typeAnnotation: pattern.typeAnnotation })
  if (opening) {
    if (setup.body.type !== 'BlockStatement') {
      const body: t.Statement[] = [{ type: 'ReturnStatement', argument: setup.body }]
      Object.assign(setup, {
        body: { type: 'BlockStatement', body, directives: [] },
        expression: false,
      })
    }
    const { body } = setup.body as t.BlockStatement
    body.unshift({ type: 'VariableDeclaration', kind: 'const', declarations: [declare(opening)] })
  }
  for (const { trail, rest } of declarators) {
    const statement = trail.parentPath!.node as t.VariableDeclaration
    const { body } = trail.parentPath!.parentPath!.node as t.BlockStatement
    if (rest) become(trail.node, declare(rest))
    else if (statement.declarations.length === 1) body.splice(body.indexOf(statement), 1)
    else {
      Object.assign(trail.node, {
        id: { type: 'ObjectPattern', properties: [] },
        init: identifier(holder),
      })
    }
  }
}
