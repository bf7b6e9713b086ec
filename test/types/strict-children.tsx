import { Card } from './components.tsx'

export const children = [
  <Card>{{ header: ({ title }) => title.length }}</Card>,
  <Card v-slots={{ header: () => 'a' }}>
    text {1} <b />
  </Card>,
  <Card>{new Date()}</Card>,
  // @ts-expect-error no such slot
  <Card>{{ footer: () => 'a' }}</Card>,
]
