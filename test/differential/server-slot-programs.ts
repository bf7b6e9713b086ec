import fc from 'fast-check'

/** From server-templates.ts and server-slot-callers.ts. The outer ones pass their slot `into` another. */
const INNER =
  `plain.Outlet scoped.Outlet slotted.Outlet Reader ByHand Shows ShowsTwice ShowsAndReads
  ShowsRows ShowsToDirective LateOutlet`.split(/\s+/)
const OUTER =
  'plain.Forward scoped.Forward slotted.Forward Passer Wrapper ShowsIn ShowsOnlyIn'.split(' ')

const CONTENT = '<p class={s.t}>{texts[4]}{" "}<b title="a">b</b></p>'
const ROWS =
  '{s.rows.map((row) => <li key={row}><b>{row}</b></li>)}{s.rows.map(() => <i><Plain /></i>)}'

/** What Vue takes for an empty slot, and what it only just does not. */
const NEARLY_EMPTY = [
  '<b v-if={s.b} />',
  '{null}{s.b && <b />}',
  '{null}{[].map(() => <b />)}',
  '{null}{s.rows.map(() => s.b && <b />)}',
  '<><b v-if={s.b} />{null}</>',
  '<><b v-for={row in []} /></>',
  '{""}{s.b && <b />}',
  '{" "}{s.b && <b />}',
]

const around = (opening: string, children: string) =>
  `<${opening}>${children}</${opening.split(' ')[0]}>`

export const HYDRATED_SLOT_TRAPS = [
  ...INNER.map((caller) => around(caller, CONTENT + ROWS + '<Deep />')),
  ...OUTER.map((caller) =>
    ['slotted.Outlet', 'plain.Outlet', 'Shows', 'Reader']
      .map((into) => around(`${caller} into={${into}}`, `${CONTENT}<Deep />`))
      .join(''),
  ),
  NEARLY_EMPTY.map((children) => around('plain.Outlet', children)).join(''),
  NEARLY_EMPTY.map((children) => around('ShowsOnlyIn into={plain.Outlet}', children)).join(''),
  `<plain.Outlet><template v-slot:other={{ n }}><b>{n}</b></template></plain.Outlet>`,
  `<slotted.Outlet>{{ default: ({ n }) => [<b>{n}</b>, 'a'], other({ n }) { return <i>{n}</i> } }}</slotted.Outlet>`,
  `<Reader v-slots={{ other: ({ n }) => <b>{n}</b> }}>{({ n }) => <i>{n}</i>}</Reader>`,
  '<Reader>a{helper()}</Reader>',
  '<slotted.Outlet>a{helper()}</slotted.Outlet>',
  '<ParentReader><Shows><p><b>a</b></p>{helper()}</Shows></ParentReader>',
  '<Remaker><plain.Outlet><p><b>a</b></p>{helper()}</plain.Outlet></Remaker>',
  '<plain.Outlet><Reader><b>a</b></Reader><p><b>b</b></p></plain.Outlet>',
  '<Reader><p>{report(pick(<Shows><b>a</b></Shows>))}</p>{helper()}</Reader>',
  '<Overwrites><b>a</b></Overwrites>',
  '<Swaps>{({ n }) => <b>{n}</b>}</Swaps>',
  '<ShowsThenHelps><b>a</b></ShowsThenHelps>',
  '<plain.Author into={Replaces} what={Deep} />',
  '<Shows>{(...given) => <b>{given.length}</b>}</Shows>',
  '<Shows v-slots={{ default: null }}><b>a</b></Shows>',
  '<slotted.Author into={slotted.Outlet} what={Deep} />',
  '<plain.Author into={scoped.Outlet} what={Deep} />',
  '<plain.Author into={ByHand} what={Deep} />',
  '<HandMade>{{ other: () => null }}</HandMade>',
  '<slotted.Outlet><Foreign /></slotted.Outlet>',
  '<slotted.Fade><p><b>a</b></p></slotted.Fade>',
  '<plain.Outlet><Transition><p><b>a</b></p></Transition><KeepAlive><Shows><b>a</b></Shows></KeepAlive></plain.Outlet>',
  '<Shows><TransitionGroup tag="ul">{null}{s.rows.map((row) => <li key={row}>{row}</li>)}</TransitionGroup></Shows>',
  '<slotted.Outlet><p><Teleport to="#away"><b>a</b><Deep /></Teleport></p></slotted.Outlet>',
  '<slotted.Outlet><Suspense><LateShows><b>a</b><Slow /></LateShows></Suspense></slotted.Outlet>',
]

export const SLOT_TRAPS = [
  ...HYDRATED_SLOT_TRAPS,
  NEARLY_EMPTY.map((children) => around('plain.Forward into={plain.Outlet}', children)).join(''),
  '<Shows>{function slot(props) { return props ? <p>{report(slot())}</p> : <b /> }}</Shows>',
  '<plain.Outlet>{{ other: (props) => <b />, get default() { const { other } = this; return () => report(other()) } }}</plain.Outlet>',
  '<ReadsRows><b /></ReadsRows>',
  '<OptedOut />',
  '<Shows>{(...given) => given.length + ""}</Shows>',
  '<Shows><b>{embed()}</b></Shows>',
  '<slotted.Forward into={plain.Outlet}><Deep /></slotted.Forward>',
  '<ByHand><Nests /></ByHand>',
  '<HiddenProps />',
  '{ownerless}',
  '<ListsHoles><hr />{[1, , 2].map(() => <i><Plain /></i>)}</ListsHoles>',
]

const caller = fc.oneof(
  fc.constantFrom(...INNER, 'Overwrites', 'Swaps', 'slotted.Fade'),
  fc
    .tuple(fc.constantFrom(...OUTER), fc.constantFrom(...INNER))
    .map(([outer, into]) => `${outer} into={${into}}`),
)

/** A component, with `children` in its slots in one of the ways to write them. */
const withSlots = (children: fc.Arbitrary<string>) =>
  fc
    .tuple(caller, children, children, fc.nat(4))
    .map(([opening, first, second, form]) =>
      around(
        opening,
        [
          first,
          `${first}<template v-slot:other={{ n }}>{n}${second}</template>`,
          `{({ n }) => <>{n}${first}</>}`,
          `{{ default: () => s.a && <div>${first}</div>, other: () => [<>${second}</>] }}`,
          `<template v-if={s.a} v-slot:default>${first}</template>`,
        ][form]!,
      ),
    )

const { component } = fc.letrec<{ component: string; children: string }>((tie) => ({
  component: withSlots(tie('children')),
  children: fc
    .array(
      fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom(...NEARLY_EMPTY, CONTENT, ROWS, '<Deep />', 'text'),
        fc.constantFrom(...INNER).map((into) => `<scoped.Author into={${into}} what={Deep} />`),
        tie('component'),
        tie('component').map((inner) => `<section><b />${inner}</section>`),
      ),
      { maxLength: 2 },
    )
    .map((children) => children.join('')),
}))

export const slotTrees = fc.noBias(component)
