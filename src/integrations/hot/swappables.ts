import type { Node, Program } from '@babel/types'
import type { Located } from '../../analysis/analyse.ts'
import type { Variable } from '../../analysis/lexical-scope.ts'
import { call, literal, member, name } from '../../core/output.ts'
import { isJSX } from '../../syntax/nodes.ts'
import { wrapping } from '../../text/printer.ts'
import { quote } from '../../text/serialize.ts'
import type { SourceFile } from '../../text/source-file.ts'
import type { VersionFacts } from './client/runs.ts'
import { idIn, type Mark } from './mark.ts'
import { flatten, type Piece } from './pieces.ts'
import { cut, nextVersion, type Version } from './versions.ts'

export const HOT_RUNTIME_ID = '/@vue3-jsx/hot'

/** What both forms of a module, the whole one and its JSX alone, are made from. */
export interface Swappables {
  swappable: Located[]
  version: Version
  facts: VersionFacts
  /** The top-level variables that exist at run time. */
  reachable: Variable[]
  /** What the generated code calls the client. */
  hot: string
}

export function prepareSwappables(
  sourceFile: SourceFile<Program>,
  filename: string,
  last?: Version,
): Swappables {
  const { source, top, analysis, pipeline } = sourceFile
  const hot = pipeline.file.uniqueName('hot')
  sourceFile.header.push(`import ${hot} from ${quote(HOT_RUNTIME_ID)}; `)
  // A block would not keep the DOM nodes of its static parts, which a full comparison needs.
  pipeline.file.usesBlocks = false
  const parts = cut(source, top, analysis)
  const version = nextVersion(parts, filename, last)
  const marks = addMarks(sourceFile, hot, flatten(parts.pieces), version.marks)
  // To mention an unused import would keep it, and it may be a type.
  const reachable = [...(analysis.programScope.variables?.values() ?? [])].filter(
    ({ kind, name, references }) =>
      kind !== 'import' ||
      name === pipeline.pragma?.split('.')[0] ||
      references.some(({ parentPath }) => parentPath!.node.type !== 'ExportSpecifier'),
  )
  const imports = reachable.filter(({ kind }) => kind === 'import').map(({ name }) => name)
  const facts = { skeleton: version.skeleton, marks, imports }
  return { swappable: parts.trees, version, facts, reachable, hot }
}

/** Makes each vnode say which piece it comes from. Gives the marks that the code now uses. */
function addMarks(
  { edits, pipeline }: SourceFile,
  hot: string,
  pieces: Piece[],
  all: Mark[],
): Mark[] {
  const marks = new Map<Node, Mark>()
  const used: Mark[] = []
  pieces.forEach(({ node }, at) => {
    if (node.type === 'JSXText') return
    const mark = all[at]!
    used.push(mark)
    if (!isJSX(node)) return edits.push(wrapping(node, ` ${hot}.inserted(`, `, ${quote(mark)})`))
    marks.set(node, mark)
    // A formatter splits and joins text, so that goes by its parent.
    for (const child of node.children) if (child.type === 'JSXText') marks.set(child, mark)
  })
  const { file } = pipeline
  const byCount = file.branchKey
  // A key that counts branches would pass to another one when an edit adds or removes some.
  file.branchKey = (node) => (marks.has(node) ? `if:#${idIn(marks.get(node)!)}` : byCount(node))
  file.wrapVNode = (vnode, node) =>
    marks.has(node) ? call(member(name(hot), 'made'), [vnode, literal(marks.get(node))]) : vnode
  return used
}
