import { defineComponent } from 'vue'
import { ApiError, ErrorView } from './errors'
export default defineComponent(() => {
  const error = new ApiError()
  return () => (
    <p>
      one <ErrorView error={error} />
    </p>
  )
})
