// One mistake a line. scripts/check-types.js reads the messages.
import { Field, Form } from './components.tsx'

export const mistakes = {
  wrongType: <Form action="/" method="put" />,
  missingProp: <Form method="get" />,
  unknownProp: <Form action="/" metod="get" />,
  wrongModel: <Form action="/" v-model={1} />,
  wrongRequiredModel: <Field v-model={1} />,
  missingModel: <Field size={1} />,
  wrongAttribute: <input type="text" maxlength={{}} />,
  unknownAttribute: <input valeu="a" />,
}
