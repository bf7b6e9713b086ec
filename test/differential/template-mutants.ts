import type { Mutation } from './mutants.ts'

/** The safety checks of `optimize: 'template'`, in the form of mutants.ts. */
export const TEMPLATE_MUTANTS: Record<string, Record<string, Mutation>> = {
  'optimize/facts/purity': {
    'a reassigned variable behind a function': ['return variable.reassigned &&', 'return false &&'],
    'a write to captured data': [
      'return !owner || !isWithin(owner.scope.node, scope)',
      'return false',
    ],
    'Date.now': [`key === 'now'`, 'false'],
    'Math.random': [`key === 'random'`, 'false'],
    'new Date': ['return makesDate &&', 'return false &&'],
    'another name for a function': [`value?.type === 'Identifier'`, 'false'],
    'a method, by its name': ['return !!name &&', 'return false &&'],
    'plain data behind a function': ['&& isChangedInPlace(variable)', '&& false'],
    'a listener that is chosen in the render': [
      'return !(isFunction(handler) ||',
      'return !(true ||',
    ],
  },
  'optimize/facts/captured-values': {
    'a reassigned variable': ['variable.reassigned ||', ''],
    'a computed vnode': ['return !!getter &&', 'return false &&'],
    'a computed vnode, under Babel': ['wasJSX(node) ||', '', 'babel'],
    'what a handler captures': [
      `role === 'held' && keys.length === 0 && isOuter`,
      `role === 'held'`,
    ],
    'a function that is called': [`if (called) add('held', called, false)`, 'if (called) void 0'],
    'the object of a method': ['isMember(callee) && !callee.computed', 'false'],
    'a tag': ['if (tag) add(', 'if (false) add('],
    'a tag that is a property': ['? [] : tag?.keys', '? [] : []'],
    arguments: [`root === 'arguments' ||`, ''],
    'a dynamic argument': ['directive && dynamicArgument(directive)', 'false'],
    'reactive state of one render': ['isOuter && this.#stability', 'this.#stability'],
    'the props of a row': ['? [] : [path]', '? [] : []'],
    'code from another plugin': ['return void (isComparable = false)', 'return', 'babel'],
  },
  'optimize/client/template-rules': {
    'slots that come and go': ['? isFixedSet(children.object)', '? true'],
    'what a kept handler captures': ['if (held.length > 0) args', 'if (false) args'],
  },
  'optimize/client/tree': {
    'proved slots beside a row': ['!rules.hasUnprovedProps(written) &&', ''],
  },
  'runtime/kept-values': {
    'the captures of a kept value': ['= capture ?', '= false ?'],
  },
  'runtime/captures': {
    'another place': ['[from, site, owner]', '[from, owner]'],
    "the owner's slots": ['values.push(name, owner.slots[name])', ';'],
    'the props of a functional owner': [`typeof owner.type === 'function'`, 'false'],
    'a name that is not set yet': ['return vnode } }', 'throw new Error() } }'],
    'a lone child': ['loneChildOf(vnode).map(toRaw).every(isKnown) &&', ''],
    'lone slots that are reactive': ['.map(toRaw)', ''],
    'a property of a function': [`typeof value === 'function' ||`, ''],
    'the object that a path starts from': ['values.push(value) value = (value', 'value = (value'],
    'plain content': ['|| addContent(values, value as object, owner)', '|| true'],
    'an instance of a class': ['!isPlain ||', ''],
    'the keys of plain content': ['values.push(key) >', 'values.length >'],
    'where plain content ends': ['values.push(value) return true', 'return true'],
  },
}
