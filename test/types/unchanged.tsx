// Right code that type-checks with and without the typings.
import { defineComponent, Fragment, KeepAlive, Suspense, Teleport, Transition } from 'vue'
import type { DefineComponent, FunctionalComponent, HTMLAttributes, Slots } from 'vue'
import type { JSX } from 'vue/jsx-runtime'
import { Card, Field, Plain } from './components.tsx'

declare const slots: Slots
declare const attrs: Record<string, unknown>
declare const html: HTMLAttributes
declare const Loose: any
declare const Untyped: DefineComponent<any>
declare const mystery: unknown

const List = <Item,>(props: { items: Item[]; onPick?: (item: Item) => void }) => (
  <Card>{props.items[0]}</Card>
)
const Generic = defineComponent(
  <Item,>(props: { modelValue: Item; 'onUpdate:modelValue'?: (item: Item) => void }) =>
    () => <p>{props.modelValue}</p>,
)
const Either = (props: { kind: 'a'; a: string } | { kind: 'b'; b: number }) => <p>{props.kind}</p>
const Bare = () => <p />

export const wrap = <Props extends object>(Inner: (props: Props) => JSX.Element, props: Props) => (
  <Inner {...props} v-slots={slots}>
    text
  </Inner>
)
export const spread = <Props extends HTMLAttributes>(props: Props) => <div {...props} />
export const forward = <Inner extends FunctionalComponent<{ id: string }>>(
  Given: Inner & FunctionalComponent<{ id: string }>,
) => <Given id="a" />

export const either = <Props extends { id: string }>(
  Inner: (props: Props | { none: true }) => JSX.Element,
  props: Props,
) => <Inner {...props} />
export const partly = <Props extends { id: string }>(
  Inner: (props: Omit<Props, 'id'> & { size: number }) => JSX.Element,
  props: Omit<Props, 'id'>,
) => <Inner {...props} size={1} />
export const onto = <Props extends { on: boolean }>(props: Props) => <Plain {...props} />

const Echo = <Props,>(props: Props & { onDone?: (props: Props) => void }) => <p />
const Indexed = (props: { size?: number; [name: string]: unknown }) => <p />
const Scroller = (props: { onScroll?: (top: number) => void; onScrollOnce?: boolean }) => <p />
const Anything = (props: any) => <p />
const Optional = (props?: { id: string }) => <p />

export const all: JSX.Element[] = [
  <div {...attrs} {...html} data-x="1" onClick={(event) => event.button} ref="a" key={1} />,
  <my-element anything={1}>{mystery}</my-element>,
  <List items={[1]} onPick={(item) => item.toFixed()} />,
  <Generic modelValue={1} onUpdate:modelValue={(item) => item.toFixed()} />,
  <Echo a={1} />,
  <Indexed size={1} on={1} other="a" />,
  <Scroller onScrollOnce />,
  <Anything a={1} on={1} onClickOnceCapture={1} />,
  <Optional id="a" />,
  <Either kind="b" b={1} />,
  <Bare key="a" v-show={true}>
    text
  </Bare>,
  <Loose a={1} v-model={attrs.a} />,
  <Untyped a={1} v-model={attrs.a} v-slots={slots} />,
  <Plain on v-model={attrs.a} class="a" {...attrs} />,
  <Field modelValue="a" {...attrs} onPick={(id) => id.toFixed()} />,
  <Card v-slots={slots}>{mystery}</Card>,
  <Card>{({ count }: { count: 1 | 2 }) => count}</Card>,
  <Card v-slots={undefined}>{slots}</Card>,
  <Card>
    {new Date()}
    {slots.default?.()}
  </Card>,
  <Fragment key="a">
    <Teleport to="body">
      <Transition name="a">
        <KeepAlive>
          <Plain />
        </KeepAlive>
      </Transition>
    </Teleport>
  </Fragment>,
  <Suspense>{{ default: () => <Plain />, fallback: () => 'wait' }}</Suspense>,
]
