// An exported view may be called as a function, as in `failed ? Failure() : Empty()` in another file.
import assert from 'node:assert/strict'
import { h, nextTick, ref } from 'vue'

export const Empty = () => <div class="empty"><h2>Nothing here</h2></div>
export const Failure = () => <div class="failure"><h2>It failed</h2></div>
export default async function () {
  const views = exports // as another file would see them
  const failed = ref(false)
  const view = mount(() => h('main', [failed.value ? views.Failure() : views.Empty()]))
  failed.value = true
  await nextTick()
  assert.equal(view.html(), '<main><div class="failure"><h2>It failed</h2></div></main>')
}
