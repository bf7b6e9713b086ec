/** Nested JSX elements, with each `v-else-if` as one more level. Deeper output overflows Babel. */
export const MAX_DEPTH = 200

/** Every error, by its stable code. A message says what is wrong, then what to write instead. */
export const ERRORS = {
  SYNTAX: (reason: string) =>
    `${reason.replace(/\.$/, '')}. Correct the syntax at the marked place.`,
  INVALID_OPTION: (name: string, expected: string, given: string) =>
    `The option "${name}" cannot be ${given}. Pass ${expected}.`,
  INVALID_PRAGMA: (name: string) =>
    `"${name}" cannot be the name of a JSX factory. Write a name such as "@jsx h".`,
  TOO_DEEP: () =>
    `This code is nested too deeply (JSX may be ${MAX_DEPTH} levels deep). ` +
    'Move the inner part to a variable or a component.',
  INVALID_TAG: (name: string) =>
    `"${name}" cannot be a variable, so this tag reads nothing. Start it with a variable or "this".`,
  EMPTY_ATTRIBUTE: (name: string) => `${name} has empty braces. Put an expression in them.`,
  DIRECTIVE_NAME: (name: string) =>
    `"${name}" names no directive. Write the name after "v-", as in v-focus.`,
  DIRECTIVE_NEEDS_VALUE: (name: string) => `${name} needs a value. Write ${name}={value}.`,
  DIRECTIVE_FORM: (name: string, form: string) => `${name} cannot be written so. Write ${form}.`,
  DIRECTIVE_REPEATED: (name: string, other: string) =>
    `${name} cannot stand beside ${other}. Move one of them to a <template> around this element.`,
  DYNAMIC_ARGUMENT: (argument: string) =>
    `"${argument}" does not name a variable. Write $name$, or $name_value$ for name.value.`,
  V_MODEL_TARGET: () =>
    'v-model needs something that it can assign to. ' +
    'Pass a variable or a property, as in v-model={state.name}, with no "?.", await or yield.',
  V_MODELS_FORM: () =>
    'v-models takes an array literal of array literals. ' +
    "Write v-models={[[a, 'a'], [b, 'b']]}, or one v-model:name for each.",
  V_MODELS_ON_ELEMENT: () => 'v-models works on components only. Write v-model on an element.',
  V_ELSE_WITHOUT_IF: (name: string) =>
    `${name} has no v-if before it. Put it directly after a sibling with v-if or v-else-if.`,
  V_FOR_FORM: () =>
    'v-for is malformed. Write v-for={item in list} or v-for={(value, key, index) in source}.',
  INVALID_BINDING: (name: string) =>
    `${name} cannot declare this. Write distinct names or destructuring, without casts.`,
  V_SLOT_PLACE: () =>
    'v-slot has no component to give its slot to. ' +
    'Put it on a component, or on a <template> directly inside a component that has no v-slot.',
  V_SLOT_DUPLICATE: (name: string) =>
    `v-slot: the slot "${name}" is given twice. Join the two, or rename one.`,
  TEMPLATE_ATTRIBUTE: (name: string) =>
    `This <template> only groups its children, so ${name} has no element. ` +
    'Move it to a child, or use a real element.',
  SUSPENDS_IN_DIRECTIVE: (name: string) =>
    `Content under ${name} runs later, so it cannot await or yield. ` +
    'Put the value in a variable before the JSX.',
  UNRESOLVED_TYPE: (option: string, reason: string) =>
    `resolveType cannot infer ${option}: ${reason.replace(/\.?\s*$/, '.')} ` +
    `Simplify the type, or list them yourself: defineComponent(setup, { ${option}: [...] }).`,
  RESOLVE_TYPE_UNAVAILABLE: (reason: string) =>
    `resolveType cannot load vue/compiler-sfc (${reason}). ` +
    'Compile in Node.js with vue installed, or pass the module as resolveType: { compiler }.',
  PROP_ASSIGNED: (name: string) =>
    `The prop "${name}" cannot be assigned, since props are read-only. ` +
    'Emit an event for the parent to change it, or copy it into a ref.',
  PROP_NOT_GETTER: (name: string, callee: string, read: string) =>
    `"${name}" is a destructured prop, so ${callee} would get only its present value. ` +
    `Write ${callee}(() => ${read}).`,
  PROPS_PATTERN: (form: string, instead: string) =>
    `A destructured prop cannot stay reactive with ${form}. Write ${instead} where it is used.`,
  PROP_DEFAULT: (reason: string, advice: string) =>
    `This cannot be the default of a prop: ${reason}. ${advice}`,
  MISSING_PACKAGE: (option: string, name: string) =>
    `The option "${option}" needs ${name}. Install it, or remove the option.`,
  UNSUPPORTED_VERSION: (name: string, found: string, needed: string, advice: string) =>
    `This entry needs ${name} ${needed}, but runs with ${found}. ${advice}`,
  UNSUPPORTED_SETUP: (reason: string, advice: string) => `${reason} ${advice}`,
  SCOPED_STYLE: (reason: string, advice: string) => `${reason} ${advice}`,
  SCOPED_STYLE_UNSUPPORTED: () =>
    'A "?scoped" style sheet needs our plugin for Vite, Nuxt, webpack, Rspack or Rsbuild. ' +
    'Compile this file with one of those, or use a CSS module.',
  UNKNOWN_NAME: (name: string) => `"${name}" is not defined. Add it to the scope.`,
} as const

/** Every warning, by its stable code. */
export const WARNINGS = {
  UNKNOWN_OPTION: (name: string, nearest: string) =>
    `The option "${name}" is unknown and has no effect. Did you mean "${nearest}"?`,
  DUPLICATE_ATTRIBUTE: (name: string, winner: 'first' | 'last') =>
    `${name} is given twice, and the ${winner} one wins. Remove the other.`,
  IGNORED_DIRECTIVE_PART: (name: string, form: string) =>
    `This part of ${name} has no effect. Write ${form}.`,
  TYPE_NOT_READ: (reason: string) => reason,
  UNDECLARED_ARGUMENT: (argument: string) =>
    `"${argument}" names no variable in scope, so it is passed as text. ` +
    "Declare the variable, or give the argument in the value: {[value, 'argument']}.",
  V_MODEL_CONSTANT: (name: string) =>
    `v-model cannot assign to "${name}", which is a constant or an import. ` +
    `If it is a ref, write v-model={${name}.value}.`,
  V_MODEL_ARGUMENT_ON_ELEMENT: () =>
    'An element has one model, so the argument of v-model has no effect. Write plain v-model.',
  V_SLOTS_ON_ELEMENT: () =>
    'An element has no slots, so v-slots has no effect. Write the content as children.',
  MEMO_ROW_UNKNOWN: (name: string, known: 'arguments' | 'nothing') =>
    `${name} cannot tell for sure which row it is in, so it renders afresh ` +
    (known === 'nothing' ? 'each time. ' : 'whenever its function or slot gets other values. ') +
    'Write it inside a keyed row of v-for or .map, or in a component of its own.',
  VUE2_ATTRIBUTE: (name: string, form: string) =>
    `${name} is Vue 2 syntax, and only an ordinary attribute in Vue 3. Write ${form}.`,
  REF_WITHOUT_VALUE: (name: string) =>
    `"${name}" is a ref, and JSX does not unwrap it as a template does. Write ${name}.value.`,
  UNDECLARED_PROPS: (names: string[], cure: 'option' | 'list') =>
    'setup uses props that nothing declares at run time, so it never gets them. ' +
    (cure === 'option' ? 'Turn on the option scriptSetup, or list them' : 'List them') +
    ` in its options: { props: [${names.map((name) => `'${name}'`).join(', ') || '...'}] }.`,
  DESTRUCTURED_PROP: (name: string, read: string) =>
    `"${name}" was destructured from the props in setup, so it keeps its first value. ` +
    `Turn on the option scriptSetup, or read ${read}.`,
  SETUP_RETURNS_JSX: () =>
    'setup must return a render function, and not JSX itself. Write () => before the JSX.',
  REF_IN_RENDER: (name: string) =>
    `"${name}" is made anew in each render, which loses its changes. Make it in setup: ` +
    `defineComponent(() => { const ${name} = ref(); return () => <p /> }).`,
  SLOT_NOT_CALLED: (name: string) =>
    `${name} is a function, and an element would show its source as text. Write ${name}?.().`,
  UNKNOWN_MODIFIER: (modifier: string, form: string) =>
    `"${modifier}" is no modifier, so this does not do what it says. Write ${form}.`,
  REACT_ATTRIBUTE: (name: string, form: string) =>
    `${name} is React's name, and does not work so in Vue. Write ${form}.`,
  V_MODEL_PROP: (name: string) =>
    `v-model cannot assign to the prop "${name}". ` +
    `Write const model = useModel(props, '${name}') in setup, and v-model={model.value}.`,
  V_MODEL_SCOPE_VARIABLE: (name: string, directive: string) =>
    `"${name}" is only a copy that ${directive} declares, so v-model would change nothing. ` +
    `Assign to a property: v-model={list[index]} or v-model={${name}.text}.`,
  VAPOR_COMPONENT: () =>
    'This JSX is compiled to vnodes, which a Vapor component cannot render. ' +
    'Write defineComponent with a render function, or compile this file with a Vapor compiler.',
} as const

export type ErrorCode = keyof typeof ERRORS
export type WarningCode = keyof typeof WARNINGS
