// The application around a page. `bundle-page.js` says which files the two `#` names are.
import { createPinia } from 'pinia'
import { createApp, h, nextTick, ref } from 'vue'
import { createI18n } from 'vue-i18n'
import Page from '#page'
import { messages, useChange } from '#scenario'

export function start(mixin) {
  const isShown = ref(true)
  const pinia = createPinia()
  const app = createApp({ render: () => (isShown.value ? h(Page) : null) })
  app.use(pinia).use(createI18n({ legacy: false, locale: 'en', messages: { en: messages } }))
  if (mixin) app.mixin(mixin)
  app.mount(document.body.appendChild(document.createElement('div')))

  const change = useChange(pinia)
  let turn = 0
  return {
    update() {
      change(++turn)
      return nextTick()
    },
    async remount() {
      isShown.value = false
      await nextTick()
      isShown.value = true
      await nextTick()
    },
  }
}
