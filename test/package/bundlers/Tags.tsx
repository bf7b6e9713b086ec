import { defineComponent, type SetupContext } from 'vue'

const Tag = (_: object, { slots }: SetupContext) => <li>#{slots.default?.()}</li>

export const Tags = defineComponent((props: { names: string[] }) => () => (
  <ul>
    {props.names.map((name) => (
      <Tag key={name}>{name}</Tag>
    ))}
  </ul>
))
