import { defineComponent, type DefineComponent, type FunctionalComponent } from 'vue'
import { Card, Field, Name } from './components.tsx'
import { exactly } from './exactly.ts'

const Button = defineComponent((_: { size?: 'small' | 'large'; nativeType?: 'submit' }) => () => (
  <app-button />
))
declare const Avatar: FunctionalComponent<{ userId: number; fullName: string; round?: boolean }>
declare const List: <Item>(props: { items: Item[]; onPick?: (item: Item) => void }) => null

declare module 'vue' {
  interface GlobalComponents {
    AppButton: typeof Button
    AppField: typeof Field
    AppName: typeof Name
    AppCard: typeof Card
    AppAvatar: typeof Avatar
    AppList: typeof List
    AppLoose: any
    AppOptions: { props: ['a'] }
    Button: typeof Button
    'x-counter': DefineComponent<{ count?: number }>
  }
}

declare const state: { text: string; count: number }
declare const attrs: Record<string, unknown>

export const accepted = [
  <app-button size="large" nativeType="submit" key={1} class="a" vShow={true} vPin="top" />,
  <app-button native-type="submit" id="a" anything={1} onClick={() => {}} {...attrs} />,
  <app-field v-model={state.text} onPick={(id) => exactly<number>()(id)} />,
  <app-field modelValue="a" onPick_once={(id) => exactly<number>()(id)} />,
  <app-field model-value="a" />,
  <app-name v-model:first-name={state.text} age={1} />,
  <app-name first-name="a" age={1} />,
  <app-card>{({ count }) => exactly<number>()(count)}</app-card>,
  <app-card v-slots={{ header: ({ title }) => exactly<string>()(title) }}>text</app-card>,
  <app-avatar userId={1} fullName="a" />,
  <app-avatar user-id={1} fullName="a" />,
  <app-avatar v-bind={{ userId: 1, fullName: 'a' }} />,
  <app-avatar v-bind:userId={1} fullName="a" />,
  <app-list items={[1]} onPick={(item: number) => item} />,
  <app-loose size={1} />,
  <app-options a={1} />,
  <x-counter count={1} />,
  <button type="reset" />,
  <keep-alive max={2} />,
  <transition-group tag="ul" name="fade" />,
  <not-registered size="huge" />,
]

export const spread = <Props extends { size: 'small' }>(props: Props) => <app-button {...props} />

export const refused = [
  // @ts-expect-error no such size
  <app-button size="huge" />,
  // @ts-expect-error a prop in kebab case is checked too
  <app-button native-type="link" />,
  // @ts-expect-error the model is a string
  <app-field v-model={state.count} />,
  // @ts-expect-error the model is required
  <app-field />,
  // @ts-expect-error the event gives a number
  <app-field modelValue="a" onPick={(id: string) => id} />,
  // @ts-expect-error no such slot
  <app-card v-slots={{ footer: () => 'a' }} />,
  // @ts-expect-error fullName is required
  <app-avatar userId={1} />,
  // @ts-expect-error the id is a number
  <app-avatar user-id="1" fullName="a" />,
  // @ts-expect-error the items are required
  <app-list />,
  // @ts-expect-error a name that is registered in kebab case
  <x-counter count="1" />,
]
